"""Material, year and depth from an EPANET model's [TAGS]."""

import re
from typing import Any

from checker.catalogue import Materials
from checker.model.epanet import EpanetModel
from checker.model.network import Pipe
from checker.model.operations import FIRST_YEAR, LAST_YEAR
from checker.model.problems import Fault
from checker.model.project import Notes
from checker.model.values import to_number

_KEYED = re.compile(r"(?:(\w+)[=:])?(.+)")
_DEPTH = re.compile(r"(\d+(?:[.,]\d+)?)[mм]")


def with_tags(
    pipes: list[Pipe], model: EpanetModel, materials: Materials, notes: Notes
) -> list[Pipe]:
    """The pipe table with what tags such as `steel|1975|2.2m` add. The table wins."""
    rows = {pipe.id: pipe for pipe in pipes}
    unread: dict[str, None] = {}
    for line in model.lines("TAGS"):
        if line.word(0) != "LINK" or len(line.words) < 3:
            continue
        link = model.links.get(line.words[1])
        if link is None or link.kind != "pipe":
            continue
        tagged: dict[str, Any] = {}
        whole = " ".join(line.words[2:])
        for piece in [whole] if materials.key(whole) else re.split(r"[|/ ]|,(?!\d[mм])", whole):
            found = _meaning(piece, materials) if piece else {}
            tagged |= found
            unread |= {piece: None} if piece and not found else {}
        row = rows.get(link.id) or Pipe(id=link.id)
        if news := {key: value for key, value in tagged.items() if getattr(row, key) is None}:
            rows[link.id] = row.with_changes(**news)
    if unread:
        notes.warn("warn.unread_tags", tags=list(unread))
    return list(rows.values())


def _meaning(piece: str, materials: Materials) -> dict[str, Any]:
    key, value = _KEYED.findall(piece)[0]
    if material := materials.key(value):
        return {"material": material}
    if value.isascii() and value.isdigit() and FIRST_YEAR - 100 <= int(value) <= LAST_YEAR:
        return {"year": int(value)}
    depth = _DEPTH.fullmatch(value)
    if depth or key.lower() == "depth_m":
        try:
            metres = to_number(depth[1] if depth else value)
        except Fault:
            return {}
        return {"depth_m": metres} if metres > 0 else {}
    return {}
