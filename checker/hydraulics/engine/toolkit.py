"""One EPANET 2.3 project, through `epanet-plus`. Indices here start at 0."""

import ctypes
import locale
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from enum import IntEnum
from pathlib import Path
from typing import Any

import epanet
import numpy as np
from numpy.typing import NDArray

# In 0.3.1 the binding's EN_getstatistic crashes and its EN_getnodevalues_NPY leaks, so those two
# go to the C functions, which the same file exports.
_LIBRARY = ctypes.CDLL(epanet.__file__)
_FIRST_ERROR = 100
_COLD_START = 10
_PRESSURE_DRIVEN = 1


class CountCode(IntEnum):
    NODES = 0
    CONTROLS = 5
    RULES = 6


class NodeValue(IntEnum):
    ELEVATION = 0
    TANK_LEVEL = 8
    DEMAND = 9
    HEAD = 10
    PRESSURE = 11
    MIN_VOLUME = 18
    TANK_VOLUME = 24


class LinkValue(IntEnum):
    MINOR_LOSS = 3
    FLOW = 8
    STATUS = 11
    SETTING = 12
    SPEED_PATTERN = 15
    # Unlike STATUS, it tells a link that was told to close from one that a full tank has closed.
    EXACT_STATUS = 16


class OptionCode(IntEnum):
    TRIALS = 0
    ACCURACY = 1
    HEAD_ERROR = 5
    FLOW_CHANGE = 6
    UNBALANCED = 14
    CHECK_FREQUENCY = 15
    LAST_CHECK = 16
    DAMP_LIMIT = 17
    EMITTER_BACKFLOW = 24


class TimeCode(IntEnum):
    DURATION = 0
    HYDRAULIC_STEP = 1
    PATTERN_STEP = 3
    PATTERN_START = 4
    REPORT_STEP = 5
    RULE_STEP = 7
    CLOCK_START = 10
    NOW = 11


class Refusal(Exception):
    """EPANET gave an error. The text is its report."""


class Toolkit:
    """An open project."""

    def __init__(self, handle: int) -> None:
        self._handle = handle
        self._pointer = ctypes.c_void_p(handle)
        self._node_count: int = self.call("getcount", CountCode.NODES)
        self._values = np.empty(self._node_count)
        self._values_pointer = ctypes.c_void_p(self._values.ctypes.data)
        self._trials = ctypes.c_double()
        self._trials_pointer = ctypes.byref(self._trials)

    def call(self, function: str, *arguments: object) -> Any:
        """Call EN_<function>, with EPANET's own indices. Several values come back as a list."""
        code, *values = getattr(epanet, f"EN_{function}")(self._handle, *arguments)
        if code > _FIRST_ERROR:
            raise Refusal(f"Error {code}: EN_{function}{arguments}")
        return values[0] if len(values) == 1 else values

    # The next four run at every step, so they go straight to the binding.

    def some_nodes(self, nodes: Sequence[int], value: NodeValue) -> list[float]:
        """One value of a few nodes."""
        return [epanet.EN_getnodevalue(self._handle, node + 1, value)[1] for node in nodes]

    def some_links(self, links: Sequence[int], value: LinkValue) -> list[float]:
        """One value of a few links."""
        return [epanet.EN_getlinkvalue(self._handle, link + 1, value)[1] for link in links]

    def nodes(self, value: NodeValue) -> NDArray[np.float64]:
        """One value of every node. The next call overwrites the array."""
        _LIBRARY.EN_getnodevalues(self._pointer, int(value), self._values_pointer)
        return self._values

    def advance(self, most_s: int) -> int:
        """Move on in time, to the next event if that comes sooner. Return the seconds taken."""
        epanet.EN_settimeparam(self._handle, TimeCode.HYDRAULIC_STEP, most_s)
        return int(epanet.EN_nextH(self._handle)[1])

    def node(self, node: int, value: NodeValue) -> float:
        """One value of a node."""
        return float(self.call("getnodevalue", node + 1, value))

    def link(self, link: int, value: LinkValue) -> float:
        """One value of a link."""
        return float(self.call("getlinkvalue", link + 1, value))

    def set_time(self, parameter: TimeCode, seconds: int) -> None:
        """Change a time setting."""
        self.call("settimeparam", parameter, seconds)

    def set_node(self, node: int, value: NodeValue, to: float) -> None:
        """Change a node."""
        self.call("setnodevalue", node + 1, value, to)

    def set_link(self, link: int, value: LinkValue, to: float) -> None:
        """Change a link."""
        self.call("setlinkvalue", link + 1, value, to)

    def start_cold(self) -> None:
        """Forget the last flows, and put every link back to its first status."""
        self.call("initH", _COLD_START)

    def drive_by_pressure(self, required_head: float) -> None:
        """Start cold, with demands that follow √(h / H) and emitters that never become sources."""
        self.call("setoption", OptionCode.EMITTER_BACKFLOW, 0)
        self.start_cold()
        # The pressure of a unit of head depends on the pressure unit and the specific gravity.
        elevation, before = self.node(0, NodeValue.ELEVATION), self.node(0, NodeValue.PRESSURE)
        self.set_node(0, NodeValue.ELEVATION, elevation - 1)
        per_unit = self.node(0, NodeValue.PRESSURE) - before
        self.set_node(0, NodeValue.ELEVATION, elevation)
        self.call("setdemandmodel", _PRESSURE_DRIVEN, 0, required_head * per_unit, 0.5)

    def solve(self, most_trials: int) -> bool:
        """Solve from the last flows. Its warning codes mask one another, so count the trials."""
        if epanet.EN_runH(self._handle)[0] > _FIRST_ERROR:
            return False
        _LIBRARY.EN_getstatistic(self._pointer, 0, self._trials_pointer)
        return self._trials.value <= most_trials


@contextmanager
def opened(text: str) -> Iterator[Toolkit]:
    """Load a model from ASCII text, in a private folder."""
    with tempfile.TemporaryDirectory(prefix="vodonorm-", ignore_cleanup_errors=True) as folder:
        model, report = Path(folder, "model.inp"), Path(folder, "report.txt")
        model.write_text(text, "ascii")
        handle = epanet.EN_createproject()[1]
        # That call switches to the user's locale, where a decimal point may be illegal.
        locale.setlocale(locale.LC_NUMERIC, "C")
        try:
            with _short_path(folder) as prefix:
                code = epanet.EN_open(handle, prefix + model.name, prefix + report.name, "")[0]
            if code <= _FIRST_ERROR:
                code = epanet.EN_openH(handle)[0]
            if code <= _FIRST_ERROR:
                # The files have been read, and a worker that is killed could not remove them.
                shutil.rmtree(folder, ignore_errors=True)
                yield Toolkit(handle)
                epanet.EN_closeH(handle)
        finally:
            # Only closing writes out the report of a model that was refused.
            epanet.EN_close(handle)
            epanet.EN_deleteproject(handle)
        if code > _FIRST_ERROR:
            causes = report.read_text("ascii", "replace") if report.exists() else ""
            raise Refusal(causes if "Error" in causes else f"Error {code}:")


@contextmanager
def _short_path(folder: str) -> Iterator[str]:
    """A prefix for files in a folder. EPANET cannot open a long or non-ASCII path on Windows."""
    if folder.isascii() and len(folder) < 200:
        yield f"{folder}/"
    else:
        with chdir(folder):
            yield ""
