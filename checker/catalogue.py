"""The catalogues that ship with the program: indicators, materials and parts."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from checker.language.messages import LANGUAGES
from checker.model.indicators import SubjectKind
from checker.model.network import Material
from checker.model.spelling import folded
from checker.resources import CATALOGUES, shipped_yaml

# The ways in which a consumer can be short of water.
Shortage = Literal["interruptions", "reductions", "pipe_repairs", "normal_operation"]

# As in "ПЕ100 SDR17".
_GRADE = re.compile(r"[ -]?(63|80|100)?( ?SDR ?[\d.,]+)?$", re.IGNORECASE)


class Indicator(BaseModel):
    """A figure or a fact that a rule may name. `catalogues/indicators.yaml` explains each trait."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    key: str
    subjects: tuple[SubjectKind, ...] = Field(validation_alias="of")
    name: Mapping[str, str] = Field(min_length=1)
    type: Literal["number", "probability", "flag", "word", "list"] = "number"
    words: tuple[str, ...] = ()
    symbol: str = ""
    unit: str = ""
    formula: str = ""
    needs: str
    everywhere: bool = False
    depends_on: Shortage | Literal["no_shortage"] | None = None
    worse: Literal["higher", "lower"] | None = None
    worst: float | None = None
    system_takes: Literal["worst_value", "weakest_consumer", "total"] | None = None
    of_one_failure: bool = False
    explained_by: str | None = None
    mended_by: Literal["earlier_notices", "quicker_repairs"] | None = None

    @model_validator(mode="after")
    def _require_guards(self) -> Self:
        """Refuse an entry that lacks a trait which the guards against false passes read."""
        if "consumer" not in self.subjects or self.type not in ("number", "probability"):
            return self
        if self.depends_on is None:
            raise ValueError(f"{self.key} is a consumer's number, so it needs `depends_on`")
        if self.depends_on != "no_shortage" and (self.worse is None or self.worst is None):
            raise ValueError(f"{self.key} depends on a shortage, so it needs `worse` and `worst`")
        if "system" in self.subjects and self.system_takes == "worst_value" and not self.worse:
            raise ValueError(f"{self.key} gives the system its worst value, so it needs `worse`")
        return self


@dataclass(frozen=True)
class CataloguePart:
    """Published figures of a piece of equipment."""

    name: Mapping[str, str]
    failure_rate_per_h: float
    repair_time_h: float | None
    source: Mapping[str, str]


@cache
def indicators() -> dict[str, Indicator]:
    """Return every indicator by its key, in the order of the catalogue."""
    catalogue = {}
    for key, entry in shipped_yaml(CATALOGUES / "indicators.yaml").items():
        names = {trait: value for trait, value in entry.items() if trait in LANGUAGES}
        traits = {trait: value for trait, value in entry.items() if trait not in LANGUAGES}
        catalogue[key] = Indicator.model_validate(
            {"key": key, "name": names, "needs": key} | traits
        )
    return catalogue


@cache
def worst_values(*shortages: Shortage) -> dict[str, float]:
    """Return the worst value of each consumer indicator that depends on these shortages."""
    return {
        key: indicator.worst
        for key, indicator in indicators().items()
        if indicator.depends_on in shortages and indicator.worst is not None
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
            self.laws[key] = law.with_changes(name=law.name or (shipped and shipped.name))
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
