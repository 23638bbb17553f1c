"""Takes the material, year and depth of pipes from an EPANET model's [TAGS]."""

import re
from typing import Any

from checker.catalogue import Materials
from checker.model.epanet import EpanetModel
from checker.model.network import Pipe
from checker.model.operations import FIRST_YEAR, LAST_YEAR
from checker.model.problems import Fault
from checker.model.project import Notes
from checker.model.values import to_number
from checker.reading.epanet import positions

# A comma parts the pieces of a tag too, unless it is the decimal comma of a depth: "2,2m".
_SEPARATOR = re.compile(r"[|/ ]|,(?!\d[mм])")
# A piece is a value, with or without a label before it: "depth_m=2.2".
_LABEL_AND_VALUE = re.compile(r"(?:(\w+)[=:])?(.+)")
_DEPTH = re.compile(r"(?P<metres>\d+(?:[.,]\d+)?)[mм]")
# A pipe may have been laid long before the first year that a log can have.
_EARLIEST_LAYING_YEAR = FIRST_YEAR - 100


def with_tags(
    pipes: list[Pipe], model: EpanetModel, materials: Materials, notes: Notes
) -> list[Pipe]:
    """Return the pipe table with what tags such as `steel|1975|2.2m` add to it.

    A value that the table states wins over a tag. The user is warned of pieces that were not read.
    """
    rows = {pipe.id: pipe for pipe in pipes}
    unread_pieces = []
    for line in model.lines("TAGS"):
        tag_words = line.words[positions.TAG_TEXT :]
        if line.word(positions.TAG_OBJECT) != "LINK" or not tag_words:
            continue
        link = model.links.get(line.words[positions.TAG_ID])
        if link is None or link.kind != "pipe":
            continue
        tagged: dict[str, Any] = {}
        for piece in _split_tag(" ".join(tag_words), materials):
            if values := _read_piece(piece, materials):
                tagged |= values
            else:
                unread_pieces.append(piece)
        row = rows[link.id] if link.id in rows else Pipe(id=link.id)
        additions = {key: value for key, value in tagged.items() if getattr(row, key) is None}
        if additions:
            rows[link.id] = row.with_changes(**additions)
    if unread_pieces:
        notes.warn("warn.unread_tags", tags=list(dict.fromkeys(unread_pieces)))
    return list(rows.values())


def _split_tag(tag: str, materials: Materials) -> list[str]:
    """Split a tag into pieces, unless all of it names a material, as "cast iron" does."""
    if materials.key(tag):
        return [tag]
    return [piece for piece in _SEPARATOR.split(tag) if piece]


def _read_piece(piece: str, materials: Materials) -> dict[str, Any]:
    """Return the key of a pipe that a piece of a tag gives, with its value, or else nothing."""
    label, value = _LABEL_AND_VALUE.findall(piece)[0]
    if material := materials.key(value):
        return {"material": material}
    if value.isascii() and value.isdigit() and _EARLIEST_LAYING_YEAR <= int(value) <= LAST_YEAR:
        return {"year": int(value)}
    if depth := _DEPTH.fullmatch(value):
        return _read_depth(depth["metres"])
    if label.lower() == "depth_m":
        return _read_depth(value)
    return {}


def _read_depth(text: str) -> dict[str, Any]:
    try:
        metres = to_number(text)
    except Fault:
        return {}
    return {"depth_m": metres} if metres > 0 else {}
