"""YAML as plain data: every scalar stays text, and every key keeps its line."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from checker.language.messages import Message
from checker.model.problems import InputError, Place, Problem
from checker.model.project import Origin
from checker.reading import limits
from checker.reading.located import LocatedDict
from checker.reading.text import decode, read_bytes
from checker.resources import TextLoader

_NULLS = ("", "~", "null", "Null", "NULL")
_HARMLESS_TAGS = (None, "!", *(f"tag:yaml.org,2002:{kind}" for kind in ("str", "int", "float")))


def read_yaml(path: Path, origin: Origin, problems: list[Problem]) -> LocatedDict:
    """Read a file that holds one mapping. Faults that let reading go on join `problems`."""
    text, _ = decode(read_bytes(path, origin, limits.YAML_BYTES), path, origin)
    return parse_yaml(text, str(path), problems)


def parse_yaml(text: str, file: str, problems: list[Problem]) -> LocatedDict:
    """Parse text that holds one mapping."""
    # Word processors put no-break spaces into indents.
    text = text.replace("\u00a0", " ")
    try:
        tree = _Builder(yaml.parse(text, TextLoader), file, problems).document()
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        lines = text.split("\n")
        line = min(mark.line + 1, len(lines)) if mark else None
        if line and "\t" in lines[line - 1]:
            raise InputError.at(Place(file, line), "error.yaml_tab") from None
        cause = getattr(error, "problem", None) or getattr(error, "reason", "")
        raise InputError.at(Place(file, line), "error.yaml_syntax", cause=cause) from None
    if not isinstance(tree, LocatedDict):
        key = "error.empty_file" if tree is None else "error.expected_mapping"
        raise InputError.at(Place(file, 1), key)
    return tree


class _Builder:
    """Builds values from parser events, so that limits apply before anything is expanded."""

    def __init__(self, events: Iterator[Any], file: str, problems: list[Problem]) -> None:
        self.events = events
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def document(self) -> Any:
        trees = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                tree = self._value(next(self.events), 0)
                trees += [] if tree is None else [tree]
                if len(trees) > 1:
                    raise InputError.at(self._place(event), "error.yaml_documents")
        return trees[0] if trees else None

    def _place(self, event: Any, key: str | None = None) -> Place:
        return Place(self.file, event.start_mark.line + 1, key=key)

    def _grow(self, event: Any, size: int, depth: int) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if self.size > limits.YAML_VALUES:
            raise InputError.at(self._place(event), "error.yaml_size", most=limits.YAML_VALUES)
        if depth > limits.YAML_DEPTH:
            raise InputError.at(self._place(event), "error.yaml_depth", most=limits.YAML_DEPTH)

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError.at(self._place(event), "error.yaml_alias", name=event.anchor)
            value, size, height = self.anchors[event.anchor]
            self._grow(event, size, depth + height)
            return value
        if event.tag not in _HARMLESS_TAGS:
            raise InputError.at(self._place(event), "error.yaml_tag", name=event.tag)
        size_before, deepest_before, self.deepest = self.size, self.deepest, depth
        if isinstance(event, yaml.ScalarEvent):
            # A long text counts as many values, or aliases could multiply it unnoticed.
            self._grow(event, 1 + len(event.value) // 100, depth)
            value = None if not event.style and event.value in _NULLS else event.value
        else:
            self._grow(event, 1, depth)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            value = self._list(depth) if is_list else self._mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def _list(self, depth: int) -> list[Any]:
        items = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self._value(event, depth + 1))
        return items

    def _mapping(self, start: Any, depth: int) -> LocatedDict:
        mapping, inherited = LocatedDict(self._place(start)), LocatedDict(self._place(start))
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self._value(event, depth + 1)
            value = self._value(next(self.events), depth + 1)
            if not isinstance(key, str):
                raise InputError.at(self._place(event), "error.expected_text")
            place = self._place(event, key)
            bases = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(base, LocatedDict) for base in bases):
                for base in bases:
                    inherited = base.updated(inherited)
            elif key in mapping:
                first = mapping.places[key].line
                self.problems.append(Problem(place, Message("error.repeated_key", line=first)))
            else:
                mapping.put(key, value, place)
        return inherited.updated(mapping) if inherited else mapping
