"""The section on remedies: the plan, and what each remedy makes worse."""

from checker.model.result import Remedy
from checker.report.table import ReportTable
from checker.report.wording import ReportWording


def plan_table(words: ReportWording) -> ReportTable:
    """Return each remedy of the plan, with its cost and the failures that it leaves."""
    remedies = words.result.plan.steps
    rows = []
    for number, remedy in enumerate(remedies, start=1):
        description = " ".join([remedy.description, *side_effects(words, remedy)])
        rows.append([number, description, words.cost(remedy), remedy.failures_left])

    # A total that left out some remedies would mislead, so it needs every cost.
    costs = [remedy.cost for remedy in remedies if remedy.cost is not None]
    total = ""
    if remedies and len(costs) == len(remedies):
        total = words("total_cost", cost=words.money(sum(costs)))
    headers = words.each("step", "measure", "cost", "failures_left")
    return ReportTable(words("plan"), headers, rows, note=f"{words('plan_note')} {total}".strip())


def side_effects(words: ReportWording, remedy: Remedy) -> list[str]:
    """Return sentences on what a remedy makes worse, and on whether a smaller one may do."""
    sentences = []
    if remedy.worsens:
        findings = [words.result.findings[position] for position in remedy.worsens]
        names = [f"{finding.rule} ({words.finding_subject(finding)})" for finding in findings]
        sentences.append(f"{words('worsens', count=len(names))} {words.plain(names)}.")
    sentences += remedy.new_problems
    if not remedy.least:
        sentences.append(words("not_least"))
    return sentences
