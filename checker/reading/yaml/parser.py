"""Parses YAML as plain data, in which every scalar stays text and every key keeps its line.

YAML's own types would turn the node `010` into 8 and the node `no` into False. The models convert
each text later, when its key says what it should be.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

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
# This key takes in the keys of one or more other mappings.
_MERGE_KEY = "<<"
# A long text counts as many values, or aliases could multiply it unnoticed.
_CHARACTERS_PER_VALUE = 100


def read_yaml(path: Path, origin: Origin, problems: list[Problem]) -> LocatedDict:
    """Read a file that holds one mapping. Faults that let reading go on are added to `problems`."""
    content = read_bytes(path, origin, limits.YAML_BYTES)
    return parse_yaml(decode(content, path, origin).text, str(path), problems)


def parse_yaml(text: str, file: str, problems: list[Problem]) -> LocatedDict:
    """Parse text that holds one mapping."""
    # Word processors put no-break spaces into indents.
    text = text.replace("\u00a0", " ")
    try:
        tree = _YamlTreeBuilder(yaml.parse(text, TextLoader), file, problems).build_document()
    except (yaml.YAMLError, UnicodeError) as error:
        raise _explain_syntax_error(error, text, file) from None
    if not isinstance(tree, LocatedDict):
        key = "error.empty_file" if tree is None else "error.expected_mapping"
        raise InputError.at(Place(file, line=1), key)
    return tree


def _explain_syntax_error(error: Exception, text: str, file: str) -> InputError:
    """Turn PyYAML's error into one with a line. A tab on that line is named as the cause."""
    line_number = None
    if mark := getattr(error, "problem_mark", None):
        lines = text.split("\n")
        line_number = min(mark.line + 1, len(lines))
        if "\t" in lines[line_number - 1]:
            return InputError.at(Place(file, line_number), "error.yaml_tab")
    cause = getattr(error, "problem", None)
    if not cause:
        # An error in the characters themselves has a reason instead.
        cause = getattr(error, "reason", "")
    return InputError.at(Place(file, line_number), "error.yaml_syntax", cause=cause)


class _AnchoredValue(NamedTuple):
    """A value that an anchor names, and what each alias of it adds towards the limits."""

    value: Any
    # The number of values in it, with every alias expanded.
    size: int
    # The number of levels that are nested inside it.
    height: int


class _YamlTreeBuilder:
    """Builds a tree from the parser's events, and holds it to the limits on size and depth.

    An alias shares its anchor's value, but counts as a full copy. So a short file of aliases that
    would expand to billions of values is refused before anything walks through it.
    """

    def __init__(self, events: Iterator[Any], file: str, problems: list[Problem]) -> None:
        self._events = events
        self._file = file
        self._problems = problems
        self._anchors: dict[str, _AnchoredValue] = {}
        # The number of values so far, and the greatest depth within the value that is being built.
        self._size = 0
        self._deepest = 0

    def build_document(self) -> Any:
        """Return the tree of the file's one document, or None. Empty documents are passed over."""
        document = None
        for event in self._events:
            if not isinstance(event, yaml.DocumentStartEvent):
                continue
            tree = self._build_value(next(self._events), depth=0)
            if tree is None:
                continue
            if document is not None:
                raise InputError.at(self._place(event), "error.yaml_documents")
            document = tree
        return document

    def _build_value(self, event: Any, depth: int) -> Any:
        """Build the scalar, list or mapping that starts with an event, and record its anchor."""
        if isinstance(event, yaml.AliasEvent):
            return self._resolve_alias(event, depth)
        if event.tag not in _HARMLESS_TAGS:
            raise InputError.at(self._place(event), "error.yaml_tag", name=event.tag)
        # The depth is tracked afresh inside each value, since an anchor needs its own height.
        size_before = self._size
        deepest_before = self._deepest
        self._deepest = depth
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self._build_scalar(event, depth)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._build_list(event, depth)
        else:
            value = self._build_mapping(event, depth)
        if event.anchor:
            self._anchors[event.anchor] = _AnchoredValue(
                value, size=self._size - size_before, height=self._deepest - depth
            )
        self._deepest = max(self._deepest, deepest_before)
        return value

    def _resolve_alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            raise InputError.at(self._place(event), "error.yaml_alias", name=event.anchor)
        anchored = self._anchors[event.anchor]
        self._count_towards_limits(event, anchored.size, depth + anchored.height)
        return anchored.value

    def _build_scalar(self, event: Any, depth: int) -> Any:
        self._count_towards_limits(event, 1 + len(event.value) // _CHARACTERS_PER_VALUE, depth)
        # A scalar has a style if it is in quotes or a block, and then even "null" is text.
        if not event.style and event.value in _NULLS:
            return None
        return event.value

    def _build_list(self, start: Any, depth: int) -> list[Any]:
        self._count_towards_limits(start, 1, depth)
        items = []
        for event in self._events:
            if isinstance(event, yaml.SequenceEndEvent):
                break
            items.append(self._build_value(event, depth + 1))
        return items

    def _build_mapping(self, start: Any, depth: int) -> LocatedDict:
        """Build a mapping. Its own keys win over merged ones, and an earlier merge over a later."""
        self._count_towards_limits(start, 1, depth)
        mapping = LocatedDict(self._place(start))
        merged = LocatedDict(self._place(start))
        for event in self._events:
            if isinstance(event, yaml.MappingEndEvent):
                break
            key = self._build_value(event, depth + 1)
            value = self._build_value(next(self._events), depth + 1)
            if not isinstance(key, str):
                raise InputError.at(self._place(event), "error.expected_text")
            place = self._place(event, key)
            bases = value if isinstance(value, list) else [value]
            if key == _MERGE_KEY and all(isinstance(base, LocatedDict) for base in bases):
                for base in bases:
                    merged = base.updated(merged)
            elif key in mapping:
                message = Message("error.repeated_key", line=mapping.places[key].line)
                self._problems.append(Problem(place, message))
            else:
                mapping.put(key, value, place)
        return merged.updated(mapping) if merged else mapping

    def _count_towards_limits(self, event: Any, size: int, depth: int) -> None:
        self._size += size
        self._deepest = max(self._deepest, depth)
        if self._size > limits.YAML_VALUES:
            raise InputError.at(self._place(event), "error.yaml_size", most=limits.YAML_VALUES)
        if depth > limits.YAML_DEPTH:
            raise InputError.at(self._place(event), "error.yaml_depth", most=limits.YAML_DEPTH)

    def _place(self, event: Any, key: str | None = None) -> Place:
        return Place(self._file, line=event.start_mark.line + 1, key=key)
