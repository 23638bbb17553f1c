"""How the files were read: the account of the input."""

from checker.report.table import ReportTable
from checker.report.words import Words

# The reader meets first what may need mending.
_ORDER = ("unread", "doubtful", "set_aside", "left_out", "used")


def table(words: Words) -> ReportTable:
    """What became of each sheet, column, row and key."""
    notes = sorted(words.result.reading, key=lambda note: _ORDER.index(note.fate))
    rows = [[note.source, words(f"account.fate_{note.fate}"), note.text] for note in notes]
    headers = [words(f"account.{key}") for key in ("source", "fate", "what")]
    return ReportTable(words("account.title"), headers, rows)


def other_assumptions(words: Words) -> list[str]:
    """The assumptions that the account does not show already."""
    notes = words.result.reading
    shown = {words("account.entry", source=note.source, message=note.text) for note in notes}
    return [text for text in words.result.assumptions if text not in shown]
