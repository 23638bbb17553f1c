"""Mappings that remember where each of their values was written, so that a fault has a place."""

from collections.abc import Mapping, Sequence
from typing import Any

from checker.model.problems import Place


class LocatedDict(dict[str, Any]):
    """A mapping that knows where its values were written.

    A YAML mapping keeps the place of each key in `places`. A row of a table has `headers` instead,
    which gives the file's header for each key and is shared by all the rows.
    """

    __slots__ = ("headers", "place", "places")

    def __init__(self, place: Place, headers: Mapping[str, str] | None = None) -> None:
        self.place = place
        self.headers = headers
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: Any, place: Place) -> None:
        """Set a value and its place."""
        self[key] = value
        self.places[key] = place

    def place_of(self, key: str) -> Place:
        """Return where a key is written, or else where it should be."""
        if key in self.places:
            return self.places[key]
        if self.headers is None:
            return self.place.at(key)
        return self.place.at(self.headers.get(key, key))

    def updated(self, other: "LocatedDict") -> "LocatedDict":
        """Return a copy with the keys of another mapping added. The other mapping's values win."""
        merged = LocatedDict(other.place)
        for source in (self, other):
            for key, value in source.items():
                merged.put(key, value, source.place_of(key))
        return merged


def locate(tree: LocatedDict, path: Sequence[str | int]) -> Place:
    """Return the place of the value at a path of keys and indexes, or of its nearest holder."""
    node: Any = tree
    place = tree.place
    for step in path:
        if isinstance(node, LocatedDict) and isinstance(step, str):
            # An empty cell is absent from its row, but still has a place under its header.
            is_column = node.headers is not None and step in node.headers
            if step not in node and not is_column:
                # Besides keys, pydantic puts labels such as "[key]" into a path.
                return node.place.at(step) if step.isidentifier() else place
            place = node.place_of(step)
            node = node.get(step)
        elif isinstance(node, list) and isinstance(step, int) and step < len(node):
            node = node[step]
            if isinstance(node, LocatedDict):
                place = node.place
    return place
