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

# This file in the folder holds the name and hash of each file that the program wrote there.
RECORD = ".vodonorm-files.json"


def refuse_others_files(folder: Path, names: Iterable[str] = ()) -> None:
    """Raise OutputError if a project in the folder, or one of the named files, is the user's.

    A file is the user's if the program did not write it, or if it has been edited since.
    """
    recorded = _read_record(folder)
    named_paths = [folder / name for name in names]
    try:
        for path in (*projects_in(folder), *named_paths):
            name = path.relative_to(folder).as_posix()
            if path.is_file() and recorded.get(name) != _hash(path.read_bytes()):
                raise OutputError(Message("error.not_our_folder", path=str(path)))
    except (OSError, ValueError) as error:
        raise OutputError(Message("error.unwritable", path=str(folder), cause=str(error))) from None


def replace_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write the files, and record them so that they may be replaced in their turn."""
    refuse_others_files(folder, files)
    recorded = _read_record(folder)
    try:
        for name, content in files.items():
            write_whole(folder / name, content)
            recorded[name] = _hash(content)
    finally:
        # Even after a failure, the files that were written are the program's to replace.
        with suppress(OutputError):
            write_whole(folder / RECORD, json.dumps(recorded, indent=1).encode())


def _read_record(folder: Path) -> dict[str, object]:
    """Return each recorded file's hash by its name. A missing or damaged record is empty."""
    try:
        recorded = json.loads((folder / RECORD).read_bytes())
    except (OSError, ValueError):
        return {}
    return recorded if isinstance(recorded, dict) else {}


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
