"""The whole search: single measures, the plan, and advice on what is left."""

from dataclasses import dataclass

from checker.assessment.assessor import Assessment, Assessor
from checker.catalogue import Materials
from checker.language.messages import Language, Message
from checker.model.project import Notes, Project
from checker.model.result import Advice, Plan, Remedy
from checker.remedies.advice import design_advice, log_advice
from checker.remedies.budget import Budget
from checker.remedies.planner import plan_steps
from checker.remedies.search import Search
from checker.remedies.wording import remedy_of

_USES_NEW_PIPES = ("replace_pipes", "close_ring", "double_main")


@dataclass
class Proposal:
    """What to do, and the project with the plan applied."""

    remedies: list[Remedy]
    plan: Plan
    advice: list[Advice]
    improved: Project


def propose(
    assessor: Assessor, start: Assessment, language: Language, notes: Notes, thorough: bool
) -> Proposal:
    """Search within the budget of a check, or the far larger one of `improve`."""
    if not start.failing:
        return Proposal([], Plan(), [], start.project)
    search = Search(assessor, Budget(assessor, start, thorough))
    trials = list(search.trials(start))
    steps = plan_steps(search, start, trials)
    offered = [trial for trial in trials if trial.mended or trial.change.action == "move_source"]
    offered.sort(
        key=lambda trial: len(trial.after.failing) if trial.mended else len(start.findings)
    )
    variants = [start, *(step.after for step in steps)]
    plan = Plan(
        [
            remedy_of(step, before, start, language)
            for step, before in zip(steps, variants, strict=False)
        ],
        search.budget.rechecks,
        search.budget.cut_short,
        start.project.remedies.currency,
    )
    mended = {key for trial in (*offered, *steps) for key in trial.mended}
    advice = list(design_advice(start, trials, mended, search, language))
    if assessor.log:
        advice += log_advice(start, assessor.log, language)
    if search.budget.rechecks:
        _note_bounds(start.project, {t.change.action for t in (*offered, *steps)}, notes)
    remedies = [remedy_of(trial, start, start, language) for trial in offered]
    return Proposal(remedies, plan, advice, variants[-1].project)


def _note_bounds(project: Project, actions: set[str], notes: Notes) -> None:
    bounds = project.remedies
    defaults = [
        Message("term.setting", key=key, value=getattr(bounds, key))
        for key in type(bounds).model_fields
        if key not in (*bounds.model_fields_set, "exclude", "prices", "currency")
    ]
    if defaults:
        notes.assume("assume.bounds", settings=defaults)
    if actions & set(_USES_NEW_PIPES) and project.network:
        materials = Materials(project.materials)
        key = materials.key(bounds.material) or bounds.material
        law = materials.laws[key]
        source = law.source or Message("term.project_file")
        notes.assume(
            "assume.new_pipes", material=materials.title(key), law=law.formula, source=source
        )
