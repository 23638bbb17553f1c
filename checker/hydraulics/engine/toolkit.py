"""A thin wrapper of one EPANET 2.3 project, through `epanet-plus`.

EPANET counts nodes, links and patterns from 1, and calls that an index. The rest of this package
counts from 0, and calls that a number. `Toolkit.call` takes indices; every other method takes
numbers. Values are in the model's own units.
"""

import ctypes
import locale
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import Any

import epanet
import numpy as np
from numpy.typing import NDArray

from checker.hydraulics.engine.codes import CountCode, LinkValue, NodeValue, OptionCode, TimeCode

# In 0.3.1 the binding's EN_getstatistic crashes and its EN_getnodevalues_NPY leaks. So those,
# and the values of all links, go to the C functions, which the same file exports.
_LIBRARY = ctypes.CDLL(epanet.__file__)
# Each function of the binding returns a code, and then any values.
_CODE = 0
_VALUE = 1
# Codes up to this one mean success or a warning, and higher ones are errors.
_LAST_WARNING_CODE = 100
# Arguments of EN_initH, EN_getstatistic and EN_setdemandmodel.
_RESET_FLOWS = 10
_TRIALS_STATISTIC = 0
_DEMAND_DRIVEN = 0
_PRESSURE_DRIVEN = 1
_NO_SUPPLY_PRESSURE = 0
_PRESSURE_EXPONENT = 0.5
_LONGEST_FOLDER_PATH = 200


class Refusal(Exception):
    """EPANET gave an error. The text is its report."""


class Toolkit:
    """The calls that can be made on an open EPANET project."""

    def __init__(self, handle: int) -> None:
        self._handle = handle
        # In all the solves so far.
        self.trials = 0.0
        # The project, and the buffers that the C functions fill, as ctypes takes them.
        self._project_pointer = ctypes.c_void_p(handle)
        self._node_values = np.empty(self.call("getcount", CountCode.NODES))
        self._node_values_pointer = ctypes.c_void_p(self._node_values.ctypes.data)
        self._trial_count = ctypes.c_double()
        self._trial_count_pointer = ctypes.byref(self._trial_count)

    def call(self, function: str, *arguments: object) -> Any:
        """Call EN_<function>, with EPANET's own indices. Several values come back as a list."""
        code, *values = getattr(epanet, f"EN_{function}")(self._handle, *arguments)
        if code > _LAST_WARNING_CODE:
            raise Refusal(f"Error {code}: EN_{function}{arguments}")
        return values[0] if len(values) == 1 else values

    # The next five run at every step, so they go straight to the binding.

    def node_values(self, nodes: Sequence[int], code: NodeValue) -> list[float]:
        """Return one property of a few nodes."""
        return [epanet.EN_getnodevalue(self._handle, node + 1, code)[_VALUE] for node in nodes]

    def link_values(self, links: Sequence[int], code: LinkValue) -> list[float]:
        """Return one property of a few links."""
        return [epanet.EN_getlinkvalue(self._handle, link + 1, code)[_VALUE] for link in links]

    def all_node_values(self, code: NodeValue) -> NDArray[np.float64]:
        """Return one property of every node. The next call overwrites the array."""
        _LIBRARY.EN_getnodevalues(self._project_pointer, int(code), self._node_values_pointer)
        return self._node_values

    def solve(self, most_trials: int) -> bool:
        """Solve the present moment from the last flows, and say whether that converged."""
        if epanet.EN_runH(self._handle)[_CODE] > _LAST_WARNING_CODE:
            return False
        # One warning code can hide another, so convergence is judged by the number of trials.
        _LIBRARY.EN_getstatistic(
            self._project_pointer, _TRIALS_STATISTIC, self._trial_count_pointer
        )
        self.trials += self._trial_count.value
        return self._trial_count.value <= most_trials

    def advance(self, most_s: int) -> int:
        """Move on in time, to the next event if that comes sooner. Return the seconds taken."""
        epanet.EN_settimeparam(self._handle, TimeCode.HYDRAULIC_STEP, most_s)
        return int(epanet.EN_nextH(self._handle)[_VALUE])

    def all_link_values(self, code: LinkValue) -> NDArray[np.float64]:
        """Return one property of every link."""
        values = np.empty(self.call("getcount", CountCode.LINKS))
        pointer = ctypes.c_void_p(values.ctypes.data)
        _LIBRARY.EN_getlinkvalues(self._project_pointer, int(code), pointer)
        return values

    def node_value(self, node: int, code: NodeValue) -> float:
        """Return one property of a node."""
        return float(self.call("getnodevalue", node + 1, code))

    def link_value(self, link: int, code: LinkValue) -> float:
        """Return one property of a link."""
        return float(self.call("getlinkvalue", link + 1, code))

    def set_time(self, code: TimeCode, seconds: int) -> None:
        """Change a time setting."""
        self.call("settimeparam", code, seconds)

    def set_option(self, code: OptionCode, value: float) -> None:
        """Change an option of the analysis."""
        self.call("setoption", code, value)

    def set_node(self, node: int, code: NodeValue, value: float) -> None:
        """Change one property of a node."""
        self.call("setnodevalue", node + 1, code, value)

    def set_link(self, link: int, code: LinkValue, value: float) -> None:
        """Change one property of a link."""
        self.call("setlinkvalue", link + 1, code, value)

    def start_cold(self) -> None:
        """Forget the last flows, and put every link back to its first status."""
        self.call("initH", _RESET_FLOWS)

    def drive_by_pressure(self, required_head: float) -> None:
        """Start cold, with demands that follow √(h / H) and emitters that never become sources."""
        self.set_option(OptionCode.EMITTER_BACKFLOW, 0)
        self.start_cold()
        required_pressure = required_head * self._measure_pressure_per_head()
        limits = (_NO_SUPPLY_PRESSURE, required_pressure)
        self.call("setdemandmodel", _PRESSURE_DRIVEN, *limits, _PRESSURE_EXPONENT)

    def drive_by_demand(self) -> None:
        """Give every node its whole demand, whatever its head."""
        _, *limits = self.call("getdemandmodel")
        self.call("setdemandmodel", _DEMAND_DRIVEN, *limits)

    def _measure_pressure_per_head(self) -> float:
        """Return the pressure of one unit of head, by lowering a node that much for a moment.

        The answer depends on the model's unit of pressure and on its specific gravity.
        """
        node = 0
        elevation = self.node_value(node, NodeValue.ELEVATION)
        pressure_before = self.node_value(node, NodeValue.PRESSURE)
        self.set_node(node, NodeValue.ELEVATION, elevation - 1)
        pressure_after = self.node_value(node, NodeValue.PRESSURE)
        self.set_node(node, NodeValue.ELEVATION, elevation)
        return pressure_after - pressure_before


@contextmanager
def opened(text: str) -> Iterator[Toolkit]:
    """Load a model from ASCII text, in a private folder. Raise Refusal if EPANET rejects it."""
    with tempfile.TemporaryDirectory(prefix="vodonorm-", ignore_cleanup_errors=True) as folder:
        model_file = Path(folder, "model.inp")
        report_file = Path(folder, "report.txt")
        model_file.write_text(text, "ascii")
        handle = epanet.EN_createproject()[_VALUE]
        # That call switches to the user's locale, where a decimal point may be illegal.
        locale.setlocale(locale.LC_NUMERIC, "C")
        try:
            with _safe_path_prefix(folder) as prefix:
                paths = (prefix + model_file.name, prefix + report_file.name)
                code = epanet.EN_open(handle, *paths, "")[_CODE]
            if code <= _LAST_WARNING_CODE:
                code = epanet.EN_openH(handle)[_CODE]
            if code <= _LAST_WARNING_CODE:
                # The files have been read, and a worker that is killed could not remove them.
                shutil.rmtree(folder, ignore_errors=True)
                yield Toolkit(handle)
                epanet.EN_closeH(handle)
        finally:
            # Only closing writes out the report of a model that was refused.
            epanet.EN_close(handle)
            epanet.EN_deleteproject(handle)
        if code > _LAST_WARNING_CODE:
            report = report_file.read_text("ascii", "replace") if report_file.exists() else ""
            raise Refusal(report if "Error" in report else f"Error {code}:")


@contextmanager
def _safe_path_prefix(folder: str) -> Iterator[str]:
    """Yield what to put before the name of a file in a folder, so that EPANET can open it.

    On Windows EPANET cannot open a long or non-ASCII path. Such a folder is made the working
    directory for the time being, and the prefix is empty.
    """
    if folder.isascii() and len(folder) < _LONGEST_FOLDER_PATH:
        yield f"{folder}/"
    else:
        with chdir(folder):
            yield ""
