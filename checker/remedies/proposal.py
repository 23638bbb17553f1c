"""The whole search: single remedies, the plan, and advice on what is left."""

from dataclasses import dataclass

from checker.assessment.assessor import Assessment, Assessor
from checker.assessment.critical import ElementKey
from checker.language.messages import Language
from checker.model.project import Notes, Project
from checker.model.result import Advice, FindingKey, Plan, Remedy, Verdict
from checker.remedies.advice import design_advice, log_advice
from checker.remedies.assumptions import note_assumptions
from checker.remedies.budget import SearchBudget
from checker.remedies.checked import CheckedRemedy, unmended_findings
from checker.remedies.kinds import DEFINITIONS
from checker.remedies.plan.planner import make_plan
from checker.remedies.search import RemedySearch
from checker.remedies.wording import RemedyWording


@dataclass
class Proposal:
    """What to do about a project's failing findings."""

    # Alternatives, each checked alone on the project as it stands.
    remedies: list[Remedy]
    plan: Plan
    advice: list[Advice]
    # The project with the plan applied.
    improved: Project
    # The findings that the plan does not mend, each with the verdict that it then has.
    left_by_plan: dict[FindingKey, Verdict]
    # For each step of the plan: the critical failures whose harm it lessens.
    relieved: list[set[ElementKey]]


def propose(
    assessor: Assessor, start: Assessment, language: Language, notes: Notes, thorough: bool
) -> Proposal:
    """Search for remedies for the findings that fail in `start`, and put them into words.

    A thorough search, as in `improve`, has a far larger budget than that of `check`. What the
    search assumed is added to `notes`.
    """
    if not start.failing:
        return Proposal([], Plan(), [], improved=start.project, left_by_plan={}, relieved=[])

    budget = SearchBudget(assessor, start, thorough)
    search = RemedySearch(assessor, budget)
    plan, single_remedies = make_plan(search, start)
    alternatives = _worth_reporting(single_remedies, start)
    reported = [*alternatives, *plan.steps]

    mended: set[FindingKey] = set()
    for remedy in reported:
        mended.update(remedy.mended)
    advice = list(design_advice(assessor, start, single_remedies, mended, search, language))
    if assessor.log:
        advice += log_advice(start, assessor.log, language)
    if budget.rechecks:
        note_assumptions(start.project, reported, notes)

    wording = RemedyWording(assessor, start, language)
    return Proposal(
        remedies=[wording.describe(remedy) for remedy in alternatives],
        plan=wording.describe_plan(plan, budget),
        advice=advice,
        improved=plan.end.project,
        left_by_plan={
            key: plan.end.by_key[key].verdict if key in plan.end.by_key else "not_applicable"
            for key in unmended_findings(start, plan.end)
        },
        relieved=[_relieved_by(step) for step in plan.steps],
    )


def _worth_reporting(
    single_remedies: list[CheckedRemedy], start: Assessment
) -> list[CheckedRemedy]:
    """Return the remedies that mend a finding or are reported in any case, the best first."""

    def failures_left(remedy: CheckedRemedy) -> int:
        # One that mends nothing ranks as if every finding failed.
        return len(remedy.after.failing) if remedy.mended else len(start.findings)

    worthwhile = [
        remedy
        for remedy in single_remedies
        if remedy.mended or DEFINITIONS[remedy.kind].always_reported
    ]
    return sorted(worthwhile, key=failures_left)


def _relieved_by(step: CheckedRemedy) -> set[ElementKey]:
    """Return the failures that a step makes harmless, or that it eases by acting on them all."""
    before, after = step.before.critical.burdens, step.after.critical.burdens
    # Other works also lower a failure's count, by ending a finding that it only shared in.
    eases_any = step.kind in ("add_storage", "enlarge_pipes", "shorten_repair")
    return set(before - after) if eases_any else before.keys() - after.keys()
