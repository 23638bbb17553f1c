"""Checking the village to JSON, against importing the libraries that any such tool would."""

import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

from measure import EXAMPLES

IMPORTS = "import numpy, networkx, yaml, jinja2; from pydantic import BaseModel"


def seconds(*arguments: object) -> float:
    """The best of seven runs of Python."""
    command = [sys.executable, *map(str, arguments)]
    return min(
        timeit.repeat(lambda: subprocess.run(command, capture_output=True), number=1, repeat=7)
    )


with tempfile.TemporaryDirectory() as folder:
    result = Path(folder, "result.json")
    village = seconds("-m", "checker", "check", EXAMPLES / "village", "-o", result)
    if not result.exists():
        sys.exit("the check wrote no result")
imports = seconds("-c", IMPORTS)
print(f"village {village:.2f} s, imports {imports:.2f} s, {village / imports:.2f} times")
