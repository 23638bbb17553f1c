"""Faults of an EPANET model that must be found before any of it reaches the solver."""

import re
from collections.abc import Iterator

from checker.language.messages import Message
from checker.model.epanet import FEWEST_TANK_FIELDS, FLOW_UNITS, EpanetModel, Line
from checker.model.epanet_references import is_timed_control, references
from checker.model.problems import suggestion
from checker.model.values import LARGEST_NUMBER, LONGEST_ID

Faults = Iterator[tuple[int, Message]]

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_MOST_WORDS = 40
# For each section: the fewest words of a line, and the positions of its numbers.
_LAYOUT: dict[str, tuple[int, range | tuple[int, ...]]] = {
    "JUNCTIONS": (1, (1, 2)),
    "RESERVOIRS": (2, (1,)),
    "TANKS": (2, (1,)),
    "PIPES": (6, (3, 4, 5)),
    "PUMPS": (5, ()),
    "VALVES": (6, (3, 6)),
    "DEMANDS": (2, (1,)),
    "EMITTERS": (2, (1,)),
    "LEAKAGE": (3, (1, 2)),
    "STATUS": (2, ()),
    "PATTERNS": (1, range(1, 100_000)),
    "CURVES": (3, (1, 2)),
    "CONTROLS": (6, ()),
    "RULES": (1, ()),
    "OPTIONS": (1, ()),
    "TIMES": (2, ()),
}
_DEFINED_IN = {
    "node": ("JUNCTIONS", "RESERVOIRS", "TANKS"),
    "link": ("PIPES", "PUMPS", "VALVES"),
    "pattern": ("PATTERNS",),
    "curve": ("CURVES",),
}


def is_number(word: str) -> bool:
    """Whether a word is a number that is safe to compute with."""
    return bool(_NUMBER.fullmatch(word)) and abs(float(word)) <= 1000 * LARGEST_NUMBER


def faults_in(model: EpanetModel) -> list[tuple[int, Message]]:
    """Each fault with its line, or line 0 for the model as a whole."""
    faults = [fault for name in _LAYOUT for line in model.lines(name) for fault in _of(name, line)]
    faults += [*_of_names(model), *_of_options(model)]
    if not any(model.lines(section) for section in _DEFINED_IN["link"]):
        faults.append((0, Message("error.model_has_no_links")))
    elif not model.lines("RESERVOIRS") and not model.lines("TANKS"):
        faults.append((0, Message("error.model_has_no_source")))
    return sorted(faults, key=lambda fault: fault[0])


def _of(section: str, line: Line) -> Faults:
    fewest, _ = _LAYOUT[section]
    if section == "TANKS" and len(line.words) > 3:
        fewest = FEWEST_TANK_FIELDS
    if len(line.words) < fewest:
        yield line.number, Message("error.too_few_fields", section=section, count=fewest)
        return
    too_many = len(line.words) > _MOST_WORDS and section != "PATTERNS"
    if too_many or max(map(len, line.words)) > LONGEST_ID:
        yield line.number, Message("error.too_long", most=LONGEST_ID)
        return
    unreadable = [word for word in _numbers_of(section, line) if not is_number(word)]
    for word in unreadable:
        yield line.number, Message("error.model_number", value=word)
    if section in _DEFINED_IN["link"] and line.words[1] == line.words[2]:
        yield line.number, Message("error.same_ends", value=line.words[0])
    if section == "PIPES" and not unreadable:
        for word in line.words[3:6]:
            if float(word) <= 0:
                yield line.number, Message("error.pipe_size", value=word)


def _numbers_of(section: str, line: Line) -> list[str]:
    words = line.words
    if section == "PATTERNS":
        return list(words[1:])
    if section == "TANKS" and len(words) >= FEWEST_TANK_FIELDS:
        return list(words[1:7])
    if section == "PUMPS":
        pairs = zip(words[3::2], words[4::2], strict=False)
        return [value for key, value in pairs if key.upper().startswith(("SPEE", "POWE"))]
    numbers = [words[position] for position in _LAYOUT[section][1] if position < len(words)]
    maybe_status = {"PIPES": 6, "STATUS": 1, "CONTROLS": 2}.get(section, len(words))
    if line.word(maybe_status) not in ("", "OPEN", "CLOSED", "ACTIVE", "CV"):
        numbers.append(words[maybe_status])
    if section == "VALVES" and line.word(4) != "GPV":
        numbers.append(words[5])
    if section == "CONTROLS" and not is_timed_control(line):
        numbers.append(line.word(7))
    return numbers


def _of_names(model: EpanetModel) -> Faults:
    defined: dict[str, dict[str, int]] = {}
    for kind, sections in _DEFINED_IN.items():
        defined[kind] = {}
        for line in (line for section in sections for line in model.lines(section)):
            first = defined[kind].setdefault(line.words[0], line.number)
            if first != line.number and kind in ("node", "link"):
                yield line.number, Message("error.repeated_id", value=line.words[0])
    for section in _LAYOUT:
        for line in model.lines(section):
            for position, kind in references(section, line):
                if line.words[position] not in defined[kind]:
                    yield line.number, Message(f"error.no_such_{kind}", value=line.words[position])


def _of_options(model: EpanetModel) -> Faults:
    for line in model.lines("OPTIONS"):
        if line.word(0).startswith("UNIT") and line.word(1) not in ("", *FLOW_UNITS):
            hint = suggestion(line.word(1), FLOW_UNITS)
            yield line.number, Message("error.unknown_value", value=line.words[1], hint=hint)
        is_multiplier = line.word(0).startswith("DEMAND") and line.word(1).startswith("MULT")
        if is_multiplier and not (is_number(line.word(2)) and float(line.word(2)) > 0):
            yield line.number, Message("error.model_number", value=line.word(2))
