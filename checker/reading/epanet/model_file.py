"""An EPANET input file to a checked model."""

import re
from dataclasses import replace
from pathlib import Path

from checker.hydraulics.preparing.inspection import inspect
from checker.language.messages import Message
from checker.model.account import Account
from checker.model.epanet import FEWEST_TANK_FIELDS, FREE_TEXT_SECTIONS, SECTIONS, EpanetModel, Line
from checker.model.problems import InputError, Place, Problem, suggestion
from checker.model.project import Notes, Origin
from checker.reading import limits
from checker.reading.epanet.checks import faults_in
from checker.reading.epanet.spellings import section_named, with_present_spellings
from checker.reading.epanet.statuses import with_status_ranges_expanded
from checker.reading.text import decode, read_bytes

_SECTIONS_NOT_CHECKED = ("ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "ROUGHNESS")
_WORD = re.compile(r'"([^"]+)"|([^ \t]+)')


def read_model(path: Path, origin: Origin) -> EpanetModel:
    """Read a model, and refuse it as EPANET would, with the line and the cause."""
    text, encoding = decode(read_bytes(path, origin, limits.MODEL_BYTES), path, origin)
    if text.count("\n") > limits.MODEL_LINES:
        raise InputError.at(Place(str(path)), "error.model_too_large", most=limits.MODEL_LINES)
    faults: list[tuple[int, Message]] = []
    model = EpanetModel(_sections(text.replace("\0", " "), faults), encoding)
    model = with_status_ranges_expanded(with_present_spellings(model), faults)
    faults += faults_in(model)
    if not faults:
        schedule, faults = inspect(model)
        model = replace(model, schedule=schedule)
    if faults:
        raise InputError(
            Problem(Place(str(path), line or None), message)
            for line, message in faults[: limits.PROBLEMS]
        )
    if not model.setting("OPTIONS", "UNIT"):
        origin.notes.assume("assume.us_units", file=path.name)
    _note_tanks_with_no_diameter(model, origin.notes)
    _enter_sections(model, text, Place(str(path)), origin.account)
    return model


def _enter_sections(model: EpanetModel, text: str, place: Place, account: Account) -> None:
    account.enter("used", place, "account.model", nodes=len(model.nodes), links=len(model.links))
    if idle := [f"[{name}]" for name in _SECTIONS_NOT_CHECKED if model.lines(name)]:
        account.enter("left_out", place, "account.model_sections", names=idle)
    if nodes := [x.words[0] for x in model.lines("EMITTERS") if not model.demands.get(x.words[0])]:
        account.enter("doubtful", place, "account.emitters", nodes=nodes)
    end = re.search(r"^\s*\[END\].*$", text, re.IGNORECASE | re.MULTILINE)
    if end and re.search(r"^\s*[^;\s]", text[end.end() :], re.MULTILINE):
        account.enter("doubtful", place, "account.after_end")


def _note_tanks_with_no_diameter(model: EpanetModel, notes: Notes) -> None:
    """EPANET takes such a tank for an endless reservoir, even if it has a volume curve."""
    if curved := [tank.id for tank in model.tanks.values() if tank.diameter_m == 0]:
        notes.assume("assume.tank_by_curve", tanks=curved)
    reservoirs = model.reservoirs.values()
    if endless := [node.id for node in reservoirs if len(node.line.words) >= FEWEST_TANK_FIELDS]:
        notes.warn("warn.endless_tanks", tanks=endless)


def _sections(text: str, faults: list[tuple[int, Message]]) -> dict[str, tuple[Line, ...]]:
    sections: dict[str, list[Line]] = {}
    current: list[Line] = []
    name = ""
    for number, typed in enumerate(text.split("\n"), 1):
        content, _, comment = typed.partition(";")
        content = content.strip()
        if content.startswith("["):
            name = section_named(content[1:].partition("]")[0].strip().upper())
            if name == "END":
                break
            if name not in SECTIONS:
                hint = suggestion(name, SECTIONS, or_list=False)
                faults.append((number, Message("error.unknown_section", name=name[:40], hint=hint)))
            current = sections.setdefault(name, [])
        elif name in FREE_TEXT_SECTIONS and content:
            current.append(Line(number, (content,), comment))
        elif content or comment:
            words = tuple(quoted or bare for quoted, bare in _WORD.findall(content))
            current.append(Line(number, words, comment))
    return {name: tuple(lines) for name, lines in sections.items()}
