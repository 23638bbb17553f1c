"""The account of a project's input: what became of each sheet, column, row and key."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from checker.language.messages import Message
from checker.model.problems import Place
from checker.model.spelling import folded

# `left_out` cannot change a verdict. `doubtful` might, so the first page warns of it.
# `unread` might too, and the findings that it could change do not pass.
Fate = Literal["used", "set_aside", "left_out", "doubtful", "unread"]
# The part of a project that a table describes.
Section = Literal[
    "network", "hydraulics", "facilities", "log", "inventory", "fire", "events", "manual_checks"
]


@dataclass(frozen=True)
class Entry:
    """What became of one part of the input. Only an unread part has a `section`."""

    fate: Fate
    source: str
    message: Message
    section: Section | None = None

    @property
    def sentence(self) -> Message:
        """The entry as a whole sentence, which starts with its file and sheet."""
        return Message("account.entry", source=self.source, message=self.message)


class Account:
    """The record in which every reader enters what it used of the input, and what it did not."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self._ignored: dict[str, str] = {}
        self._met: set[str] = set()

    def enter(self, fate: Fate, place: Place, key: str, /, **values: object) -> None:
        """Record what became of something."""
        self.entries.append(Entry(fate, _source(place), Message(key, **values)))

    def unread(self, section: Section, place: Place, key: str, /, **values: object) -> None:
        """Record something that keeps the findings on a section from passing."""
        self.entries.append(Entry("unread", _source(place), Message(key, **values), section))

    def ignore(self, names: Iterable[str]) -> None:
        """Learn the sheets, columns and files that the user sets aside."""
        self._ignored = {folded(name) or name: name for name in names}

    def is_ignored(self, name: str) -> bool:
        """Tell whether the user has set aside a sheet, column or file of this name."""
        spelling = folded(name) or name
        self._met.add(spelling)
        return spelling in self._ignored

    @property
    def ignored_in_vain(self) -> list[str]:
        """The names in `ignore` that no sheet, column or file has."""
        return [name for spelling, name in self._ignored.items() if spelling not in self._met]


def as_code(keys: Iterable[str]) -> list[str]:
    """Return keys as a message shows them: in backticks, and each once."""
    return [f"`{key}`" for key in dict.fromkeys(keys)]


def _source(place: Place) -> str:
    return " / ".join(filter(None, (Path(place.file).name, place.sheet)))
