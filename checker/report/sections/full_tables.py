"""Every table of a result in full, for the workbook."""

from collections.abc import Iterator, Mapping
from typing import Any

from checker import catalogue
from checker.report.groups import VERDICTS, counts_by_basis
from checker.report.sections import log, network, reading, remedies
from checker.report.table import NumberCell, ReportTable, figure_of
from checker.report.words import Words


def tables(words: Words) -> Iterator[ReportTable]:
    """The summary, the findings, every indicator, and all that explains them."""
    result = words.result
    yield _summary(words)
    yield _findings(words)
    for kind, subjects in result.indicators.items():
        title = words(f"sheet_{kind}")
        yield _indicators(words, title, kind, [(name, None, f) for name, f in subjects.items()])
        by_period = [
            (name, period, own)
            for name, f in subjects.items()
            for period, own in f.get("periods", {}).items()
        ]
        yield _indicators(
            words, title if kind == "zone" else words("sheet_periods", title=title), kind, by_period
        )
    yield reading.table(words)
    yield remedies.plan_table(words)
    yield ReportTable(
        words("remedies"),
        [
            words(key)
            for key in ("measure", "mended", "side_effects", "cost", "failures_left", "elements")
        ],
        [
            [
                r.description,
                len(r.fixes),
                remedies.side_effects(words, r),
                words.cost(r),
                r.failures_left,
                r.elements,
            ]
            for r in (*result.remedies, *(step for step in result.plan.steps[1:]))
        ],
    )
    yield ReportTable(
        words("advice"), [words("advice")], [[advice.description] for advice in result.advice]
    )
    if result.network:
        yield network.cuts(words, result.network)
        yield network.causes(words, result.network, list(result.network.causes))
    if result.operations:
        yield from log.history_tables(words, result.operations)
        yield ReportTable(
            words("quality"),
            [words(key) for key in ("table", "row", "defect")],
            [
                [log.table_name(words, group), row, words(f"term.defect_{group.defect}")]
                for group in result.operations.defects
                for row in group.rows
            ],
        )


def _summary(words: Words) -> ReportTable:
    result = words.result
    rows: list[list[Any]] = [
        [words("object"), result.name],
        [words("date"), result.date],
        [words("verdict"), words(f"term.{result.verdict}")],
        [words("program"), f"vodonorm {result.version}"],
    ]
    for basis, counts in counts_by_basis(result).items():
        rows += [
            [f"{words(f'{basis}_limits')}: {words(f'term.{v}')}", counts[v]]
            for v in VERDICTS
            if counts
        ]
    rows += [[words("norms"), ruleset.title] for ruleset in result.rulesets]
    rows += [[words("warnings"), warning] for warning in result.warnings]
    rows += [[words("assumptions"), assumption] for assumption in result.assumptions]
    rows += [[f"SHA-256: {file.name}", file.sha256] for file in result.inputs]
    return ReportTable(words("summary"), [words("indicator"), words("value")], rows)


def _findings(words: Words) -> ReportTable:
    headers = (
        "verdict ruleset rule clause basis subject id period "
        "indicator value limit margin flip refund reason"
    )
    names = {
        key: words(f"term.{key}")
        for key in (*VERDICTS, *words.result.indicators, "binding", "derived")
    }
    headings = {name: words.heading(name) for name in catalogue.indicators()}
    rows = [
        [
            names[f.verdict],
            f.ruleset,
            f.rule,
            f.clause,
            names[f.basis],
            names.get(f.subject) or words(f"term.{f.subject}"),
            f.id,
            f.period,
            headings.get(f.indicator or ""),
            figure_of(f) if f.bounds else f.value,
            f.limit,
            None if f.bounds else f.margin,
            f.flip_factor,
            words.refund(f) if f.bounds and f.refund_percent else f.refund_percent,
            f.reason,
        ]
        for f in words.result.findings
    ]
    return ReportTable(words("sheet_findings"), [words(key) for key in headers.split()], rows)


def _indicators(
    words: Words, title: str, kind: str, rows: list[tuple[str, str | None, Mapping[str, Any]]]
) -> ReportTable:
    present = {name for *_, figures in rows for name in figures}
    columns = [name for name in catalogue.indicators() if name in present]
    has_periods, has_bounds = any(period for _, period, _ in rows), "bounds" in present
    headers = [
        words(f"term.{kind}"),
        *[words("period")] * has_periods,
        *map(words.heading, columns),
    ]
    cells = [
        [
            words.zone(name) if kind == "zone" else name,
            *[period] * has_periods,
            *(NumberCell(column, figures) for column in columns),
            *[[words.heading(key) for key in figures.get("bounds", ())] or None] * has_bounds,
        ]
        for name, period, figures in (rows if columns else ())
    ]
    return ReportTable(title, headers + [words("only_bounds")] * has_bounds, cells)
