"""The whole check of 10,000 and of 100,000 pipes, branched and looped."""

import tempfile
from pathlib import Path

from measure import best, check, print_growth
from networks import branched, looped, write_project

with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    for shape in (branched, looped):
        runs = []
        for pipe_count, repeats in ((10_000, 3), (100_000, 1)):
            write_project(folder, shape, pipe_count)
            runs.append(best([check(folder, folder / "result.json") for _ in range(repeats)]))
        print_growth(shape.__name__, *runs)
