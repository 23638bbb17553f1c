"""The whole check of a log of 50,000 and of 500,000 rows, over ten years and 100 zones."""

import random
import tempfile
from datetime import datetime, timedelta
from pathlib import Path

from measure import best, check, print_growth

PROJECT = """
category: II
rulesets: [kmu-630, rf-354, naimanov-ua]
operations: {log: log.csv, year: 2024, time_zone: Europe/Kyiv}
"""


def row(generator: random.Random) -> str:
    """An outage of up to ten hours."""
    start = datetime(2015, 1, 1) + timedelta(minutes=generator.randrange(10 * 365 * 1440))
    end = start + timedelta(minutes=generator.randint(10, 600))
    zone, pipe = generator.randrange(100), generator.randrange(20_000)
    return f"{start:%d.%m.%Y %H:%M};{end:%d.%m.%Y %H:%M};zone {zone};pipe {pipe}\n"


with tempfile.TemporaryDirectory() as name:
    folder, runs = Path(name), []
    (folder / "project.yaml").write_text(PROJECT)
    for count, repeats in ((50_000, 3), (500_000, 1)):
        generator = random.Random(0)
        (folder / "log.csv").write_text(
            "start;end;zone;pipe\n" + "".join(row(generator) for _ in range(count))
        )
        runs.append(best([check(folder, folder / "result.json") for _ in range(repeats)]))
    print_growth("log", *runs)
