"""Which words of an EPANET line are the IDs of other things."""

from checker.model.epanet import FEWEST_TANK_FIELDS, Line

_ENDS = ((0, "link"), (1, "node"), (2, "node"))
_FIXED: dict[str, tuple[tuple[int, str], ...]] = {
    "JUNCTIONS": ((0, "node"), (3, "pattern")),
    "RESERVOIRS": ((0, "node"), (2, "pattern")),
    "PIPES": _ENDS,
    "DEMANDS": ((0, "node"), (2, "pattern")),
    "EMITTERS": ((0, "node"),),
    "LEAKAGE": ((0, "link"),),
    "STATUS": ((0, "link"),),
    "PATTERNS": ((0, "pattern"),),
    "CURVES": ((0, "curve"),),
}
_RULE_OBJECTS = dict.fromkeys(("NODE", "JUNC", "RESE", "TANK"), "node") | dict.fromkeys(
    ("LINK", "PIPE", "PUMP", "VALV"), "link"
)


def is_timed_control(line: Line) -> bool:
    """Whether a line of [CONTROLS] acts at a time. EPANET tells by its fifth word alone."""
    return line.word(4).startswith(("TIME", "CLOCKTIME"))


def references(section: str, line: Line) -> list[tuple[int, str]]:
    """Positions, each with what it names: a node, link, pattern or curve."""
    found = list(_FIXED.get(section, ()))
    if section == "TANKS":
        stores = len(line.words) >= FEWEST_TANK_FIELDS
        found = [(0, "node"), (7, "curve") if stores else (2, "pattern")]
    elif section == "PUMPS":
        named = {"HEAD": "curve", "PATT": "pattern"}
        keywords = {i + 1: line.word(i)[:4] for i in range(3, len(line.words), 2)}
        found = [*_ENDS, *((i, named[word]) for i, word in keywords.items() if word in named)]
    elif section == "VALVES":
        found = [*_ENDS, *{"GPV": [(5, "curve")], "PCV": [(7, "curve")]}.get(line.word(4), [])]
    elif section == "CONTROLS":
        found = [(1, "link")] if is_timed_control(line) else [(1, "link"), (5, "node")]
    elif section == "RULES" and line.word(0) != "RULE" and line.word(1)[:4] in _RULE_OBJECTS:
        found = [(2, _RULE_OBJECTS[line.word(1)[:4]])]
    return [(i, kind) for i, kind in found if line.word(i) not in ("", "*") or i == 0]
