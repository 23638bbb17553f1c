"""The whole search: single remedies, the plan, and advice on what is left."""

from dataclasses import dataclass

from checker.assessment.assessor import Assessment, Assessor
from checker.catalogue import Materials
from checker.language.messages import Language, Message
from checker.model.project import Notes, Project
from checker.model.remedies import Bounds
from checker.model.result import Advice, FindingKey, Plan, Remedy
from checker.remedies.advice import design_advice, log_advice
from checker.remedies.budget import SearchBudget
from checker.remedies.checked import CheckedRemedy
from checker.remedies.kinds import DEFINITIONS
from checker.remedies.planner import make_plan
from checker.remedies.search import RemedySearch
from checker.remedies.wording import describe_remedy

# Keys of `Bounds` that assume nothing when a project leaves them out.
_KEYS_WITHOUT_ASSUMPTION = ("exclude", "prices", "currency")


@dataclass
class Proposal:
    """What to do about a project's failing findings."""

    # Alternatives, each checked alone on the project as it stands.
    remedies: list[Remedy]
    plan: Plan
    advice: list[Advice]
    # The project with the plan applied.
    improved: Project


def propose(
    assessor: Assessor, start: Assessment, language: Language, notes: Notes, thorough: bool
) -> Proposal:
    """Search for remedies for the findings that fail in `start`, and put them into words.

    A thorough search, as in `improve`, has a far larger budget than that of `check`. What the
    search assumed is added to `notes`.
    """
    if not start.failing:
        return Proposal(remedies=[], plan=Plan(), advice=[], improved=start.project)

    budget = SearchBudget(assessor, start, thorough)
    search = RemedySearch(assessor, budget)
    single_remedies = search.find_remedies(start)
    plan = make_plan(search, start, single_remedies)
    alternatives = _worth_reporting(single_remedies, start)
    reported = [*alternatives, *plan]

    mended: set[FindingKey] = set()
    for remedy in reported:
        mended.update(remedy.mended)
    advice = list(design_advice(start, single_remedies, mended, search, language))
    if assessor.log:
        advice += log_advice(start, assessor.log, language)

    if budget.rechecks:
        _note_default_bounds(start.project.remedies, notes)
        uses_new_material = any(DEFINITIONS[remedy.kind].uses_new_material for remedy in reported)
        if uses_new_material and start.project.network:
            _note_new_material(start.project, notes)

    return Proposal(
        remedies=[describe_remedy(remedy, start, start, language) for remedy in alternatives],
        plan=_describe_plan(plan, start, budget, language),
        advice=advice,
        improved=plan[-1].after.project if plan else start.project,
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


def _describe_plan(
    plan: list[CheckedRemedy], start: Assessment, budget: SearchBudget, language: Language
) -> Plan:
    """Put a plan into words, each remedy against the variant that the one before it left."""
    described = []
    before = start
    for remedy in plan:
        described.append(describe_remedy(remedy, before, start, language))
        before = remedy.after
    return Plan(
        steps=described,
        rechecks=budget.rechecks,
        cut_short=budget.cut_short,
        currency=start.project.remedies.currency,
    )


def _note_default_bounds(bounds: Bounds, notes: Notes) -> None:
    """List the bounds that the project does not state, with the values that were used."""
    defaults = [
        Message("term.setting", key=key, value=getattr(bounds, key))
        for key in Bounds.model_fields
        if key not in bounds.model_fields_set and key not in _KEYS_WITHOUT_ASSUMPTION
    ]
    if defaults:
        notes.assume("assume.bounds", settings=defaults)


def _note_new_material(project: Project, notes: Notes) -> None:
    """Say what new pipes are made of, and where their failure rate comes from."""
    materials = Materials(project.materials)
    key = materials.key(project.remedies.material) or project.remedies.material
    law = materials.laws[key]
    source = law.source or Message("term.project_file")
    notes.assume("assume.new_pipes", material=materials.title(key), law=law.formula, source=source)
