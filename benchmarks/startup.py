"""Checking the village to JSON, against importing the libraries that any such tool would."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measure import EXAMPLES

IMPORTS = "import numpy, networkx, yaml, jinja2; from pydantic import BaseModel"
RUNS = 15


def seconds(arguments: list[str], bytecode_folder: Path) -> float:
    """One run of Python, which keeps its bytecode as an installed copy does."""
    environment = dict(os.environ, PYTHONPYCACHEPREFIX=str(bytecode_folder))
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    start = time.perf_counter()
    subprocess.run([sys.executable, *arguments], capture_output=True, env=environment)
    return time.perf_counter() - start


with tempfile.TemporaryDirectory() as folder:
    result = Path(folder, "result.json")
    check = ["-m", "checker", "check", str(EXAMPLES / "village"), "-o", str(result)]
    village_runs, import_runs = [], []
    # In turns, so that a busy minute slows both sides.
    for _ in range(RUNS):
        village_runs.append(seconds(check, Path(folder, "bytecode")))
        import_runs.append(seconds(["-c", IMPORTS], Path(folder, "bytecode")))
    if not result.exists():
        sys.exit("the check wrote no result")
village, imports = min(village_runs), min(import_runs)
print(f"village {village:.2f} s, imports {imports:.2f} s, {village / imports:.2f} times")
