"""The terminal: plain text, errors with their exit status, and a progress bar."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

import typer

from checker.hydraulics.workers.dispatch import Progress, Stage
from checker.language.messages import LANGUAGES, Language, say, system_language
from checker.model.problems import SolverError, UserError

# Stand-ins for the characters that a console's code page may lack.
_PLAIN_SPELLINGS: dict[int, str | int | None] = {
    **str.maketrans("іІїЇєЄґҐ", "iIiIеЕгГ"),
    **str.maketrans("’«»“”", '\'""""'),
    **str.maketrans("—–−·×…", "---*x."),
    **str.maketrans("ⱼ₀⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "j0-0123456789"),
    **str.maketrans({"≤": "<=", "≥": ">=", "→": "->", "∞": "inf", "№": "No"}),
}


class Exit(IntEnum):
    """Exit statuses. A crash has its own, so that no script takes it for a verdict."""

    PASS = 0
    FAIL = 1
    BAD_INPUT = 2
    INCOMPLETE = 3
    CRASH = 4
    INTERRUPTED = 130


# The values of `--lang`. A type checker cannot see which language files exist.
if TYPE_CHECKING:
    LanguageOption = StrEnum
else:
    LanguageOption = StrEnum("LanguageOption", {code.upper(): code for code in LANGUAGES})


@dataclass
class LanguageChoice:
    """The language of messages: the one asked for, then the project's, then the desktop's."""

    asked: Language | None
    of_project: Language | None = None

    @property
    def language(self) -> Language:
        """The language to use, as far as it is known. The project may not have been read yet."""
        return self.asked or self.of_project or system_language()


def show(text: str, *, error: bool = False) -> None:
    """Print text on a console of any encoding, to standard error if `error` is set.

    A stream that cannot be written to is given up. A full disk, or a reader that has gone as `head`
    does, must not cost the user the report or the exit status.
    """
    stream = sys.stderr if error else sys.stdout
    if stream is None:
        return
    try:
        print(_fit_to_encoding(text, stream.encoding or "utf-8"), file=stream, flush=True)
    except (OSError, ValueError) as fault:
        _redirect_to_null(stream)
        if error:
            sys.stderr = io.StringIO()
            return
        sys.stdout = io.StringIO()
        if not isinstance(fault, BrokenPipeError):
            show(say(system_language(), "cli.no_terminal", cause=str(fault)), error=True)


def _fit_to_encoding(text: str, encoding: str) -> str:
    """Replace each character that an encoding lacks by its plain spelling, or by "?"."""
    lacking = [
        ord(character) for character in set(text) if not character.encode(encoding, "ignore")
    ]
    plain = text.translate({code: _PLAIN_SPELLINGS.get(code, "?") for code in lacking})
    # Some plain spellings are Cyrillic, which the encoding may lack too.
    return plain.encode(encoding, "replace").decode(encoding)


def _redirect_to_null(stream: TextIO) -> None:
    """Send a broken stream to the null device, or its buffer would fail again at exit."""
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
        status = Exit.CRASH if isinstance(error, SolverError) else Exit.BAD_INPUT
        raise typer.Exit(status) from None
    except KeyboardInterrupt:
        show(say(language_choice.language, "cli.interrupted"), error=True)
        raise typer.Exit(Exit.INTERRUPTED) from None


@contextmanager
def progress_bar(language: Language) -> Iterator[Progress | None]:
    """Yield a function that shows the stage and the time left, or None if there is no terminal.

    The bar appears when the function is first called, so a check with no hydraulics shows none.
    """
    if not sys.stderr.isatty():
        yield None
        return
    from rich import console, progress

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    title = progress.TextColumn("{task.description}")
    bar = progress.Progress(title, *columns, console=console.Console(stderr=True), transient=True)
    task = bar.add_task("")
    encoding = sys.stderr.encoding

    def update(stage: Stage, done: int, total: int) -> None:
        if done == 0:
            words = say(language, f"cli.stage_{stage}").encode(encoding, "replace").decode(encoding)
            bar.reset(task, description=words)
        bar.update(task, completed=done, total=total)
        bar.start()

    try:
        yield update
    finally:
        bar.stop()
