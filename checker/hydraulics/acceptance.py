"""Asks EPANET, in a worker process, whether it accepts a model."""

import re

from checker.hydraulics.pool import local_pool
from checker.hydraulics.solver_text import SolverText, with_lone_nodes_tied
from checker.hydraulics.toolkit import report_on
from checker.language.messages import Message
from checker.model.epanet import EpanetModel
from checker.model.problems import SolverError

_ERROR = re.compile(r"Error (\d+): *([^\n]*)(?:\n[^\n]*?;@(\d+))?")
_SHORT_ID = re.compile(r"\b[nlpc]_\d+\b")
_SUMMARY_CODES = ("200", "110")


def refusals(model: EpanetModel) -> list[tuple[int, Message]]:
    """Each of EPANET's objections with its line in the user's file, or line 0."""
    solver_text = SolverText(with_lone_nodes_tied(model))
    try:
        (report,) = local_pool(1).map(report_on, [(solver_text.text,)])
    except SolverError:
        return [(0, Message("error.model_crashes_solver"))]
    errors = _ERROR.findall(report)
    faults = []
    for code, cause, line in [e for e in errors if e[0] not in _SUMMARY_CODES] or errors:
        if not line:
            line = _line_of(cause, solver_text.text)
        cause = _SHORT_ID.sub(lambda short: solver_text.ids.get(short[0], short[0]), cause)
        message = Message("error.epanet_refuses", code=code, cause=cause.strip(" :"))
        faults.append((int(line), message))
    return faults or ([(0, Message("error.model_crashes_solver"))] if report else [])


def _line_of(cause: str, text: str) -> str:
    """The line that defines the thing, or holds the rule, that an error names."""
    if named := _SHORT_ID.search(cause):
        found = re.search(rf"^{named[0]} .*;@(\d+)$", text, re.MULTILINE)
        return found[1] if found else "0"
    rule = re.search(r"\br(\d+)\b", cause)
    return rule[1] if rule else "0"
