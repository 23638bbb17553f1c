"""Writes a model as text that is safe for EPANET.

A user's file can crash EPANET, or make it write files. So EPANET only ever sees this text: ASCII,
with short IDs in place of the user's, the sections in order, and no file names.
"""

import re
from collections import defaultdict

from checker.model.epanet import SECTIONS, EpanetModel, Line, made_line
from checker.model.epanet_columns import OptionColumn, PatternColumn, RuleColumn, TankColumn
from checker.model.epanet_references import references

# IDs that the program makes start with this character, which no ID in a file can hold.
MADE_ID_PREFIX = "\0"
# For the lines of pipes that the program makes.
NO_MINOR_LOSS = 0

_HYDRAULIC_SECTIONS = SECTIONS[SECTIONS.index("OPTIONS") : SECTIONS.index("RULES") + 1]
_CLOSING_LINES = ("[REPORT]", "STATUS NO", "MESSAGES NO", "[END]", "")
# HYDRAULICS, MAP and VERIFY name files, and QUALITY plays no part. The default PATTERN has been
# applied to the demands before EPANET sees them.
_LEFT_OUT_OPTIONS = ("HYDR", "MAP", "VERI", "QUAL", "PATT")
_FACTORS_PER_LINE = 12
_LONGEST_WORD = 24
_UNSAFE_CHARACTER = re.compile(r"[^\w.:+<>=*-]", re.ASCII)
# The size of a closed pipe that ties a lone node, in the model's units.
_TIE_LENGTH = 1
_TIE_DIAMETER = 10


class SolverText:
    """The text that EPANET opens, and the way back from it to the user's file.

    `ids` gives the user's ID for each short one, such as `n_0` for a node or `l_0` for a link.
    A line ends with a comment such as `;@12`, and a rule has a name such as `r12`, where 12 is the
    number of the line in the user's file.
    """

    def __init__(self, model: EpanetModel) -> None:
        # By the kind of thing that is named, and then by the user's ID.
        self._short_ids: defaultdict[str, dict[str, str]] = defaultdict(dict)
        model = _with_diameters_for_curved_tanks(model)
        lines = []
        for section in _HYDRAULIC_SECTIONS:
            lines.append(f"[{section}]")
            for line in model.lines(section):
                lines += self._write_line(section, line)
        self.text = "\n".join([*lines, *_CLOSING_LINES])
        self.ids: dict[str, str] = {}
        for short_ids in self._short_ids.values():
            for user_id, short_id in short_ids.items():
                self.ids[short_id] = user_id

    def _write_line(self, section: str, line: Line) -> list[str]:
        """Return the lines to write for one: none for some options, and several for a pattern."""
        if section == "OPTIONS" and line.word(OptionColumn.KEYWORD).startswith(_LEFT_OUT_OPTIONS):
            return []
        words = list(line.words)
        if section == "RULES" and line.word(RuleColumn.KEYWORD) == "RULE":
            words = ["RULE", f"r{line.number}"]
        for position, kind in references(section, line):
            short_ids = self._short_ids[kind]
            words[position] = short_ids.setdefault(words[position], f"{kind[0]}_{len(short_ids)}")
        if max(map(len, words)) > _LONGEST_WORD or _UNSAFE_CHARACTER.search("".join(words)):
            words = [_safe_word(word) for word in words]
        if section == "PATTERNS":
            return _write_pattern(words[PatternColumn.ID], words[PatternColumn.FIRST_FACTOR :])
        return [f"{' '.join(words)} ;@{line.number}"]


def _write_pattern(name: str, factors: list[str]) -> list[str]:
    """Spread a pattern over short lines, since EPANET reads only so many words of a line."""
    if not factors:
        factors = ["1"]
    starts = range(0, len(factors), _FACTORS_PER_LINE)
    return [" ".join([name, *factors[start : start + _FACTORS_PER_LINE]]) for start in starts]


def _safe_word(word: str) -> str:
    """Write a number in its shortest form. Cut any other word, and mask its odd characters."""
    try:
        return repr(float(word))
    except ValueError:
        return _UNSAFE_CHARACTER.sub("?", word[:_LONGEST_WORD])


def _with_diameters_for_curved_tanks(model: EpanetModel) -> EpanetModel:
    """Give some diameter to each tank with a volume curve, or EPANET would ignore the curve."""
    for section in ("RESERVOIRS", "TANKS"):
        lines = model.lines(section)
        for index, line in enumerate(lines):
            has_curve = line.word(TankColumn.VOLUME_CURVE) not in ("", "*")
            if has_curve and float(line.words[TankColumn.DIAMETER]) == 0:
                lines[index] = line.with_word(TankColumn.DIAMETER, "1")
                model = model.with_lines(section, lines)
    return model


def smooth_roughness(model: EpanetModel) -> str:
    """Return the roughness of a smooth pipe, in the terms of the model's head-loss formula."""
    formula = "".join(model.setting("OPTIONS", "HEADL")).upper()
    # Darcy-Weisbach and Chezy-Manning. The default is Hazen-Williams.
    return "0.01" if formula in ("D-W", "C-M") else "140"


def with_lone_nodes_tied(model: EpanetModel) -> EpanetModel:
    """Tie each node that has no link to the network, by a closed pipe.

    EPANET would refuse the whole model for such a node. Tied, the node is merely not served.
    """
    linked_nodes = set()
    for link in model.links.values():
        linked_nodes.add(link.start)
        linked_nodes.add(link.end)
    anchor = next(iter(model.links.values())).start
    size = (_TIE_LENGTH, _TIE_DIAMETER, smooth_roughness(model))
    ties = [
        made_line(f"{MADE_ID_PREFIX}tie {node}", anchor, node, *size, NO_MINOR_LOSS, "CLOSED")
        for node in model.nodes
        if node not in linked_nodes
    ]
    if not ties:
        return model
    return model.with_lines("PIPES", model.lines("PIPES") + ties)
