"""The tables of a comparison, which its page and its workbook share."""

from collections.abc import Iterator
from typing import Any

from checker.model.result import Result
from checker.report.comparison.variants import (
    REMOVABLE_KINDS,
    FindingChange,
    Variant,
    VariantComparison,
)
from checker.report.figures import SubjectFigures, system_figures
from checker.report.findings import VERDICTS, group_by_rule
from checker.report.table import IndicatorCell, ReportTable, finding_value_cell
from checker.report.wording import ReportWording

_SYSTEM_ROWS = (
    "availability",
    "weakest_consumer",
    "mtbf_h",
    "mean_repair_h",
    "longest_interruption_h",
    "length_km",
    "least_free_head_m",
    "breaks",
    "planned_outages",
    "breaks_per_km_year",
    "interruptions",
    "interruption_hours",
)


def comparison_tables(words: ReportWording, comparison: VariantComparison) -> Iterator[ReportTable]:
    """Yield three tables with a column for each variant, and then each variant's changes."""
    yield _summary_table(words, comparison)
    yield _system_table(words, comparison)
    yield _failures_by_rule_table(words, comparison)
    for variant in comparison.variants[1:]:
        yield _changes_table(words, f"{words('broken')}: {variant.name}", variant.broken)
        yield _changes_table(words, f"{words('relaxed')}: {variant.name}", variant.relaxed)
        yield _changes_table(words, f"{words('mended')}: {variant.name}", variant.mended)


def describe_differing_facts(words: ReportWording, variant: Variant) -> list[str]:
    """Return a line such as "Category: II → III" for each fact that differs from the base's."""
    lines = []
    for fact in variant.differing_facts:
        if fact.key in REMOVABLE_KINDS:
            name = words(f"sheet_{fact.key}")
            before, after = words.plain(fact.before), "—"
        elif fact.key == "rulesets":
            name = words("norms")
            before, after = words.plain(fact.before), words.plain(fact.after)
        else:
            name = words.heading(fact.key)
            before, after = words.value(fact.key, fact.before), words.value(fact.key, fact.after)
        lines.append(f"{name}: {before} → {after}")
    return lines


def _variant_names(comparison: VariantComparison) -> list[str]:
    return [variant.name for variant in comparison.variants]


def _summary_table(words: ReportWording, comparison: VariantComparison) -> ReportTable:
    """Return each variant's verdict, its counts of findings, and how much it changed."""
    variants = comparison.variants
    rows: list[list[Any]] = [
        [words("verdict"), *(words.verdict(variant.verdict) for variant in variants)]
    ]
    for verdict in VERDICTS:
        rows.append([words(f"term.{verdict}"), *(variant.counts[verdict] for variant in variants)])

    # The base has no changes, so its cells in these rows are empty.
    others = variants[1:]
    rows.append([words("mended"), None, *(len(variant.mended) for variant in others)])
    rows.append([words("broken"), None, *(len(variant.broken) for variant in others)])
    rows.append([words("relaxed"), None, *(len(variant.relaxed) for variant in others)])
    facts_row: list[str | None] = [words("differing_facts"), None]
    for variant in others:
        lines = describe_differing_facts(words, variant)
        facts_row.append(", ".join(lines) if lines else None)
    rows.append(facts_row)
    return ReportTable(words("summary"), ["", *_variant_names(comparison)], rows)


def _system_table(words: ReportWording, comparison: VariantComparison) -> ReportTable:
    """Return the system's figures in each variant, leaving out those that no variant has."""
    systems = [_system_with_log_year(result) for result in comparison.results]
    rows = []
    for indicator in _SYSTEM_ROWS:
        if any(indicator in system for system in systems):
            cells = [IndicatorCell(indicator, system) for system in systems]
            rows.append([words.heading(indicator), *cells])
    headers = [words("indicator"), *_variant_names(comparison)]
    return ReportTable(words("term.system"), headers, rows)


def _system_with_log_year(result: Result) -> SubjectFigures:
    """Return the system's figures, with those of the log's year on top where there is a log."""
    system = system_figures(result)
    if result.operations is None:
        return system
    in_year: SubjectFigures = system["periods"][str(result.operations.year)]
    return system | in_year


def _failures_by_rule_table(words: ReportWording, comparison: VariantComparison) -> ReportTable:
    """Return the number of failures in each variant, for every rule that fails in any."""
    failure_counts = []
    # By the IDs of the ruleset and the rule.
    names: dict[tuple[str, str], str] = {}
    for result in comparison.results:
        counts = {}
        for group in group_by_rule(result):
            key = (group.ruleset.id, group.rule.id)
            counts[key] = group.counts.get("fail", 0)
            if counts[key]:
                norm = group.ruleset.short_title or group.ruleset.title
                names.setdefault(key, f"{norm}: {group.rule.requirement}")
        failure_counts.append(counts)
    # The cell is empty, and not 0, where a variant has no finding of the rule.
    rows = [[name, *(counts.get(key) for counts in failure_counts)] for key, name in names.items()]
    headers = [words("requirement"), *_variant_names(comparison)]
    return ReportTable(words("failures_by_rule"), headers, rows)


def _changes_table(words: ReportWording, title: str, changes: list[FindingChange]) -> ReportTable:
    """Return a row for each changed finding, with its value before and after."""
    rows = []
    for change in changes:
        before, after = change.before, change.after
        finding = after if after else before
        assert finding is not None
        rows.append(
            [
                words.requirement(finding),
                words.finding_subject(finding),
                finding_value_cell(before) if before else None,
                finding_value_cell(after) if after else None,
                IndicatorCell(finding.indicator, {finding.indicator: finding.limit})
                if finding.indicator
                else None,
                words.verdict(after.verdict if after else "not_applicable"),
            ]
        )
    headers = words.each("requirement", "subject", "before", "after", "limit", "verdict")
    return ReportTable(title, headers, rows)
