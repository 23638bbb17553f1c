"""A fault at one key of a project, and the faults that several checks share."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.language.messages import Message

# The keys and list indexes that lead to a value, such as ("network", "pipes", 3, "id").
KeyPath = tuple[str | int, ...]


class KeyFault(NamedTuple):
    """What is wrong with a project, and the path of the key at which the user is shown it."""

    path: KeyPath
    message: Message


def missing_key(path: KeyPath) -> KeyFault:
    """Return the fault of a required key that has no value."""
    return KeyFault(path, Message("error.missing"))


def key_needs_another(parent: KeyPath, key: str, needed: str) -> KeyFault:
    """Return the fault of a key that is stated without another key that it needs."""
    return KeyFault((*parent, key), Message("error.needs_key", key=key, needed=needed))


def repeated_ids(table: KeyPath, ids: Sequence[str], key: str = "id") -> Iterator[KeyFault]:
    """Yield a fault for each row of a table whose ID an earlier row has."""
    seen = set()
    for index, name in enumerate(ids):
        if name in seen:
            yield KeyFault((*table, index, key), Message("error.repeated_id", value=name))
        seen.add(name)
