"""Reads the bytes of an input file, and decodes them to text. Every reader starts here."""

import hashlib
from pathlib import Path
from typing import NamedTuple

from checker.model.problems import InputError, Place, suggestion
from checker.model.project import Origin
from checker.reading import limits
from checker.reading.encoding_guess import is_mostly_utf8, likeliest_code_page, unicode_encoding


class DecodedText(NamedTuple):
    """A file's text with plain line ends, and the encoding that the file is in."""

    text: str
    encoding: str


def read_bytes(path: Path, origin: Origin, most_bytes: int = limits.FILE_BYTES) -> bytes:
    """Read an input file, and record its hash."""
    place = Place(str(path))
    try:
        if not path.exists():
            folder = path.parent
            neighbours = [entry.name for entry in folder.iterdir()] if folder.is_dir() else []
            hint = suggestion(path.name, neighbours, or_list=False)
            raise InputError.at(place, "error.no_file", hint=hint)
        if not path.is_file():
            raise InputError.at(place, "error.not_a_file")
        if path.stat().st_size > most_bytes:
            raise InputError.at(place, "error.file_too_large", most=most_bytes // limits.MEGABYTE)
        content = path.read_bytes()
    except (OSError, ValueError) as error:
        raise InputError.at(place, "error.unreadable", cause=str(error)) from None
    origin.hashes[path.resolve()] = hashlib.sha256(content).hexdigest()
    return content


def decode(content: bytes, path: Path, origin: Origin) -> DecodedText:
    """Decode a file as Unicode, or else in a guessed code page, which is noted as an assumption."""
    encoding = unicode_encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        # A damaged Unicode file is refused, since any code page would garble all its names.
        if encoding != "utf-8" or is_mostly_utf8(content):
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError.at(Place(str(path), line), "error.encoding", name=encoding) from None
        encoding = likeliest_code_page(content)
        text = content.decode(encoding, "replace")
        origin.notes.assume("assume.encoding", file=path.name, name=encoding)
    # Drop a byte order mark, and the padding or the Ctrl-Z with which old programs end a file.
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    return DecodedText(text.replace("\r\n", "\n").replace("\r", "\n"), encoding)
