"""`python -m checker`, for a machine where the scripts folder is not on PATH."""

from checker.cli.main import run

run()
