"""Asks EPANET, in a worker process, whether it accepts a model, and what controls it finds."""

import re

from checker.hydraulics.engine.schedule import schedule_or_refusal
from checker.hydraulics.preparing.solver_text import SolverText, with_lone_nodes_tied
from checker.hydraulics.workers.pool import local_pool
from checker.language.messages import Message
from checker.model.epanet import EpanetModel
from checker.model.epanet_schedule import Schedule
from checker.model.problems import SolverError

_ERROR = re.compile(r"Error (\d+): *([^\n]*)(?:\n[^\n]*?;@(\d+))?")
_SHORT_ID = re.compile(r"\b[nlpc]_\d+\b")
_SUMMARY_CODES = ("200", "110")

# Each with its line in the user's file, or line 0.
Objections = list[tuple[int, Message]]


def inspect(model: EpanetModel) -> tuple[Schedule, Objections]:
    """The model's times and controls, or else EPANET's objections to it."""
    solver_text = SolverText(with_lone_nodes_tied(model))
    task = (solver_text.text, solver_text.ids, model.metres)
    try:
        (answer,) = local_pool(1).map(schedule_or_refusal, [task])
    except SolverError:
        answer = ""
    if isinstance(answer, Schedule):
        return answer, []
    crash = (0, Message("error.model_crashes_solver"))
    return Schedule(), _objections(answer, solver_text) or [crash]


def _objections(report: str, solver_text: SolverText) -> Objections:
    errors = _ERROR.findall(report)
    faults = []
    for code, cause, line in [e for e in errors if e[0] not in _SUMMARY_CODES] or errors:
        if not line:
            line = _line_of(cause, solver_text.text)
        cause = _SHORT_ID.sub(lambda short: solver_text.ids.get(short[0], short[0]), cause)
        message = Message("error.epanet_refuses", code=code, cause=cause.strip(" :"))
        faults.append((int(line), message))
    return faults


def _line_of(cause: str, text: str) -> str:
    """The line that defines the thing, or holds the rule, that an error names."""
    if named := _SHORT_ID.search(cause):
        found = re.search(rf"^{named[0]} .*;@(\d+)$", text, re.MULTILINE)
        return found[1] if found else "0"
    rule = re.search(r"\br(\d+)\b", cause)
    return rule[1] if rule else "0"
