"""Writes a file whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import OutputError


def refuse_inputs(path: Path, inputs: Collection[Path]) -> None:
    """Raise OutputError if a path leads to an input, even by a link or another spelling."""
    for source in inputs:
        with suppress(OSError, ValueError):
            if path.samefile(source):
                raise OutputError(Message("error.output_is_input", path=str(path)))


def write_whole(path: Path, content: bytes, inputs: Collection[Path] = ()) -> None:
    """Write a file so that a failure leaves any earlier file of that name whole.

    The content goes into a draft in the same folder, which is then renamed.
    """
    refuse_inputs(path, inputs)
    draft = path.parent / f".vodonorm-{secrets.token_hex(6)}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise OutputError(Message("error.unwritable", path=str(path), cause=cause)) from None
    finally:
        with suppress(OSError, ValueError):
            draft.unlink(missing_ok=True)
