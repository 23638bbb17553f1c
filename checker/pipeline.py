"""The whole job: a project to its result."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from checker.assembly import assemble_result
from checker.assessment.assessor import Assessor
from checker.assessment.explanation import explain
from checker.causes.finding import find_causes
from checker.causes.telling import tell_causes
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.dispatch import Progress
from checker.hydraulics.workers.pool import pool_for
from checker.language.messages import LANGUAGES, Language, Message, system_language
from checker.model.problems import InputError, Place
from checker.model.project import Notes, Project
from checker.model.result import Result
from checker.reliability.log.analysis import analyse_log
from checker.remedies.proposal import propose
from checker.rules.answers import refuse_idle_answers, with_answers
from checker.rules.loading import load_rulesets
from checker.rules.ruleset import Ruleset


def check(
    project: Project,
    *,
    rulesets: Sequence[str] | None = None,
    language: Language | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Result:
    """Check a project against its rulesets, or against the IDs and files given in their place.

    Hydraulic states are solved on `jobs` processes (all cores by default), or on a Dask scheduler.
    Raises InputError for a faulty ruleset or argument, and SolverError if a worker is lost.
    """
    _refuse_bad_arguments(project, rulesets, language, jobs)
    result, _ = run(project, rulesets, language, jobs, scheduler)
    return result


def _refuse_bad_arguments(
    project: object, rulesets: object, language: object, jobs: object
) -> None:
    """Explain a caller's likely slips, which would otherwise fail far from their cause."""
    place = Place("check()")
    if not isinstance(project, Project):
        raise InputError.at(place.at("project"), "error.expected_project")
    if isinstance(rulesets, str | Path):
        raise InputError.at(place.at("rulesets"), "error.expected_rulesets", value=str(rulesets))
    if language and language not in LANGUAGES:
        hint = Message("error.known", words=LANGUAGES)
        raise InputError.at(place.at("language"), "error.unknown_value", value=language, hint=hint)
    if isinstance(jobs, int) and jobs < 0:
        raise InputError.at(place.at("jobs"), "error.at_least", value=jobs, bound=1)


def run(
    project: Project,
    names: Sequence[str] | None,
    language: Language | None,
    jobs: int | None,
    scheduler: str | None,
    progress: Progress | None = None,
    thorough: bool = False,
) -> tuple[Result, Project]:
    """Check a project and search for remedies. Return the result, and the improved project.

    `names` replaces the project's rulesets. `thorough` gives the search the budget of `improve`.
    """
    language = language or project.language or system_language()
    today = date.today()
    notes = Notes()
    rulesets = with_answers(_rulesets_to_apply(project, names), project, names is not None, notes)
    with pool_for(jobs, scheduler) as pool:
        assessor = Assessor(rulesets, Solver(pool, progress), analyse_log(project, today))
        assessment = assessor.assess(project, language)
        refuse_idle_answers(project, rulesets, assessment.findings)
        # The solver still holds the project's own model, which the charts of causes need.
        drafts = find_causes(assessor, assessment)
        proposal = propose(assessor, assessment, language, notes, thorough)
    explanation = explain(assessor, assessment, notes, language, today)
    causes = tell_causes(drafts, assessor, assessment, proposal, language)
    result = assemble_result(assessment, explanation, proposal, causes, language, today)
    return result, proposal.improved


def _rulesets_to_apply(project: Project, names: Sequence[str] | None) -> list[Ruleset]:
    if names is None:
        return load_rulesets(project.rulesets, project.origin.folder, project.origin.rulesets_place)
    return load_rulesets([str(name) for name in names], Path(), Place("--ruleset"))
