"""Words the reason why a figure of a log is a range, and not one number."""

from collections.abc import Sequence

from checker.language.messages import Message
from checker.model.operations import Defect, Event

# The reason for a period that the log does not cover in full.
NOT_COVERED = Message("reason.not_covered")
# These defects never explain a range, so a reason does not name them.
_UNNAMED_DEFECTS = ("duplicate", "unreadable_cell", "clock_change", "moved_year", "unknown_fault")


def ambiguous_rows_reason(rows: Sequence[Event]) -> Message:
    """Return a reason that names some ambiguous rows, and what is ambiguous in them."""
    ordered = sorted(rows, key=lambda row: (row.sheet or "", row.row))
    all_defects: list[Defect] = []
    for row in ordered:
        all_defects += row.defects
    defects = [defect for defect in dict.fromkeys(all_defects) if defect not in _UNNAMED_DEFECTS]
    if defects:
        explanations = [Message(f"reason.row_{defect}") for defect in defects]
    else:
        # A row with no defect can leave open only how many subscribers it reached.
        explanations = [Message("reason.row_subscribers")]
    labels = list(dict.fromkeys(row.label for row in ordered))
    return Message("reason.open_rows", rows=labels, defects=explanations)
