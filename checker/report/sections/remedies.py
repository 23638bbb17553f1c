"""The plan as a table."""

from checker.model.result import Remedy
from checker.report.table import ReportTable
from checker.report.words import Words


def side_effects(words: Words, remedy: Remedy) -> list[str]:
    """What a remedy makes worse, and whether a smaller one may do."""
    worsened = [words.result.findings[position] for position in remedy.worsens]
    named = [f"{f.rule} ({words.subject(f.subject, f.id, f.period)})" for f in worsened]
    sentences = [f"{words('worsens', count=len(named))} {words.plain(named)}."] if named else []
    return [*sentences, *remedy.new_problems, *([] if remedy.least else [words("not_least")])]


def plan_table(words: Words) -> ReportTable:
    """Each step with its cost and the failures that it leaves."""
    steps = words.result.plan.steps
    rows = [
        [
            number,
            " ".join([step.description, *side_effects(words, step)]),
            words.cost(step),
            step.failures_left,
        ]
        for number, step in enumerate(steps, 1)
    ]
    costs = [step.cost for step in steps if step.cost is not None]
    total = (
        words("total_cost", cost=words.money(sum(costs)))
        if steps and len(costs) == len(steps)
        else ""
    )
    headers = [words(key) for key in ("step", "measure", "cost", "failures_left")]
    return ReportTable(words("plan"), headers, rows, f"{words('plan_note')} {total}".strip())
