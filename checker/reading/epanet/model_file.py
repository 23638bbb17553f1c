"""Reads an EPANET input file to a checked model, and accounts for what the file holds."""

import re
from dataclasses import replace
from pathlib import Path

from checker.hydraulics.preparing.inspection import inspect_model
from checker.language.messages import Message
from checker.model.account import Account
from checker.model.epanet import FEWEST_TANK_FIELDS, FREE_TEXT_SECTIONS, SECTIONS, EpanetModel, Line
from checker.model.problems import InputError, Place, Problem, suggestion
from checker.model.project import Notes, Origin
from checker.reading import limits
from checker.reading.epanet import positions
from checker.reading.epanet.checks import NO_LINE, ModelFileFault, find_model_faults
from checker.reading.epanet.spellings import full_section_name, with_present_spellings
from checker.reading.epanet.statuses import with_status_ranges_expanded
from checker.reading.text import decode, read_bytes

_SECTIONS_NOT_USED = ("ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "ROUGHNESS")
# A word is either in double quotes, and may then hold spaces, or bare.
_WORD = re.compile(r'"([^"]+)"|([^ \t]+)')


def read_model(path: Path, origin: Origin) -> EpanetModel:
    """Read a model. One that EPANET would refuse is refused, with the line and the cause."""
    text, encoding = decode(read_bytes(path, origin, limits.MODEL_BYTES), path, origin)
    if text.count("\n") > limits.MODEL_LINES:
        raise InputError.at(Place(str(path)), "error.model_too_large", most=limits.MODEL_LINES)
    faults: list[ModelFileFault] = []
    model = EpanetModel(_split_into_sections(text.replace("\0", " "), faults), encoding)
    model = with_present_spellings(model)
    model = with_status_ranges_expanded(model, faults)
    faults += find_model_faults(model)
    if not faults:
        # Only a model that passes our checks is opened by EPANET, which may find more.
        schedule, objections = inspect_model(model)
        model = replace(model, schedule=schedule)
        faults = [ModelFileFault(line_number, message) for line_number, message in objections]
    if faults:
        raise InputError(_as_problem(fault, path) for fault in faults[: limits.PROBLEMS])
    if not model.setting("OPTIONS", "UNIT"):
        origin.notes.assume("assume.us_units", file=path.name)
    _note_tanks_with_no_diameter(model, origin.notes)
    _enter_sections(model, text, Place(str(path)), origin.account)
    return model


def _split_into_sections(text: str, faults: list[ModelFileFault]) -> dict[str, tuple[Line, ...]]:
    """Return the lines of each section, up to [END]. An unknown section is added to `faults`."""
    sections: dict[str, list[Line]] = {}
    # Lines before the first section go into this list, which is dropped.
    section_lines: list[Line] = []
    section = ""
    for number, typed in enumerate(text.split("\n"), 1):
        content, _, comment = typed.partition(";")
        content = content.strip()
        if content.startswith("["):
            heading, _, _ = content.removeprefix("[").partition("]")
            section = full_section_name(heading.strip().upper())
            if section == "END":
                break
            if section not in SECTIONS:
                hint = suggestion(section, SECTIONS, or_list=False)
                message = Message("error.unknown_section", name=section[:40], hint=hint)
                faults.append(ModelFileFault(number, message))
            section_lines = sections.setdefault(section, [])
        elif section in FREE_TEXT_SECTIONS and content:
            section_lines.append(Line(number, (content,), comment))
        elif content or comment:
            words = tuple(quoted or bare for quoted, bare in _WORD.findall(content))
            section_lines.append(Line(number, words, comment))
    return {name: tuple(lines) for name, lines in sections.items()}


def _as_problem(fault: ModelFileFault, path: Path) -> Problem:
    line = None if fault.line_number == NO_LINE else fault.line_number
    return Problem(Place(str(path), line), fault.message)


def _note_tanks_with_no_diameter(model: EpanetModel, notes: Notes) -> None:
    """Tell the user how each tank with a diameter of 0 was read.

    EPANET takes such a tank for an endless reservoir, even if it has a volume curve. Here one with
    a curve stays a tank, and only one without becomes a reservoir.
    """
    with_curve = [tank.id for tank in model.tanks.values() if tank.diameter_m == 0]
    if with_curve:
        notes.assume("assume.tank_by_curve", tanks=with_curve)
    endless = [
        reservoir.id
        for reservoir in model.reservoirs.values()
        if len(reservoir.line.words) >= FEWEST_TANK_FIELDS
    ]
    if endless:
        notes.warn("warn.endless_tanks", tanks=endless)


def _enter_sections(model: EpanetModel, text: str, place: Place, account: Account) -> None:
    """Enter the model in the account, with the parts of its file that are not checked."""
    account.enter("used", place, "account.model", nodes=len(model.nodes), links=len(model.links))
    unused = [f"[{name}]" for name in _SECTIONS_NOT_USED if model.lines(name)]
    if unused:
        account.enter("left_out", place, "account.model_sections", names=unused)
    emitters = [line.words[positions.ID] for line in model.lines("EMITTERS")]
    without_demand = [node for node in emitters if not model.demands.get(node)]
    if without_demand:
        account.enter("doubtful", place, "account.emitters", nodes=without_demand)
    if _has_text_after_end(text):
        account.enter("doubtful", place, "account.after_end")


def _has_text_after_end(text: str) -> bool:
    """Return whether anything but comments follows the line [END]."""
    end = re.search(r"^\s*\[END\].*$", text, re.IGNORECASE | re.MULTILINE)
    if end is None:
        return False
    return bool(re.search(r"^\s*[^;\s]", text[end.end() :], re.MULTILINE))
