"""Writes a folder of files, and replaces nothing but what the program itself wrote there."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import OutputError
from checker.reading.project import projects_in
from checker.writing.files import write_whole

# The name of each file that was written, with its hash.
RECORD = ".vodonorm-files.json"


def refuse_others_files(folder: Path, names: Iterable[str] = ()) -> None:
    """A folder may be written to unless it holds a project, or one of these files, of the user's.

    A file that the user has edited since it was written is the user's.
    """
    recorded = _recorded(folder)
    try:
        for path in (*projects_in(folder), *(folder / name for name in names)):
            name = path.relative_to(folder).as_posix()
            if path.is_file() and recorded.get(name) != _hash(path.read_bytes()):
                raise OutputError(Message("error.not_our_folder", path=str(path)))
    except (OSError, ValueError) as error:
        raise OutputError(Message("error.unwritable", path=str(folder), cause=str(error))) from None


def replace_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write the files, and record them so that they may be replaced in their turn."""
    refuse_others_files(folder, files)
    recorded = _recorded(folder)
    try:
        for name, content in files.items():
            write_whole(folder / name, content)
            recorded[name] = _hash(content)
    finally:
        with suppress(OutputError):
            write_whole(folder / RECORD, json.dumps(recorded, indent=1).encode())


def _recorded(folder: Path) -> dict[str, object]:
    with suppress(OSError, ValueError):
        if isinstance(recorded := json.loads((folder / RECORD).read_bytes()), dict):
            return recorded
    return {}


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
