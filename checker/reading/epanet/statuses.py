"""Expands the lines of [STATUS] that name a range of links, as `2 5 Closed` does."""

import re

from checker.language.messages import Message
from checker.model.epanet import EpanetModel, Line
from checker.reading.epanet import positions
from checker.reading.epanet.checks import ModelFileFault

_LEADING_NUMBER = re.compile(r"[-+]?\d{1,18}", re.ASCII)


def with_status_ranges_expanded(model: EpanetModel, faults: list[ModelFileFault]) -> EpanetModel:
    """Give each link of a range a line of its own, since the solver sees the links by other IDs.

    A range that holds no link is added to `faults`.
    """
    if not any(map(_names_a_range, model.lines("STATUS"))):
        return model
    links = model.lines("PIPES") + model.lines("PUMPS") + model.lines("VALVES")
    # A range passes over pipes with a check valve, which can have no status.
    link_ids = [link.words[positions.ID] for link in links if not _has_check_valve(link)]
    lines: list[Line] = []
    for line in model.sections["STATUS"]:
        if not _names_a_range(line):
            lines.append(line)
            continue
        first = line.words[positions.STATUS_FIRST_LINK]
        last = line.words[positions.STATUS_LAST_LINK]
        *_, setting = line.words
        in_range = [link_id for link_id in link_ids if _is_in_range(link_id, first, last)]
        if not in_range:
            message = Message("error.empty_range", first=first, last=last)
            faults.append(ModelFileFault(line.number, message))
        lines += [line._replace(words=(link_id, setting)) for link_id in in_range]
    return model.with_lines("STATUS", lines)


def _names_a_range(line: Line) -> bool:
    """Return whether a line of [STATUS] has more words than one link and its setting."""
    return len(line.words) > 2


def _has_check_valve(link: Line) -> bool:
    status_positions = (positions.PIPE_MINOR_LOSS_OR_STATUS, positions.PIPE_STATUS)
    return any(link.word(position) == "CV" for position in status_positions)


def _is_in_range(link_id: str, first: str, last: str) -> bool:
    """Compare IDs as EPANET does: as numbers if both ends begin with one, and else as text."""
    if _leading_number(first) > 0 and _leading_number(last) > 0:
        return _leading_number(first) <= _leading_number(link_id) <= _leading_number(last)
    return first <= link_id <= last


def _leading_number(link_id: str) -> int:
    digits = _LEADING_NUMBER.match(link_id)
    return int(digits.group()) if digits else 0
