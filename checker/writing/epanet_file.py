"""A model as a file that EPANET opens, with the user's own IDs, comments and encoding."""

from checker.model.epanet import FREE_TEXT_SECTIONS, SECTIONS, EpanetModel, Line


def model_bytes(model: EpanetModel) -> bytes:
    """Return the content of a model's .inp file."""
    lines = []
    for section in SECTIONS:
        if section not in model.sections:
            continue
        lines.append(f"[{section}]")
        for line in model.sections[section]:
            lines.append(_line_text(line, is_free_text=section in FREE_TEXT_SECTIONS))
        lines.append("")
    lines += ["[END]", ""]
    # EPANET reads neither UTF-16 nor a byte-order mark, so those become plain UTF-8.
    encoding = "utf-8" if model.encoding.startswith("utf") else model.encoding
    return "\r\n".join(lines).encode(encoding, "replace")


def _line_text(line: Line, is_free_text: bool) -> str:
    """Join a line's words and comment. Outside free text, a word with a space needs quotes."""
    fields = [f'"{word}"' if " " in word and not is_free_text else word for word in line.words]
    if line.comment:
        fields.append(f";{line.comment}")
    return "\t".join(fields)
