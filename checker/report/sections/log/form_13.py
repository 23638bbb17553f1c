"""The table of the regulator's form 13."""

from checker.language.periods import PeriodName
from checker.reliability.log.form_13 import form_figures
from checker.report.table import IndicatorCell, ReportTable
from checker.report.wording import ReportWording

_COLUMNS = (
    "form_breaks",
    "form_minutes_per_subscriber",
    "form_breaks_per_subscriber",
    "form_breaks_per_network",
)


def form_13_table(words: ReportWording) -> ReportTable | None:
    """Return a row for each quarter and class, and for the year. None stands for no log."""
    log = words.result.operations
    if log is None or not log.form_13:
        return None
    form = form_figures()
    rows = [
        [
            words.plain(PeriodName(line.period)),
            words(f"term.class_{line.break_class}"),
            *(IndicatorCell(indicator, line.figures) for indicator in _COLUMNS),
        ]
        for line in log.form_13
    ]
    headers = [*words.each("period", "break_class"), *map(words.label, _COLUMNS)]
    notes = [words("form_13_note", days=form["notice_days"])]
    if "form_breaks_per_subscriber" not in log.form_13[0].figures:
        notes.append(words("form_13_no_subscribers"))
    if "form_breaks_per_network" not in log.form_13[0].figures:
        notes.append(words("form_13_no_length"))
    return ReportTable(words("form_13"), headers, rows, " ".join(notes))
