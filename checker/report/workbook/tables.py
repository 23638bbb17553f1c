"""The tables of a result's workbook. Unlike a page, it holds every finding and every figure."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from checker import catalogue
from checker.model.details import LogDetails
from checker.report.conclusion import headline, side_effects
from checker.report.figures import SubjectFigures
from checker.report.findings import VERDICTS, counts_by_basis, group_by_rule
from checker.report.sections.fire import hydrants_table
from checker.report.sections.log.form_13 import form_13_table
from checker.report.sections.log.history import history_tables, longest_outages_table
from checker.report.sections.log.tables import defect_source_name
from checker.report.sections.network.tables import causes_table, minimal_cuts_table
from checker.report.sections.plan import pipe_totals_table, works_table
from checker.report.sections.reading import reading_table
from checker.report.table import IndicatorCell, ReportTable, finding_value_cell
from checker.report.wording import ReportWording

_FINDING_HEADERS = (
    "verdict",
    "ruleset",
    "rule",
    "clause",
    "basis",
    "subject",
    "id",
    "period",
    "indicator",
    "value",
    "limit",
    "margin",
    "flip",
    "refund",
    "reason",
    "auditors_note",
)


class _SubjectInPeriod(NamedTuple):
    """One row of a sheet of indicators. With no period, it holds the subject's overall figures."""

    name: str
    period: str | None
    figures: SubjectFigures


def workbook_tables(words: ReportWording) -> Iterator[ReportTable]:
    """Yield the summary, the findings, every indicator, and then the tables that explain them."""
    result = words.result
    yield _summary_table(words)
    yield _findings_table(words)
    for kind, subjects in result.indicators.items():
        yield from _indicator_tables(words, kind, subjects)
    yield reading_table(words)
    yield _causes_table(words)
    yield works_table(words)
    yield pipe_totals_table(words)
    yield _plan_table(words)
    yield _remedies_table(words)
    yield _advice_table(words)
    if result.network:
        yield minimal_cuts_table(words, result.network)
        yield causes_table(words, result.network, consumer_names=list(result.network.causes))
    if hydrants := hydrants_table(words):
        yield hydrants
    if result.operations:
        if form := form_13_table(words):
            yield form
        yield longest_outages_table(words, result.operations)
        yield from history_tables(words, result.operations)
        yield _defective_rows_table(words, result.operations)


def _summary_table(words: ReportWording) -> ReportTable:
    """Return the verdict, the counts of findings, and all that the check rests on."""
    result = words.result
    rows: list[list[Any]] = [
        [words("object"), result.name],
        [words("date"), result.date],
        [words("verdict"), headline(words, group_by_rule(result))],
        [words("program"), f"vodonorm {result.version}"],
    ]
    for basis, counts in counts_by_basis(result).items():
        if not counts:
            continue
        basis_name = words(f"{basis}_limits")
        for verdict in VERDICTS:
            verdict_name = words(f"term.{verdict}")
            rows.append([f"{basis_name}: {verdict_name}", counts[verdict]])
    rows += [[words("norms"), ruleset.title] for ruleset in result.rulesets]
    rows += [[words("warnings"), warning] for warning in result.warnings]
    rows += [[words("assumptions"), assumption] for assumption in result.assumptions]
    rows += [[f"SHA-256: {file.name}", file.sha256] for file in result.inputs]
    return ReportTable(words("summary"), words.each("indicator", "value"), rows)


def _findings_table(words: ReportWording) -> ReportTable:
    """Return a row for every finding. A value that is a range is text, and has no margin."""
    # There may be hundreds of thousands of findings, so the usual words are translated once.
    usual_terms = (*VERDICTS, *words.result.indicators, "binding", "derived")
    terms = {term: words(f"term.{term}") for term in usual_terms}
    headings = {indicator: words.heading(indicator) for indicator in catalogue.indicators()}
    rows = []
    for finding in words.result.findings:
        if finding.subject not in terms:
            # A rule may be about a kind of subject that the project does not have.
            terms[finding.subject] = words(f"term.{finding.subject}")
        refund_is_least = finding.bounds and finding.refund_percent
        rows.append(
            [
                terms[finding.verdict],
                finding.ruleset,
                finding.rule,
                finding.clause,
                terms[finding.basis],
                terms[finding.subject],
                finding.id,
                finding.period,
                headings.get(finding.indicator or ""),
                finding_value_cell(finding) if finding.bounds else finding.value,
                finding.limit,
                None if finding.bounds else finding.margin,
                finding.flip_factor,
                words.refund(finding) if refund_is_least else finding.refund_percent,
                finding.reason,
                finding.auditors_note,
            ]
        )
    return ReportTable(words("sheet_findings"), words.each(*_FINDING_HEADERS), rows)


def _indicator_tables(
    words: ReportWording, kind: str, subjects: dict[str, SubjectFigures]
) -> Iterator[ReportTable]:
    """Yield the overall figures of one kind of subject, and then its figures by period."""
    overall = []
    by_period = []
    for name, figures in subjects.items():
        overall.append(_SubjectInPeriod(name, None, figures))
        for period, period_figures in figures.get("periods", {}).items():
            by_period.append(_SubjectInPeriod(name, period, period_figures))

    title = words(f"sheet_{kind}")
    yield _all_indicators_table(words, title, kind, overall)
    # A zone's figures are by period anyway, so its title does not say so.
    period_title = title if kind == "zone" else words("sheet_periods", title=title)
    yield _all_indicators_table(words, period_title, kind, by_period)


def _all_indicators_table(
    words: ReportWording, title: str, kind: str, subjects: list[_SubjectInPeriod]
) -> ReportTable:
    """Return a column for each indicator that any subject has, or no rows if there is none."""
    present_keys: set[str] = set()
    for subject in subjects:
        present_keys.update(subject.figures)
    indicators = [indicator for indicator in catalogue.indicators() if indicator in present_keys]
    has_period_column = any(subject.period for subject in subjects)
    has_bounds_column = "bounds" in present_keys

    headers = [words(f"term.{kind}")]
    if has_period_column:
        headers.append(words("period"))
    headers += map(words.heading, indicators)
    if has_bounds_column:
        headers.append(words("only_bounds"))
    if not indicators:
        return ReportTable(title, headers, rows=[])

    rows = []
    for name, period, figures in subjects:
        row: list[Any] = [words.zone(name) if kind == "zone" else name]
        if has_period_column:
            row.append(period)
        row += [IndicatorCell(indicator, figures) for indicator in indicators]
        if has_bounds_column:
            inexact = [words.heading(indicator) for indicator in figures.get("bounds", ())]
            row.append(inexact if inexact else None)
        rows.append(row)
    return ReportTable(title, headers, rows)


def _causes_table(words: ReportWording) -> ReportTable:
    rows = [
        [number, cause.description, len(cause.findings), cause.elements, cause.consumers]
        for number, cause in enumerate(words.result.causes, start=1)
    ]
    headers = words.each("work_number", "cause", "findings_count", "elements", "sheet_consumer")
    return ReportTable(words("causes"), headers, rows)


def _plan_table(words: ReportWording) -> ReportTable:
    """Return each step of the plan, with its cost and the failures that it leaves."""
    rows = []
    for number, step in enumerate(words.result.plan.steps, start=1):
        description = " ".join([step.description, *side_effects(words, step)])
        rows.append([number, description, words.cost(step), step.failures_left])
    return ReportTable(
        words("sheet_plan"), words.each("step", "measure", "cost", "failures_left"), rows
    )


def _remedies_table(words: ReportWording) -> ReportTable:
    """Return each remedy that was checked on its own, and then the plan's later remedies."""
    result = words.result
    rows = [
        [
            remedy.description,
            len(remedy.fixes),
            side_effects(words, remedy),
            words.cost(remedy),
            remedy.failures_left,
            remedy.elements,
        ]
        for remedy in (*result.remedies, *result.plan.steps[1:])
    ]
    headers = words.each("measure", "mended", "side_effects", "cost", "failures_left", "elements")
    return ReportTable(words("remedies"), headers, rows)


def _advice_table(words: ReportWording) -> ReportTable:
    rows = [[advice.description] for advice in words.result.advice]
    return ReportTable(words("advice"), [words("advice")], rows)


def _defective_rows_table(words: ReportWording, log: LogDetails) -> ReportTable:
    """Return a row for each defect of each row of the log and of the pipe inventory."""
    rows = []
    for defective in log.defects:
        source = defect_source_name(words, defective)
        defect = words(f"term.defect_{defective.defect}")
        rows += [[source, row_number, defect] for row_number in defective.rows]
    return ReportTable(words("quality"), words.each("table", "row", "defect"), rows)
