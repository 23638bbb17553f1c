"""The terminal: plain text, errors with their exit status, and a progress bar."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from pathlib import Path
from typing import TextIO

import typer

from checker.hydraulics.workers.pool import Progress
from checker.language.messages import Language, say, system_language
from checker.model.problems import SolverError, UserError

# What a console's code page may lack, spelt with what every page has.
_PLAIN_SPELLINGS = str.maketrans(
    dict(zip("іІїЇєЄґҐ’«»“”—–−·×ⱼ₀³²⁻⁰¹⁴⁵⁶⁷⁸⁹…", 'iIiIеЕгГ\'""""---*xj032-01456789.', strict=True))
    | {"≤": "<=", "≥": ">=", "→": "->", "∞": "inf", "№": "No"}
)


class Exit(IntEnum):
    """Exit statuses. A crash has its own, so that no script takes it for a verdict."""

    PASS = 0
    FAIL = 1
    BAD_INPUT = 2
    INCOMPLETE = 3
    CRASH = 4
    INTERRUPTED = 130


class LanguageOption(StrEnum):
    """The values of `--lang`."""

    UK = "uk"
    RU = "ru"
    EN = "en"


@dataclass
class LanguageChoice:
    """The language of messages: the one asked for, then the project's, then the desktop's."""

    asked: Language | None
    of_project: Language | None = None

    @property
    def language(self) -> Language:
        """The language to use now."""
        return self.asked or self.of_project or system_language()


def show(text: str, *, error: bool = False) -> None:
    """Print text as it is, on a console of any encoding."""
    stream = sys.stderr if error else sys.stdout
    if stream is None:
        return
    encoding = stream.encoding or "utf-8"
    lacking = {c for c in set(text) if not c.encode(encoding, "ignore")}
    text = text.translate({ord(c): _PLAIN_SPELLINGS.get(ord(c), "?") for c in lacking})
    # A full disk, or a reader that has gone as `head` does, must not cost the report or the status.
    try:
        print(text.encode(encoding, "replace").decode(encoding), file=stream, flush=True)
    except (OSError, ValueError) as fault:
        _discard(stream)
        setattr(sys, "stderr" if error else "stdout", io.StringIO())
        if not error and not isinstance(fault, BrokenPipeError):
            show(say(system_language(), "cli.no_terminal", cause=str(fault)), error=True)


def _discard(stream: TextIO) -> None:
    """Text left in a broken stream's buffer would fail again at exit, and change the status."""
    with suppress(OSError, ValueError), Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


@contextmanager
def explained(asked: LanguageOption | None) -> Iterator[LanguageChoice]:
    """Turn an error that a user can mend into words and an exit status."""
    language_choice = LanguageChoice(asked.value if asked else None)
    try:
        yield language_choice
    except UserError as error:
        language_choice.of_project = language_choice.of_project or error.language
        show(error.render(language_choice.language), error=True)
        raise typer.Exit(Exit.CRASH if isinstance(error, SolverError) else Exit.BAD_INPUT) from None
    except KeyboardInterrupt:
        show(say(language_choice.language, "cli.interrupted"), error=True)
        raise typer.Exit(Exit.INTERRUPTED) from None


@contextmanager
def progress_bar(language: Language) -> Iterator[Progress | None]:
    """A bar with the time left, where a person is watching. It appears with the first solve."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import console, progress

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    title = (
        say(language, "cli.solving")
        .encode(sys.stderr.encoding, "replace")
        .decode(sys.stderr.encoding)
    )
    bar = progress.Progress(title, *columns, console=console.Console(stderr=True), transient=True)
    task = bar.add_task("")

    def update(done: int, total: int) -> None:
        bar.start()
        if done == 0:
            bar.reset(task)
        bar.update(task, completed=done, total=total)

    try:
        yield update
    finally:
        bar.stop()
