"""Limits on input, well above real use. docs/limits.md lists them."""

MEGABYTE = 2**20

FILE_BYTES = 200 * MEGABYTE
YAML_BYTES = 20 * MEGABYTE
MODEL_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 400 * MEGABYTE
ROWS = 1_100_000
COLUMNS = 1_000
CELLS = 20_000_000
MODEL_LINES = 2_000_000
YAML_DEPTH = 40
# Counted with every alias expanded.
YAML_VALUES = 1_000_000
# The most faults that one check collects.
PROBLEMS = 5_000
