"""An EPANET input file to a checked model."""

import re
from pathlib import Path

from checker.hydraulics.acceptance import refusals
from checker.language.messages import Message
from checker.model.epanet import FREE_TEXT_SECTIONS, SECTIONS, EpanetModel, Line
from checker.model.problems import InputError, Place, Problem, suggestion
from checker.model.project import Origin
from checker.reading import limits
from checker.reading.epanet_checks import faults_in
from checker.reading.text import decode, read_bytes

_WORD = re.compile(r'"([^"]+)"|([^ \t]+)')


def read_model(path: Path, origin: Origin) -> EpanetModel:
    """Read a model, and refuse it as EPANET would, with the line and the cause."""
    text, encoding = decode(read_bytes(path, origin, limits.MODEL_BYTES), path, origin)
    if text.count("\n") > limits.MODEL_LINES:
        raise InputError.at(Place(str(path)), "error.model_too_large", most=limits.MODEL_LINES)
    faults: list[tuple[int, Message]] = []
    model = EpanetModel(_sections(text.replace("\0", " "), faults), encoding)
    faults += faults_in(model)
    faults = faults or refusals(model)
    if faults:
        raise InputError(
            Problem(Place(str(path), line or None), message)
            for line, message in faults[: limits.PROBLEMS]
        )
    if not model.setting("OPTIONS", "UNIT"):
        origin.notes.assume("assume.us_units", file=path.name)
    return model


def _sections(text: str, faults: list[tuple[int, Message]]) -> dict[str, tuple[Line, ...]]:
    sections: dict[str, list[Line]] = {}
    current: list[Line] = []
    name = ""
    for number, typed in enumerate(text.split("\n"), 1):
        content, _, comment = typed.partition(";")
        content = content.strip()
        if content.startswith("["):
            name = content[1:].partition("]")[0].strip().upper()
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
