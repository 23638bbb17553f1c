"""Mappings and lists that remember where each of their values was written."""

from collections.abc import Mapping, Sequence
from typing import Any

from checker.model.problems import Place


class LocatedDict(dict[str, Any]):
    """A YAML mapping, with the place of each key, or a table row, with its headers."""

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
        """Where a key is, or else where it should be."""
        if key in self.places:
            return self.places[key]
        return self.place.at((self.headers or {}).get(key, key))

    def updated(self, other: "LocatedDict") -> "LocatedDict":
        """A copy with the keys of another mapping on top."""
        merged = LocatedDict(other.place)
        for source in (self, other):
            for key, value in source.items():
                merged.put(key, value, source.place_of(key))
        return merged


def locate(tree: LocatedDict, path: Sequence[str | int]) -> Place:
    """The place of the value at a path, or of the nearest thing that holds it."""
    node: Any = tree
    place = tree.place
    for step in path:
        if isinstance(node, LocatedDict) and isinstance(step, str):
            if step not in node and (node.headers is None or step not in node.headers):
                return node.place.at(step) if step.isidentifier() else place
            place, node = node.place_of(step), node.get(step)
        elif isinstance(node, list) and isinstance(step, int) and step < len(node):
            node = node[step]
            place = node.place if isinstance(node, LocatedDict) else place
    return place
