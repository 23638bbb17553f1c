"""What is wrong with an input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches

from checker.language.messages import Language, Message, in_words, say

MOST_GROUPS_SHOWN = 60
_LONGEST_QUOTE = 80


@dataclass(frozen=True, slots=True)
class Place:
    """A line of a text file, or a row of a table."""

    file: str
    line: int | None = None
    sheet: str | None = None
    row: int | None = None
    key: str | None = None

    def at(self, key: str) -> "Place":
        """Return the same place, narrowed to a key or a column."""
        return replace(self, key=key)


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault. Problems that differ only in their row and `value` are shown as one."""

    place: Place
    message: Message


class Fault(ValueError):
    """A bad value, raised where its place is not known yet."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Message(key, **values)


class UserError(Exception):
    """An error that is explained to the user in their language, with no traceback."""

    language: Language | None = None

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message

    def render(self, language: Language) -> str:
        """Return the explanation in a language."""
        return self.message.render(language)

    def __str__(self) -> str:
        return self.render(self.language or "en")


class SolverError(UserError):
    """A hydraulic worker or its scheduler was lost, so there is no result."""


class OutputError(UserError):
    """A report could not be written. An earlier file of that name is left whole."""


class InputError(UserError):
    """A project, table, model or ruleset cannot be used."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems[0].message)

    @classmethod
    def at(cls, place: Place, key: str, /, **values: object) -> "InputError":
        """Make an error with a single problem."""
        return cls([Problem(place, Message(key, **values))])

    def render(self, language: Language) -> str:
        """Return one line for each kind of fault, with all the rows that have it."""
        groups = _group_alike(self.problems)
        lines = [_describe(group, language) for group in groups[:MOST_GROUPS_SHOWN]]
        if len(groups) > len(lines):
            lines.append(say(language, "error.more", count=len(groups) - len(lines)))
        return "\n".join(lines)


def _group_alike(problems: list[Problem]) -> list[list[Problem]]:
    """Group the problems that differ only in their row and value, in the order of their lines."""
    files = list(dict.fromkeys(problem.place.file for problem in problems))

    def file_and_line(problem: Problem) -> tuple[int, int]:
        return files.index(problem.place.file), problem.place.line or 0

    groups: dict[tuple[object, ...], list[Problem]] = {}
    for problem in sorted(problems, key=file_and_line):
        place, message = problem.place, problem.message
        other_values = {name: value for name, value in message.values.items() if name != "value"}
        kind = (place.file, place.sheet, place.key, message.key, repr(other_values))
        groups.setdefault(kind, []).append(problem)
    return list(groups.values())


def _describe(group: list[Problem], language: Language) -> str:
    """Put a group of like problems into one line: where they are, and what is wrong."""
    place, message = group[0].place, group[0].message
    where = [in_words(place.file, language)]
    if place.sheet:
        where.append(say(language, "error.sheet", name=place.sheet))
    if lines := sorted({each.place.line for each in group if each.place.line is not None}):
        where.append(
            say(language, "error.lines" if len(lines) > 1 else "error.line", numbers=lines)
        )
    if rows := sorted({each.place.row for each in group if each.place.row is not None}):
        where.append(say(language, "error.rows" if len(rows) > 1 else "error.row", numbers=rows))
    if place.key:
        where.append(in_words(place.key[:_LONGEST_QUOTE], language))

    values = dict(message.values)
    if "value" in values:
        quoted = [in_words(each.message.values["value"], language) for each in group]
        values["value"] = list(dict.fromkeys(text[:_LONGEST_QUOTE] for text in quoted))
    return f"{', '.join(where)}: {say(language, message.key, **values)}".rstrip()


def suggestion(word: str, known: Iterable[str], *, or_list: bool = True) -> Message | str:
    """Return a hint for a misspelt word: the nearest known one, or else the list of them all."""
    choices = {choice.casefold(): choice for choice in known}
    near = get_close_matches(word.casefold()[:_LONGEST_QUOTE], choices, n=1, cutoff=0.7)
    if near:
        return Message("error.did_you_mean", word=choices[near[0]])
    if or_list and choices:
        return Message("error.known", words=list(choices.values()))
    return ""
