"""Finds the faults of an EPANET model that must be known before any of it reaches the solver."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.language.messages import Message
from checker.model.epanet import FEWEST_TANK_FIELDS, FLOW_UNITS, EpanetModel, Line
from checker.model.epanet_references import is_timed_control, references
from checker.model.problems import suggestion
from checker.model.values import LARGEST_NUMBER, LONGEST_ID
from checker.reading.epanet import positions


class ModelFileFault(NamedTuple):
    """What is wrong with an EPANET file, and on which line."""

    line_number: int
    message: Message


class _LineFormat(NamedTuple):
    """What every line of a section must have."""

    fewest_words: int
    # The positions of the words that are always numbers, if they are there.
    number_positions: tuple[int, ...] = ()


# The line number of a fault of the model as a whole.
NO_LINE = 0

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_MOST_WORDS = 40
_PIPE_SIZES = (positions.PIPE_LENGTH, positions.PIPE_DIAMETER, positions.PIPE_ROUGHNESS)
_LINE_FORMATS = {
    "JUNCTIONS": _LineFormat(1, (positions.JUNCTION_ELEVATION, positions.JUNCTION_DEMAND)),
    "RESERVOIRS": _LineFormat(2, (positions.RESERVOIR_HEAD,)),
    # A short line in [TANKS] describes a reservoir.
    "TANKS": _LineFormat(2, (positions.RESERVOIR_HEAD,)),
    "PIPES": _LineFormat(6, _PIPE_SIZES),
    "PUMPS": _LineFormat(5),
    "VALVES": _LineFormat(6, (positions.VALVE_DIAMETER, positions.VALVE_MINOR_LOSS)),
    "DEMANDS": _LineFormat(2, (positions.DEMAND_BASE,)),
    "EMITTERS": _LineFormat(2, (positions.EMITTER_COEFFICIENT,)),
    "LEAKAGE": _LineFormat(3, (positions.LEAK_AREA, positions.LEAK_EXPANSION)),
    "STATUS": _LineFormat(2),
    "PATTERNS": _LineFormat(1),
    "CURVES": _LineFormat(3, (positions.CURVE_X, positions.CURVE_Y)),
    "CONTROLS": _LineFormat(6),
    "RULES": _LineFormat(1),
    "OPTIONS": _LineFormat(1),
    "TIMES": _LineFormat(2),
}
# In these sections, one word is either a status or a number.
_STATUS_OR_NUMBER_POSITION = {
    "PIPES": positions.PIPE_MINOR_LOSS_OR_STATUS,
    "STATUS": positions.STATUS_SETTING,
    "CONTROLS": positions.CONTROL_SETTING,
}
_STATUS_WORDS = ("OPEN", "CLOSED", "ACTIVE", "CV")
_DEFINING_SECTIONS = {
    "node": ("JUNCTIONS", "RESERVOIRS", "TANKS"),
    "link": ("PIPES", "PUMPS", "VALVES"),
    "pattern": ("PATTERNS",),
    "curve": ("CURVES",),
}


def is_number(word: str) -> bool:
    """Return whether a word is a number that is safe to compute with."""
    return bool(_NUMBER.fullmatch(word)) and abs(float(word)) <= 1000 * LARGEST_NUMBER


def find_model_faults(model: EpanetModel) -> list[ModelFileFault]:
    """Return the faults of a model in the order of their lines."""
    faults: list[ModelFileFault] = []
    for section in _LINE_FORMATS:
        for line in model.lines(section):
            for message in _check_line(section, line):
                faults.append(ModelFileFault(line.number, message))
    faults += _id_faults(model)
    faults += _option_faults(model)
    if not any(model.lines(section) for section in _DEFINING_SECTIONS["link"]):
        faults.append(ModelFileFault(NO_LINE, Message("error.model_has_no_links")))
    elif not model.lines("RESERVOIRS") and not model.lines("TANKS"):
        faults.append(ModelFileFault(NO_LINE, Message("error.model_has_no_source")))
    return sorted(faults, key=lambda fault: fault.line_number)


def _check_line(section: str, line: Line) -> Iterator[Message]:
    """Yield what is wrong with one line, whatever the rest of the model holds."""
    words = line.words
    fewest = _LINE_FORMATS[section].fewest_words
    is_too_long_for_a_reservoir = len(words) > positions.RESERVOIR_PATTERN + 1
    if section == "TANKS" and is_too_long_for_a_reservoir:
        fewest = FEWEST_TANK_FIELDS
    if len(words) < fewest:
        yield Message("error.too_few_fields", section=section, count=fewest)
        return
    has_too_many_words = len(words) > _MOST_WORDS and section != "PATTERNS"
    if has_too_many_words or max(map(len, words)) > LONGEST_ID:
        yield Message("error.too_long", most=LONGEST_ID)
        return
    unreadable = [word for word in _expected_numbers(section, line) if not is_number(word)]
    for word in unreadable:
        yield Message("error.model_number", value=word)
    is_link = section in _DEFINING_SECTIONS["link"]
    if is_link and words[positions.LINK_START] == words[positions.LINK_END]:
        yield Message("error.same_ends", value=words[positions.ID])
    if section == "PIPES" and not unreadable:
        for position in _PIPE_SIZES:
            if float(words[position]) <= 0:
                yield Message("error.pipe_size", value=words[position])


def _expected_numbers(section: str, line: Line) -> list[str]:
    """Return the words of a line that must be numbers."""
    words = line.words
    if section == "PATTERNS":
        return list(words[positions.PATTERN_FACTORS :])
    if section == "TANKS" and len(words) >= FEWEST_TANK_FIELDS:
        return list(words[positions.TANK_ELEVATION : positions.TANK_MIN_VOLUME + 1])
    if section == "PUMPS":
        # Keywords and values alternate. The values of HEAD and PATTERN are IDs.
        properties = words[positions.PUMP_PROPERTIES :]
        pairs = zip(properties[0::2], properties[1::2], strict=False)
        return [value for keyword, value in pairs if keyword.upper().startswith(("SPEE", "POWE"))]

    number_positions = _LINE_FORMATS[section].number_positions
    numbers = [words[position] for position in number_positions if position < len(words)]
    if section in _STATUS_OR_NUMBER_POSITION:
        position = _STATUS_OR_NUMBER_POSITION[section]
        word = line.word(position)
        if word and word not in _STATUS_WORDS:
            numbers.append(words[position])
    # The setting of a general purpose valve is the ID of a curve.
    if section == "VALVES" and line.word(positions.VALVE_TYPE) != "GPV":
        numbers.append(words[positions.VALVE_SETTING])
    if section == "CONTROLS" and not is_timed_control(line):
        numbers.append(line.word(positions.CONTROL_LEVEL))
    return numbers


def _id_faults(model: EpanetModel) -> Iterator[ModelFileFault]:
    """Yield each node or link that is defined twice, and each ID that is used but not defined."""
    # For each kind of thing, the line that first defines each ID.
    defined: dict[str, dict[str, int]] = {}
    for kind, sections in _DEFINING_SECTIONS.items():
        defined[kind] = {}
        for section in sections:
            for line in model.lines(section):
                name = line.words[positions.ID]
                first_line_number = defined[kind].setdefault(name, line.number)
                # A pattern or a curve goes on over several lines with one ID.
                if first_line_number != line.number and kind in ("node", "link"):
                    yield ModelFileFault(line.number, Message("error.repeated_id", value=name))
    for section in _LINE_FORMATS:
        for line in model.lines(section):
            for position, kind in references(section, line):
                name = line.words[position]
                if name not in defined[kind]:
                    yield ModelFileFault(line.number, Message(f"error.no_such_{kind}", value=name))


def _option_faults(model: EpanetModel) -> Iterator[ModelFileFault]:
    """Yield an unknown flow unit, and a demand multiplier that is no positive number."""
    for line in model.lines("OPTIONS"):
        keyword = line.word(positions.OPTION_KEYWORD)
        second_keyword = line.word(positions.OPTION_SECOND_KEYWORD)
        if keyword.startswith("UNIT"):
            unit = line.word(positions.OPTION_VALUE)
            if unit and unit not in FLOW_UNITS:
                as_typed = line.words[positions.OPTION_VALUE]
                hint = suggestion(unit, FLOW_UNITS)
                message = Message("error.unknown_value", value=as_typed, hint=hint)
                yield ModelFileFault(line.number, message)
        elif keyword.startswith("DEMAND") and second_keyword.startswith("MULT"):
            multiplier = line.word(positions.OPTION_VALUE_AFTER_TWO_KEYWORDS)
            if not is_number(multiplier) or float(multiplier) <= 0:
                yield ModelFileFault(line.number, Message("error.model_number", value=multiplier))
