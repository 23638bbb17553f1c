"""Rewrites what older versions of EPANET allowed in the words of the present one."""

from typing import NamedTuple

from checker.model.epanet import SECTIONS, EpanetModel, Line
from checker.reading.epanet import positions
from checker.reading.epanet.checks import is_number

# EPANET 2.0 knows a section by the first four letters of its name.
_LETTERS_THAT_COUNT = 4
# The old forms of a pump's line differ in how many figures follow its nodes.
_FIGURES_OF_POWER = 1
_FIGURES_OF_DUTY_POINT = 2
# A sixth figure may follow the three points of a curve, and is not used.
_FIGURES_OF_CURVE = (5, 6)


class _TypedCurvePoint(NamedTuple):
    """A point of a pump's curve, in the words of the file."""

    flow: str
    head: str


def full_section_name(heading: str) -> str:
    """Return the section that a heading such as JUNC or PIPE stands for, or else the heading."""
    if len(heading) < _LETTERS_THAT_COUNT:
        return heading
    return next((section for section in SECTIONS if section.startswith(heading)), heading)


def with_present_spellings(model: EpanetModel) -> EpanetModel:
    """Return a model with its old forms rewritten. A new line keeps the old line's number."""
    return _with_pump_keywords(_with_multiplier_in_options(model))


def _with_multiplier_in_options(model: EpanetModel) -> EpanetModel:
    """Move each MULTIPLY line of [DEMANDS] into [OPTIONS], as the demand multiplier."""
    junctions = {line.words[positions.ID] for line in model.lines("JUNCTIONS")}
    multipliers = [
        line
        for line in model.lines("DEMANDS")
        if line.word(positions.ID).startswith("MULT") and line.words[positions.ID] not in junctions
    ]
    if not multipliers:
        return model
    options = list(model.sections.get("OPTIONS", ()))
    for line in multipliers:
        _, *value = line.words
        options.append(line._replace(words=("DEMAND", "MULTIPLIER", *value)))
    # Of two multipliers, the later in the file wins.
    options.sort(key=lambda line: line.number)
    demands = [line for line in model.sections["DEMANDS"] if line not in multipliers]
    return model.with_lines("OPTIONS", options).with_lines("DEMANDS", demands)


def _with_pump_keywords(model: EpanetModel) -> EpanetModel:
    """Rewrite each pump that is given by bare figures, with POWER or with HEAD and a new curve.

    The figures are the pump's power, its duty point, or three points of its curve.
    """
    typed_pumps = list(model.sections.get("PUMPS", ()))
    pumps: list[Line] = []
    curves = list(model.sections.get("CURVES", ()))
    curve_ids = {line.words[positions.ID] for line in model.lines("CURVES")}
    for line in typed_pumps:
        id_and_nodes = line.words[: positions.PUMP_PROPERTIES]
        figures = line.words[positions.PUMP_PROPERTIES :]
        if not all(map(is_number, figures)):
            pumps.append(line)
        elif len(figures) == _FIGURES_OF_POWER:
            pumps.append(line._replace(words=(*id_and_nodes, "POWER", *figures)))
        elif len(figures) == _FIGURES_OF_DUTY_POINT or len(figures) in _FIGURES_OF_CURVE:
            # The curve is named after its pump.
            curve_id = line.words[positions.ID]
            while curve_id in curve_ids:
                curve_id += "_"
            curve_ids.add(curve_id)
            for point in _curve_points(figures):
                curves.append(Line(line.number, (curve_id, point.flow, point.head)))
            pumps.append(line._replace(words=(*id_and_nodes, "HEAD", curve_id)))
        else:
            pumps.append(line)
    if pumps == typed_pumps:
        return model
    return model.with_lines("PUMPS", pumps).with_lines("CURVES", curves)


def _curve_points(figures: tuple[str, ...]) -> list[_TypedCurvePoint]:
    """Return the points of a pump's curve, from the figures "h q" or "h₀ h₁ q₁ h₂ q₂"."""
    if len(figures) == _FIGURES_OF_DUTY_POINT:
        head, flow = figures
        return [_TypedCurvePoint(flow, head)]
    shutoff_head, first_head, first_flow, second_head, second_flow, *_ = figures
    return [
        _TypedCurvePoint("0", shutoff_head),
        _TypedCurvePoint(first_flow, first_head),
        _TypedCurvePoint(second_flow, second_head),
    ]
