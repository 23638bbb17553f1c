"""Writing a large project's HTML and PDF, against writing the village's.

Usage: report_size.py PROJECT
"""

import sys
import tempfile
import time
from pathlib import Path

from measure import EXAMPLES
from pypdf import PdfReader

import checker


def seconds_to_write(result: checker.Result, folder: Path) -> float:
    """Both files."""
    start = time.perf_counter()
    for name in ("report.html", "report.pdf"):
        checker.write_report(result, folder / name)
    return time.perf_counter() - start


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    village = checker.check(checker.load_project(EXAMPLES / "village"))
    # The first writing loads the libraries, and is not counted.
    _, small = (seconds_to_write(village, folder) for _ in range(2))
    large = seconds_to_write(checker.check(checker.load_project(sys.argv[1])), folder)
    pages, size = (
        len(PdfReader(folder / "report.pdf").pages),
        (folder / "report.html").stat().st_size,
    )
print(f"village {small:.1f} s, large {large:.1f} s, {large / small:.1f} times")
print(f"{pages} pages, HTML {size / 1e6:.1f} MB")
