"""Finds the faults in a header that keep its table from being read."""

from checker.language.messages import Message
from checker.model.problems import Place, Problem
from checker.reading.tables.columns import columns_of
from checker.reading.tables.headers import Header, HeaderFinder


def find_header_problems(header: Header, finder: HeaderFinder, place: Place) -> list[Problem]:
    """Report the columns of a header that are absent, repeated, misspelt or without a unit."""
    present = [text for text in header.texts if text]
    problems = []
    for key, text in finder.named_columns.items():
        if key not in header.keys:
            message = Message("error.named_column_absent", header=text, headers=present)
            problems.append(Problem(place, message))
    problems += _repeated_columns(header, place)
    problems += _nearly_understood_columns(header, finder.kind, place)
    # Any of those faults may be why a required column seems to be absent.
    if problems:
        return problems
    return [
        Problem(place, Message("error.column_absent", keys=choices, headers=present))
        for choices in finder.lacking_columns(header)
    ]


def _repeated_columns(header: Header, place: Place) -> list[Problem]:
    """Report each key that two or more columns have."""
    texts_by_key: dict[str, list[str]] = {}
    for position, meaning in header.meanings.items():
        texts_by_key.setdefault(meaning.key, []).append(header.texts[position])
    return [
        Problem(place, Message("error.repeated_column", key=key, headers=texts))
        for key, texts in texts_by_key.items()
        if len(texts) > 1
    ]


def _nearly_understood_columns(header: Header, kind: str, place: Place) -> list[Problem]:
    """Report each column that would be read but for its unit or a slip of the pen.

    If such a column were passed over, a default would take the place of the user's figures.
    """
    keys = header.keys
    if not keys:
        return []
    columns = columns_of(kind)
    stems_not_needed = {columns.stems[key] for key in keys}
    # A log that has its ends needs no duration, so it is read without one.
    if "end" in keys or "end_time" in keys:
        stems_not_needed.add("duration")
    problems = []
    for position, text in enumerate(header.texts):
        if not text or position in header.meanings or position in header.set_aside:
            continue
        fault = columns.unit_fault(text)
        if fault is not None:
            if fault.stem not in stems_not_needed:
                problems.append(Problem(place.at(text), fault.message))
            continue
        intended_key = columns.key_of_misspelt(text)
        if intended_key and intended_key not in keys:
            message = Message("error.misspelt_column", key=intended_key)
            problems.append(Problem(place.at(text), message))
    return problems
