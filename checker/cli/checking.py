"""`check`, `improve` and `compare`."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import Exit, LanguageChoice, explained, progress_bar, show
from checker.cli.options import Jobs, Lang, ProjectPath, Rulesets, Scheduler
from checker.language.messages import Message, say
from checker.model.problems import OutputError, UserError
from checker.model.project import Project
from checker.model.result import Result
from checker.pipeline import run
from checker.reading.project import load_project
from checker.reading.yaml.ruleset_files import find_ruleset
from checker.report.comparison import comparison_of
from checker.report.output import check_ending, write_comparison, write_report
from checker.report.terminal import summary as terminal
from checker.resources import RULESETS
from checker.rules.loading import load_ruleset
from checker.writing.files import refuse_inputs
from checker.writing.own_folder import refuse_others_files
from checker.writing.project_folder import write_project

_STATUS = {"pass": Exit.PASS, "fail": Exit.FAIL, "incomplete": Exit.INCOMPLETE}


def _load(path: Path, outputs: Sequence[Path], language_choice: LanguageChoice) -> Project:
    project = load_project(path)
    language_choice.of_project = language_choice.of_project or project.language
    for output in outputs:
        refuse_inputs(output, project.origin.hashes)
    return project


def _write_each(
    outputs: Sequence[Path], write: Callable[[Path], None], language_choice: LanguageChoice
) -> None:
    """One output that fails, as a PDF does without Pango, does not stop the others."""
    failed = False
    for output in outputs:
        try:
            write(output)
            show(say(language_choice.language, "cli.written", path=str(output)))
        except OutputError as error:
            show(error.render(language_choice.language), error=True)
            failed = True
    if failed:
        raise typer.Exit(Exit.BAD_INPUT)


def check(
    project: ProjectPath,
    outputs: Annotated[
        list[Path] | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help=".html, .pdf, .json or .xlsx. May be repeated."
        ),
    ] = None,
    lang: Lang = None,
    rulesets: Rulesets = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Check a project. Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete."""
    outputs = outputs or []
    with explained(lang) as language_choice:
        loaded = _load(project, outputs, language_choice)
        for output in outputs:
            check_ending(output)
        with progress_bar(language_choice.language) as progress:
            result, _ = run(
                loaded, rulesets or None, language_choice.language, jobs, scheduler, progress
            )
        show(terminal.summary(result))
        _write_each(outputs, partial(write_report, result), language_choice)
    raise typer.Exit(_STATUS[result.verdict])


def improve(
    project: ProjectPath,
    folder: Annotated[
        Path, typer.Option("--output", "-o", metavar="FOLDER", help="For the new project.")
    ],
    lang: Lang = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Write a new project with the suggested plan applied. The input stays as it is."""
    with explained(lang) as language_choice:
        loaded = _load(project, [folder / "project.yaml"], language_choice)
        refuse_others_files(folder)
        _refuse_unread(loaded)
        with progress_bar(language_choice.language) as progress:
            result, improved = run(
                loaded, None, language_choice.language, jobs, scheduler, progress, thorough=True
            )
        show(terminal.plan(result))
        origin, own_files = loaded.origin, {}
        for name in loaded.rulesets:
            files = load_ruleset(find_ruleset(name, origin.folder, origin.rulesets_place)).files
            own_files[name] = [file for file in files if file.parent != RULESETS.resolve()]
        written = write_project(improved, own_files, folder, result.input_paths)
        show(say(language_choice.language, "cli.written", path=str(written)))


def _refuse_unread(project: Project) -> None:
    """The new project's tables would lack what was not read, and so would pass without it."""
    for entry in project.origin.account.entries:
        if entry.section not in (None, "log"):
            raise UserError(Message("error.improve_unread", entry=entry.sentence))


def compare(
    projects: Annotated[
        list[Path], typer.Argument(metavar="PROJECT PROJECT...", help="The first is the base.")
    ],
    outputs: Annotated[
        list[Path],
        typer.Option(
            "--output", "-o", metavar="FILE", help=".html, .pdf, .json or .xlsx. May be repeated."
        ),
    ],
    lang: Lang = None,
    rulesets: Rulesets = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Show variants or years side by side."""
    with explained(lang) as language_choice:
        if len(projects) < 2:
            raise UserError(Message("error.compare_needs_two"))
        loaded = [_load(project, outputs, language_choice) for project in projects]
        for output in outputs:
            check_ending(output)
        results: list[Result] = []
        for project in loaded:
            with progress_bar(language_choice.language) as progress:
                results.append(
                    run(
                        project,
                        rulesets or None,
                        language_choice.language,
                        jobs,
                        scheduler,
                        progress,
                    )[0]
                )
        comparison = comparison_of(results, [str(path) for path in projects])
        show(terminal.comparison(comparison))
        _write_each(outputs, partial(write_comparison, comparison), language_choice)
