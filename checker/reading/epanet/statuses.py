"""A line of [STATUS] may name a range of links, as in `2 5 Closed`."""

import re

from checker.language.messages import Message
from checker.model.epanet import EpanetModel, Line

_LEADING_NUMBER = re.compile(r"[-+]?\d{1,18}", re.ASCII)


def with_status_ranges_expanded(
    model: EpanetModel, faults: list[tuple[int, Message]]
) -> EpanetModel:
    """Give each link of a range a line of its own, since the solver sees the links by other IDs."""
    if all(len(line.words) <= 2 for line in model.lines("STATUS")):
        return model
    links = model.lines("PIPES") + model.lines("PUMPS") + model.lines("VALVES")
    # A range passes over pipes with a check valve, which can have no status.
    names = [link.words[0] for link in links if "CV" not in (link.word(6), link.word(7))]
    lines: list[Line] = []
    for line in model.sections["STATUS"]:
        if len(line.words) <= 2:
            lines.append(line)
            continue
        first, last, status = line.words[0], line.words[1], line.words[-1]
        in_range = [name for name in names if _is_in_range(name, first, last)]
        if not in_range:
            faults.append((line.number, Message("error.empty_range", first=first, last=last)))
        lines += [line._replace(words=(name, status)) for name in in_range]
    return model.with_lines("STATUS", lines)


def _is_in_range(name: str, first: str, last: str) -> bool:
    """EPANET compares numbers if both ends begin with one, and text otherwise."""
    if _number_of(first) > 0 and _number_of(last) > 0:
        return _number_of(first) <= _number_of(name) <= _number_of(last)
    return first <= name <= last


def _number_of(name: str) -> int:
    digits = _LEADING_NUMBER.match(name)
    return int(digits[0]) if digits else 0
