"""The intact model, to be run over days as EPANET would.

A snapshot holds tanks at their initial levels and remembers no earlier hour. A tower that empties
every evening, or a rule that latches, shows only in such a run.
"""

import math

from checker.hydraulics.controls import Controls, hours_in
from checker.hydraulics.solver_text import MADE, SolverText, made_line, with_lone_nodes_tied
from checker.model.epanet import EpanetModel, Line
from checker.model.hydraulics import Hydraulics
from checker.model.units import HOURS_PER_DAY

USUAL_HOURS = 7 * HOURS_PER_DAY
_MOST_HOURS = 31 * HOURS_PER_DAY
_FINEST_STEP_H = 1 / 60
_HOURLY = f"{MADE}hourly"


def rehearsal_text(model: EpanetModel, controls: Controls, hydraulics: Hydraulics) -> str | None:
    """At the demand of the busiest season. None where nothing in the model changes with time."""
    has_tanks = any(node.kind == "tank" for node in model.nodes.values())
    if not (has_tanks or controls.timed or controls.on_nodes or controls.rules):
        return None
    factor = max((season.demand_factor for season in hydraulics.seasons), default=1.0)
    hourly = hydraulics.hourly_factors
    demands = [
        made_line(
            name,
            base * (factor if base > 0 else 1),
            *filter(None, [_HOURLY if hourly and base > 0 else pattern]),
        )
        for name, own in model.demands.items()
        for base, pattern in own
    ]
    sections = {
        "JUNCTIONS": [line._replace(words=line.words[:2]) for line in model.lines("JUNCTIONS")],
        "DEMANDS": demands,
        "PATTERNS": model.lines("PATTERNS") + ([_at_models_step(model, hourly)] if hourly else []),
        "OPTIONS": [x for x in model.lines("OPTIONS") if not x.word(0).startswith("DEMAND")],
        "TIMES": [*model.lines("TIMES"), made_line("DURATION", _hours(model, controls))],
    }
    model = with_lone_nodes_tied(model)
    for section, lines in sections.items():
        model = model.with_lines(section, lines)
    return SolverText(model).text


def _hours(model: EpanetModel, controls: Controls) -> int:
    """A schedule by hours of the run says nothing of the time after it."""
    scheduled = [control.hour for control in controls.timed if not control.daily]
    if not scheduled:
        return USUAL_HOURS
    stated = hours_in(model.setting("TIMES", "DURA")) or max(scheduled) + 1
    return math.ceil(min(_MOST_HOURS, max(HOURS_PER_DAY, stated)))


def _at_models_step(model: EpanetModel, hourly: list[float]) -> Line:
    step_h = max(_FINEST_STEP_H, hours_in(model.setting("TIMES", "PATT", "TIME"), 1) or 1)
    shift_h = hours_in(model.setting("TIMES", "STAR", "CLOCK")) - hours_in(
        model.setting("TIMES", "PATT", "STAR")
    )
    steps = []
    for step in range(math.ceil(HOURS_PER_DAY / step_h - 1e-9)):
        first = math.floor(step * step_h + shift_h + 1e-9)
        hours = [
            hourly[(first + i) % HOURS_PER_DAY]
            for i in range(min(HOURS_PER_DAY, math.ceil(step_h)))
        ]
        steps.append(sum(hours) / len(hours))
    return made_line(_HOURLY, *steps)
