"""A model as text that is safe for EPANET: ASCII, short IDs, sections in order, no file names."""

import re
from collections import defaultdict

from checker.model.epanet import SECTIONS, EpanetModel, Line, made_line
from checker.model.epanet_references import references

# No ID in a file can hold this, so IDs that the program makes start with it.
MADE = "\0"
_HYDRAULIC_SECTIONS = SECTIONS[SECTIONS.index("OPTIONS") : SECTIONS.index("RULES") + 1]
# The first two name files. The default pattern is applied before the solver is.
_LEFT_OUT_OPTIONS = ("HYDR", "MAP", "VERI", "QUAL", "PATT")
_FACTORS_PER_LINE = 12
_LONGEST_WORD = 24
_UNSAFE = re.compile(r"[^\w.:+<>=*-]", re.ASCII)


class SolverText:
    """The text, and the way back from its IDs. Each line ends with its number in the file."""

    def __init__(self, model: EpanetModel) -> None:
        self._short: defaultdict[str, dict[str, str]] = defaultdict(dict)
        lines = []
        model = _with_diameters_for_curved_tanks(model)
        for section in _HYDRAULIC_SECTIONS:
            lines.append(f"[{section}]")
            for line in model.lines(section):
                lines += self._written(section, line)
        self.text = "\n".join([*lines, "[REPORT]", "STATUS NO", "MESSAGES NO", "[END]", ""])
        self.ids = {short: name for ids in self._short.values() for name, short in ids.items()}

    def _written(self, section: str, line: Line) -> list[str]:
        if section == "OPTIONS" and line.word(0).startswith(_LEFT_OUT_OPTIONS):
            return []
        words = list(line.words)
        if section == "RULES" and line.word(0) == "RULE":
            words = ["RULE", f"r{line.number}"]
        for position, kind in references(section, line):
            ids = self._short[kind]
            words[position] = ids.setdefault(words[position], f"{kind[0]}_{len(ids)}")
        if max(map(len, words)) > _LONGEST_WORD or _UNSAFE.search("".join(words)):
            words = [_safe(word) for word in words]
        if section != "PATTERNS":
            return [f"{' '.join(words)} ;@{line.number}"]
        name, factors = words[0], words[1:] or ["1"]
        starts = range(0, len(factors), _FACTORS_PER_LINE)
        return [" ".join([name, *factors[start : start + _FACTORS_PER_LINE]]) for start in starts]


def _with_diameters_for_curved_tanks(model: EpanetModel) -> EpanetModel:
    """EPANET follows a tank's volume curve only if the tank also has some diameter."""
    for section in ("RESERVOIRS", "TANKS"):
        lines = model.lines(section)
        for position, line in enumerate(lines):
            if line.word(7) not in ("", "*") and float(line.words[5]) == 0:
                lines[position] = line.with_word(5, "1")
                model = model.with_lines(section, lines)
    return model


def _safe(word: str) -> str:
    try:
        return repr(float(word))
    except ValueError:
        return _UNSAFE.sub("?", word[:_LONGEST_WORD])


def usual_roughness(model: EpanetModel) -> str:
    """The roughness of a smooth pipe, in the terms of the model's head-loss formula."""
    formula = "".join(model.setting("OPTIONS", "HEADL")).upper()
    return {"D-W": "0.01", "C-M": "0.01"}.get(formula, "140")


def with_lone_nodes_tied(model: EpanetModel) -> EpanetModel:
    """Tie each node with no link to a closed pipe, so that it is a finding and not a refusal."""
    linked = dict.fromkeys(end for link in model.links.values() for end in (link.start, link.end))
    anchor, roughness = next(iter(linked)), usual_roughness(model)
    ties = [
        made_line(f"{MADE}tie {name}", anchor, name, 1, 10, roughness, 0, "CLOSED")
        for name in model.nodes
        if name not in linked
    ]
    return model.with_lines("PIPES", [*model.lines("PIPES"), *ties]) if ties else model
