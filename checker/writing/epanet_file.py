"""A model as a file that EPANET opens, with the user's own IDs, comments and encoding."""

from checker.model.epanet import FREE_TEXT_SECTIONS, SECTIONS, EpanetModel, Line


def model_bytes(model: EpanetModel) -> bytes:
    """EPANET reads neither UTF-16 nor a byte-order mark, so those become plain UTF-8."""
    lines = []
    for section in SECTIONS:
        if section in model.sections:
            quoting = section not in FREE_TEXT_SECTIONS
            lines += [
                f"[{section}]",
                *(_typed(line, quoting) for line in model.sections[section]),
                "",
            ]
    encoding = "utf-8" if model.encoding.startswith("utf") else model.encoding
    return "\r\n".join([*lines, "[END]", ""]).encode(encoding, "replace")


def _typed(line: Line, quoting: bool) -> str:
    words = (f'"{word}"' if quoting and " " in word else word for word in line.words)
    return "\t".join([*words, *[f";{line.comment}"] * bool(line.comment)])
