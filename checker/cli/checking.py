"""The commands that check projects: `check`, `improve` and `compare`."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import Exit, LanguageChoice, explained, progress_bar, show
from checker.cli.options import (
    JobsParameter,
    LanguageParameter,
    ProjectParameter,
    RulesetsParameter,
    SchedulerParameter,
)
from checker.language.messages import Language, Message, say
from checker.model.problems import OutputError, UserError
from checker.model.project import Project
from checker.model.result import Result
from checker.pipeline import run
from checker.reading.project import load_project
from checker.reading.yaml.ruleset_files import find_ruleset
from checker.report.comparison.variants import compare_results
from checker.report.output import check_ending, write_comparison, write_report
from checker.report.terminal.summary import check_summary, comparison_summary, plan_summary
from checker.resources import RULESETS
from checker.rules.loading import load_ruleset
from checker.writing.files import refuse_inputs
from checker.writing.own_folder import refuse_others_files
from checker.writing.project_folder import write_project

_EXIT_STATUSES = {"pass": Exit.PASS, "fail": Exit.FAIL, "incomplete": Exit.INCOMPLETE}
_OUTPUT_HELP = ".html, .pdf, .json or .xlsx. May be repeated."


def check(
    project: ProjectParameter,
    outputs: Annotated[
        list[Path] | None, typer.Option("--output", "-o", metavar="FILE", help=_OUTPUT_HELP)
    ] = None,
    lang: LanguageParameter = None,
    rulesets: RulesetsParameter = None,
    jobs: JobsParameter = None,
    scheduler: SchedulerParameter = None,
) -> None:
    """Check a project. Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete."""
    outputs = outputs or []
    with explained(lang) as language_choice:
        loaded = _load_for_outputs(project, outputs, language_choice)
        language = language_choice.language
        # A wrong ending is refused before the check, which may take minutes.
        for output in outputs:
            check_ending(output)
        with progress_bar(language) as progress:
            result, _ = run(loaded, rulesets or None, language, jobs, scheduler, progress)
        show(check_summary(result))
        _write_outputs(outputs, partial(write_report, result), language)
    raise typer.Exit(_EXIT_STATUSES[result.verdict])


def improve(
    project: ProjectParameter,
    folder: Annotated[
        Path, typer.Option("--output", "-o", metavar="FOLDER", help="For the new project.")
    ],
    lang: LanguageParameter = None,
    jobs: JobsParameter = None,
    scheduler: SchedulerParameter = None,
) -> None:
    """Write a new project with the suggested plan applied. The input stays as it is."""
    with explained(lang) as language_choice:
        loaded = _load_for_outputs(project, [folder / "project.yaml"], language_choice)
        language = language_choice.language
        refuse_others_files(folder)
        _refuse_unread_input(loaded)
        with progress_bar(language) as progress:
            result, improved = run(loaded, None, language, jobs, scheduler, progress, thorough=True)
        show(plan_summary(result))
        written = write_project(improved, _users_ruleset_files(loaded), folder, result.input_paths)
        show(say(language, "cli.written", path=str(written)))


def compare(
    projects: Annotated[
        list[Path], typer.Argument(metavar="PROJECT PROJECT...", help="The first is the base.")
    ],
    outputs: Annotated[
        list[Path], typer.Option("--output", "-o", metavar="FILE", help=_OUTPUT_HELP)
    ],
    lang: LanguageParameter = None,
    rulesets: RulesetsParameter = None,
    jobs: JobsParameter = None,
    scheduler: SchedulerParameter = None,
) -> None:
    """Show variants or years side by side."""
    with explained(lang) as language_choice:
        if len(projects) < 2:
            raise UserError(Message("error.compare_needs_two"))
        loaded = [_load_for_outputs(path, outputs, language_choice) for path in projects]
        language = language_choice.language
        for output in outputs:
            check_ending(output)
        results: list[Result] = []
        for project in loaded:
            with progress_bar(language) as progress:
                result, _ = run(project, rulesets or None, language, jobs, scheduler, progress)
            results.append(result)
        comparison = compare_results(results, [str(path) for path in projects])
        show(comparison_summary(comparison))
        _write_outputs(outputs, partial(write_comparison, comparison), language)


def _load_for_outputs(
    path: Path, outputs: Sequence[Path], language_choice: LanguageChoice
) -> Project:
    """Load a project, and refuse any output that would overwrite one of its files.

    The first project that states a language sets that of the messages, unless `--lang` is given.
    """
    project = load_project(path)
    if not language_choice.of_project:
        language_choice.of_project = project.language
    for output in outputs:
        refuse_inputs(output, project.origin.hashes)
    return project


def _write_outputs(
    outputs: Sequence[Path], write: Callable[[Path], None], language: Language
) -> None:
    """Write each output. One that fails, as a PDF does without Pango, does not stop the others."""
    any_failed = False
    for output in outputs:
        try:
            write(output)
            show(say(language, "cli.written", path=str(output)))
        except OutputError as error:
            show(error.render(language), error=True)
            any_failed = True
    if any_failed:
        raise typer.Exit(Exit.BAD_INPUT)


def _refuse_unread_input(project: Project) -> None:
    """Refuse to improve a project with unread input, unless that input is in the log.

    The new project's tables would lack what was not read, and so could pass without it.
    """
    for entry in project.origin.account.entries:
        if entry.section not in (None, "log"):
            raise UserError(Message("error.improve_unread", entry=entry.sentence))


def _users_ruleset_files(project: Project) -> dict[str, list[Path]]:
    """Return the files of each of a project's rulesets, but for those that the program ships."""
    origin = project.origin
    files_by_ruleset = {}
    for name in project.rulesets:
        ruleset = load_ruleset(find_ruleset(name, origin.folder, origin.rulesets_place))
        files_by_ruleset[name] = [
            file for file in ruleset.files if file.parent != RULESETS.resolve()
        ]
    return files_by_ruleset
