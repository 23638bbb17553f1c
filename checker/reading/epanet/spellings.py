"""Rewrites what older versions of EPANET allowed in the words of the present one."""

from checker.model.epanet import SECTIONS, EpanetModel, Line
from checker.reading.epanet.checks import is_number

# EPANET 2.0 knows a section by the first four letters of its name.
_LETTERS_THAT_COUNT = 4


def section_named(name: str) -> str:
    """The section that a heading such as [JUNC] or [PIPE] stands for, or else the heading."""
    if len(name) < _LETTERS_THAT_COUNT:
        return name
    return next((section for section in SECTIONS if section.startswith(name)), name)


def with_present_spellings(model: EpanetModel) -> EpanetModel:
    """Each new line keeps the number of the line that it replaces."""
    return _with_pump_curves(_with_demand_multiplier(model))


def _with_demand_multiplier(model: EpanetModel) -> EpanetModel:
    """MULTIPLY in [DEMANDS] is the demand multiplier of [OPTIONS]. The later of the two wins."""
    junctions = {line.words[0] for line in model.lines("JUNCTIONS")}
    multipliers = [
        line
        for line in model.lines("DEMANDS")
        if line.word(0).startswith("MULT") and line.words[0] not in junctions
    ]
    if not multipliers:
        return model
    options = [
        line._replace(words=("DEMAND", "MULTIPLIER", *line.words[1:])) for line in multipliers
    ]
    options = sorted([*model.sections.get("OPTIONS", ()), *options], key=lambda line: line.number)
    demands = [line for line in model.sections["DEMANDS"] if line not in multipliers]
    return model.with_lines("OPTIONS", options).with_lines("DEMANDS", demands)


def _with_pump_curves(model: EpanetModel) -> EpanetModel:
    """A pump's line may hold its power, its duty point, or three points of its curve."""
    pumps: list[Line] = []
    curves = list(model.sections.get("CURVES", ()))
    taken = {line.words[0] for line in model.lines("CURVES")}
    for line in model.sections.get("PUMPS", ()):
        figures = line.words[3:]
        if not all(map(is_number, figures)) or len(figures) not in (1, 2, 5, 6):
            pumps.append(line)
        elif len(figures) == 1:
            pumps.append(line._replace(words=(*line.words[:3], "POWER", figures[0])))
        else:
            name = line.words[0]
            while name in taken:
                name += "_"
            taken.add(name)
            curves += [Line(line.number, (name, *point)) for point in _points(figures)]
            pumps.append(line._replace(words=(*line.words[:3], "HEAD", name)))
    if pumps == list(model.sections.get("PUMPS", ())):
        return model
    return model.with_lines("PUMPS", pumps).with_lines("CURVES", curves)


def _points(figures: tuple[str, ...]) -> list[tuple[str, str]]:
    """Flows and heads, from "h q" or from "h₀ h₁ q₁ h₂ q₂"."""
    if len(figures) == 2:
        head, flow = figures
        return [(flow, head)]
    shutoff_head, first_head, first_flow, second_head, second_flow = figures[:5]
    return [("0", shutoff_head), (first_flow, first_head), (second_flow, second_head)]
