"""Asks EPANET, in a worker process, whether it accepts a model, and what controls it finds."""

import re
from typing import NamedTuple

from checker.hydraulics.engine.schedule import schedule_or_refusal
from checker.hydraulics.preparing.solver_text import SolverText, with_lone_nodes_tied
from checker.hydraulics.workers.pool import local_pool
from checker.language.messages import Message
from checker.model.epanet import EpanetModel
from checker.model.epanet_schedule import Schedule
from checker.model.problems import SolverError

# An error in EPANET's report. The next line may quote the input, with the user's line number.
_REPORTED_ERROR = re.compile(
    r"Error (?P<code>\d+): *(?P<cause>[^\n]*)(?:\n[^\n]*?;@(?P<line>\d+))?"
)
# The names that `SolverText` gives to nodes, links, patterns and curves, and to rules.
_SHORT_ID = re.compile(r"\b[nlpc]_\d+\b")
_RULE_NAME = re.compile(r"\br(?P<line>\d+)\b")
# These say only that the input has errors, or that it cannot be solved.
_SUMMARY_CODES = ("200", "110")
_NO_LINE = 0

# Why EPANET refuses a model. Each reason comes with its line in the user's file, or with line 0.
EpanetObjections = list[tuple[int, Message]]


class ModelInspection(NamedTuple):
    """What EPANET makes of a model. If it has objections, the schedule is empty."""

    schedule: Schedule
    objections: EpanetObjections


def inspect_model(model: EpanetModel) -> ModelInspection:
    """Open a model in EPANET, and return its times and controls, or else EPANET's objections."""
    solver_text = SolverText(with_lone_nodes_tied(model))
    arguments = (solver_text.text, solver_text.ids, model.metres)
    try:
        (answer,) = local_pool(1).map(schedule_or_refusal, [arguments])
    except SolverError:
        # The worker died, and left no report.
        answer = ""
    if isinstance(answer, Schedule):
        return ModelInspection(answer, objections=[])
    objections = _read_objections(answer, solver_text)
    if not objections:
        objections = [(_NO_LINE, Message("error.model_crashes_solver"))]
    return ModelInspection(Schedule(), objections)


def _read_objections(report: str, solver_text: SolverText) -> EpanetObjections:
    """Turn the errors in EPANET's report into messages, with the user's own IDs and lines."""
    errors = list(_REPORTED_ERROR.finditer(report))
    specific_errors = [error for error in errors if error["code"] not in _SUMMARY_CODES]
    if specific_errors:
        errors = specific_errors
    objections = []
    for error in errors:
        if error["line"]:
            line_number = int(error["line"])
        else:
            line_number = _find_line_number(error["cause"], solver_text.text)
        cause = _with_user_ids(error["cause"], solver_text).strip(" :")
        message = Message("error.epanet_refuses", code=error["code"], cause=cause)
        objections.append((line_number, message))
    return objections


def _with_user_ids(cause: str, solver_text: SolverText) -> str:
    return _SHORT_ID.sub(lambda match: solver_text.ids.get(match.group(), match.group()), cause)


def _find_line_number(cause: str, text: str) -> int:
    """Return the user's line that defines the thing, or begins the rule, that an error names."""
    short_id = _SHORT_ID.search(cause)
    if short_id:
        found = re.search(rf"^{short_id.group()} .*;@(?P<line>\d+)$", text, re.MULTILINE)
    else:
        found = _RULE_NAME.search(cause)
    return int(found["line"]) if found else _NO_LINE
