"""What `check`, `improve` and `compare` print."""

from collections import Counter

from checker.model.result import Result, Verdict
from checker.report.comparison import VariantComparison
from checker.report.groups import VERDICTS, by_rule, counts_by_basis, worst_groups
from checker.report.sections.compared import fact_texts
from checker.report.words import Words

_RULES_SHOWN = 6


def _counted(counts: Counter[Verdict], words: Words) -> str:
    shown = (v for v in VERDICTS if counts[v] or v == "manual")
    return ", ".join(f"{words(f'term.{verdict}').lower()}: {counts[verdict]}" for verdict in shown)


def summary(result: Result) -> str:
    """The verdict, the counts, what is wrong, and what to do first."""
    words, groups = Words(result), by_rule(result)
    lines = [f"{words.plain(result.name)}: {words(f'term.{result.verdict}').upper()}"]
    lines += [
        f"  {words(f'{basis}_limits')}: {_counted(counts, words)}"
        for basis, counts in counts_by_basis(result).items()
        if counts
    ]
    lines += [f"! {warning}" for warning in result.warnings]
    verdicts: tuple[Verdict, ...] = ("fail", "not_checked")
    for verdict in verdicts:
        chosen = worst_groups(groups, verdict)
        lines += ["", f"{words(f'term.{verdict}')}:"] * bool(chosen)
        for group in chosen[:_RULES_SHOWN]:
            worst, count = group.worst, dict(group.counts)[verdict]
            where = words.subject(worst.subject, worst.id, worst.period)
            rule = words.plain([worst.ruleset, worst.rule])
            lines.append(f"  {rule}{f' ({count}); {where}' if worst.id else ''}. {worst.reason}")
        if len(chosen) > _RULES_SHOWN:
            lines.append(f"  {words('cli.more_rules', count=len(chosen) - _RULES_SHOWN)}")
    if result.plan.steps:
        lines += ["", f"{words('do_first')}: {result.plan.steps[0].description}"]
    if result.plan.cut_short:
        lines.append(words("cut_short"))
    lines += ["", words("cli.notes", count=len(result.assumptions))] * bool(result.assumptions)
    return "\n".join(lines)


def plan(result: Result) -> str:
    """The steps, with the failures left after each."""
    words = Words(result)
    failures = sum(finding.verdict == "fail" for finding in result.findings)
    if not failures:
        return words("cli.nothing_to_mend")
    lines = [words("failures_now", count=failures)]
    for number, step in enumerate(result.plan.steps, 1):
        lines.append(f"{number}. {step.description}")
        left = f"{words('failures_left')}: {step.failures_left}"
        lines.append(f"   {words('cost')}: {words.cost(step)}. {left}.")
        lines += [f"   {words('worsens', count=len(step.worsens))}"] * bool(step.worsens)
        lines += [f"   {problem}" for problem in step.new_problems]
    lines += [
        a.description for a in result.advice if result.findings[a.findings[0]].subject != "zone"
    ]
    lines += [words("past_note")] * any(
        f.subject == "zone" and f.verdict == "fail" for f in result.findings
    )
    return "\n".join([*lines, words("plan_note")])


def comparison(compared: VariantComparison) -> str:
    """Each variant's verdict, and what it mended and broke."""
    words, lines = Words(compared.results[0]), []
    for variant, result in zip(compared.variants, compared.results, strict=True):
        counts = _counted(variant.counts, words)
        lines.append(
            f"{words.plain(variant.name)}: {words(f'term.{result.verdict}').upper()} ({counts})"
        )
        if result is not compared.results[0]:
            shifts = {"mended": variant.mended, "broken": variant.broken}
            if variant.relaxed:
                shifts["relaxed"] = variant.relaxed
            lines += [f"  {words(key)}: {len(found)}" for key, found in shifts.items()]
            lines += [f"  ! {text}" for text in fact_texts(variant, words)]
    return "\n".join(lines)
