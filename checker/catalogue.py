"""The catalogues that ship with the program: indicators, materials and parts."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from checker.language.messages import LANGUAGES
from checker.model.network import Material
from checker.model.spelling import folded
from checker.resources import CATALOGUES, shipped_yaml

# As in "ПЕ100 SDR17".
_GRADE = re.compile(r"[ -]?(63|80|100)?( ?SDR ?[\d.,]+)?$", re.IGNORECASE)


@dataclass(frozen=True)
class Indicator:
    """A figure or a fact that a rule may name."""

    subjects: tuple[str, ...]
    name: Mapping[str, str]
    # number, probability, flag, word or list
    type: str
    symbol: str
    unit: str
    formula: str
    # The project keys without which it is unknown.
    needs: str
    # A fact of the project, which a rule on any subject may read.
    everywhere: bool
    # The values that a word can take.
    words: tuple[str, ...]


@dataclass(frozen=True)
class CataloguePart:
    """Published figures of a piece of equipment."""

    name: Mapping[str, str]
    failure_rate_per_h: float
    repair_time_h: float | None
    source: Mapping[str, str]


@cache
def indicators() -> dict[str, Indicator]:
    """Every indicator, by its key."""
    return {
        key: Indicator(
            subjects=tuple(entry["of"]),
            name={language: entry[language] for language in LANGUAGES},
            type=entry.get("type", "number"),
            symbol=entry.get("symbol", ""),
            unit=entry.get("unit", ""),
            formula=entry.get("formula", ""),
            needs=entry.get("needs", key),
            everywhere="everywhere" in entry,
            words=tuple(entry.get("words", ())),
        )
        for key, entry in shipped_yaml(CATALOGUES / "indicators.yaml").items()
    }


@cache
def parts() -> dict[str, CataloguePart]:
    """Every part, by its key."""
    return {
        key: CataloguePart(
            name=entry["name"],
            failure_rate_per_h=float(entry.get("failure_rate_per_h") or 1 / float(entry["mtbf_h"])),
            repair_time_h=float(entry["repair_time_h"]) if "repair_time_h" in entry else None,
            source=entry["source"],
        )
        for key, entry in shipped_yaml(CATALOGUES / "parts.yaml").items()
    }


@cache
def _shipped_materials() -> dict[str, Material]:
    entries = shipped_yaml(CATALOGUES / "materials.yaml")
    return {key: Material.model_validate(entry) for key, entry in entries.items()}


def _spelling(name: str) -> str:
    return folded(name).replace(" ", "")


class Materials:
    """The catalogue of materials with a project's own on top."""

    def __init__(self, own: Mapping[str, Material]) -> None:
        self.laws = dict(_shipped_materials())
        self._keys: dict[str, str] = {}
        self.own: set[str] = set()
        for key, law in self.laws.items():
            self._learn(key, law)
        for name, law in own.items():
            key = self.key(name) or name
            shipped = self.laws.get(key)
            self.laws[key] = law.but(name=law.name or (shipped and shipped.name))
            self.own.add(key)
            self._learn(key, law)

    def _learn(self, key: str, law: Material) -> None:
        for name in (key, *law.spellings, *(law.name or {}).values()):
            self._keys[_spelling(name)] = key

    def key(self, name: str) -> str | None:
        """The key of a material, however it is spelt."""
        if name in self.laws:
            return name
        without_grade = _GRADE.sub("", name)
        return self._keys.get(_spelling(name)) or self._keys.get(_spelling(without_grade))

    def title(self, key: str) -> object:
        """Its name in every language, or its key."""
        return (self.laws[key].name if key in self.laws else None) or key
