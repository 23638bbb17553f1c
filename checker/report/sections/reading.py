"""The part of a report that says how the files were read, and what was assumed."""

from checker.report.table import ReportTable
from checker.report.wording import ReportWording

# The reader meets first what may need mending.
_FATES_IN_ORDER = ("unread", "doubtful", "set_aside", "left_out", "used")


def reading_table(words: ReportWording) -> ReportTable:
    """Return what became of each sheet, column, row and key of the input."""
    notes = sorted(words.result.reading, key=lambda note: _FATES_IN_ORDER.index(note.fate))
    rows = [[note.source, words(f"account.fate_{note.fate}"), note.text] for note in notes]
    headers = words.each("account.source", "account.fate", "account.what")
    return ReportTable(words("account.title"), headers, rows)


def other_assumptions(words: ReportWording) -> list[str]:
    """Return the assumptions that the reading table does not show already."""
    notes = words.result.reading
    shown = {words("account.entry", source=note.source, message=note.text) for note in notes}
    return [text for text in words.result.assumptions if text not in shown]
