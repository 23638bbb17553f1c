"""The content of a comparison."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

from checker.report.comparison import REMOVABLE, Shift, Variant, VariantComparison
from checker.report.groups import VERDICTS, by_rule
from checker.report.sections.blocks import strictest_limit
from checker.report.sections.log import month_names, month_periods
from checker.report.table import NumberCell, ReportTable, figure_of
from checker.report.words import Words

_SYSTEM = (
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
_OVERLAID = ("availability", "design_supply_probability", "minimum_supply_probability")


def content(comparison: VariantComparison, words: Words) -> dict[str, Any]:
    """What the page's template needs."""
    return {
        "variants": list(zip(comparison.variants, comparison.results, strict=True)),
        "tables": [table for table in tables(comparison, words) if table.rows],
        "charts": list(_charts(comparison, words)),
    }


def tables(comparison: VariantComparison, words: Words) -> Iterator[ReportTable]:
    """Verdicts, indicators and rules side by side, then each variant's changes."""
    variants, results = comparison.variants, comparison.results
    names = [variant.name for variant in variants]
    rows: list[list[Any]] = [
        [words("verdict"), *(words.verdict(variant.verdict) for variant in variants)]
    ]
    rows += [
        [words(f"term.{verdict}"), *(v.counts[verdict] for v in variants)] for verdict in VERDICTS
    ]
    rows += [
        [words(key), None, *(len(getattr(v, key)) for v in variants[1:])]
        for key in ("mended", "broken", "relaxed")
    ]
    differing = (", ".join(fact_texts(variant, words)) or None for variant in variants[1:])
    rows.append([words("differing_facts"), None, *differing])
    yield ReportTable(words("summary"), ["", *names], rows)
    systems = []
    for result in results:
        system = result.indicators["system"]["system"]
        systems.append(
            system | system["periods"][str(result.operations.year)] if result.operations else system
        )
    present = [name for name in _SYSTEM if any(name in system for system in systems)]
    rows = [
        [words.heading(name), *(NumberCell(name, system) for system in systems)] for name in present
    ]
    yield ReportTable(words("term.system"), [words("indicator"), *names], rows)
    failures = [
        {f"{g.ruleset.id}, {g.rule.id}": Counter(dict(g.counts))["fail"] for g in by_rule(result)}
        for result in results
    ]
    rules = dict.fromkeys(rule for counts in failures for rule, count in counts.items() if count)
    yield ReportTable(
        words("failures_by_rule"),
        [words("rule"), *names],
        [[r, *(c.get(r) for c in failures)] for r in rules],
    )
    for variant in variants[1:]:
        for key in ("broken", "relaxed", "mended"):
            headers = [
                words(header)
                for header in ("rule", "subject", "before", "after", "limit", "verdict")
            ]
            yield ReportTable(
                f"{words(key)}: {variant.name}",
                headers,
                [_shift_row(s, words) for s in getattr(variant, key)],
            )


def fact_texts(variant: Variant, words: Words) -> list[str]:
    """Each fact that differs from the first variant's, with both values."""
    texts = []
    for fact in variant.differing_facts:
        if fact.key in REMOVABLE:
            name, before, after = words(f"sheet_{fact.key}"), words.plain(fact.before), "—"
        elif fact.key == "rulesets":
            name, before, after = words("norms"), words.plain(fact.before), words.plain(fact.after)
        else:
            name = words.heading(fact.key)
            before, after = words.value(fact.key, fact.before), words.value(fact.key, fact.after)
        texts.append(f"{name}: {before} → {after}")
    return texts


def _shift_row(shift: Shift, words: Words) -> list[Any]:
    finding = shift.after or shift.before
    assert finding is not None
    before, after = (figure_of(side) if side else None for side in shift)
    verdict = words.verdict(shift.after.verdict if shift.after else "not_applicable")
    subject = words.subject(finding.subject, finding.id, finding.period)
    return [f"{finding.ruleset}, {finding.rule}", subject, before, after, finding.limit, verdict]


def _charts(comparison: VariantComparison, words: Words) -> Iterator[object]:
    from checker.report.drawing import charts

    named = {
        variant.name: result
        for variant, result in zip(comparison.variants, comparison.results, strict=True)
    }
    for kind in ("consumer", "facility"):
        first = comparison.results[0].indicators.get(kind, {})
        for indicator in _OVERLAID:
            order = sorted(
                (name for name in first if indicator in first[name]),
                key=lambda n: first[n][indicator],
            )
            if order:
                series = {
                    label: [
                        result.indicators.get(kind, {}).get(name, {}).get(indicator, math.nan)
                        for name in order
                    ]
                    for label, result in named.items()
                }
                limit = strictest_limit(words, kind, None, indicator)
                caption = f"{words.heading(indicator)}: {words(f'sheet_{kind}').lower()}"
                yield charts.probability_chart(words, caption, order, series, limit)
    for indicator in ("breaks", "interruption_hours"):
        series = {
            label: [
                result.indicators["system"]["system"]["periods"][p][indicator]
                for p in month_periods(log.year)
            ]
            for label, result in named.items()
            if (log := result.operations)
        }
        if series:
            yield charts.bar_chart(words, words.heading(indicator), month_names(words), series, {})
