"""The catalogues that ship with the program: indicators, materials and parts."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, InstanceOf, model_validator

from checker.language.messages import LANGUAGES
from checker.language.translations import FALLBACK_LANGUAGE, read_texts
from checker.model.indicators import SubjectKind
from checker.model.network import Material
from checker.model.spelling import folded
from checker.resources import CATALOGUES, shipped_yaml

# The ways in which a consumer can be short of water.
Shortage = Literal["interruptions", "reductions", "pipe_repairs", "normal_operation"]
CostlyMethod = Literal["parametric", "connection_probability"]

# The grade of plastic and the wall ratio that may follow a material's name, as in "ПЕ100 SDR17".
_GRADE = re.compile(r"[ -]?(63|80|100)?( ?SDR ?[\d.,]+)?$", re.IGNORECASE)


@dataclass(frozen=True)
class CatalogueName(Mapping[str, str]):
    """The name of an indicator, a material or a part, which can be looked up in every language.

    A language that the catalogue lacks takes the name from its language file, or else the English
    name. The file is read only when that language is asked for.
    """

    # Such as `indicators.availability`.
    translation_key: str
    in_catalogue: Mapping[str, str]

    def __post_init__(self) -> None:
        if not self.in_catalogue.get(FALLBACK_LANGUAGE):
            raise ValueError(f"{self.translation_key} needs a name in English")

    def __getitem__(self, language: str) -> str:
        if language not in LANGUAGES:
            raise KeyError(language)
        if self.in_catalogue.get(language):
            return self.in_catalogue[language]
        return read_texts(language).get(self.translation_key, self.in_catalogue[FALLBACK_LANGUAGE])

    def __iter__(self) -> Iterator[str]:
        return iter(LANGUAGES)

    def __len__(self) -> int:
        return len(LANGUAGES)


class Indicator(BaseModel):
    """A figure or a fact that a rule may name. `catalogues/indicators.yaml` explains each trait."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    key: str
    subjects: tuple[SubjectKind, ...] = Field(validation_alias="of")
    name: InstanceOf[CatalogueName]
    type: Literal["number", "probability", "flag", "word", "list"] = "number"
    words: tuple[str, ...] = ()
    symbol: str = ""
    unit: str = ""
    is_share: bool = False
    is_category: bool = False
    is_count: bool = False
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
    sets_limits: bool = False
    is_claimed: bool = False
    is_chosen: bool = False
    costly_method: CostlyMethod | None = None

    @model_validator(mode="after")
    def _require_guards(self) -> Self:
        """Refuse an entry that lacks a trait which the guards against false passes read."""
        if "consumer" not in self.subjects or self.type not in ("number", "probability"):
            return self
        if self.depends_on is None:
            raise ValueError(f"{self.key} is a consumer's number, so it needs `depends_on`")
        if self.depends_on != "no_shortage" and (self.worse is None or self.worst is None):
            raise ValueError(f"{self.key} depends on a shortage, so it needs `worse` and `worst`")
        if self.worst is not None and (self.worst > 0) != (self.worse == "higher"):
            raise ValueError(f"{self.key} is worse when {self.worse}, so its `worst` is wrong")
        if "system" in self.subjects and self.system_takes == "worst_value" and not self.worse:
            raise ValueError(f"{self.key} gives the system its worst value, so it needs `worse`")
        return self


@dataclass(frozen=True)
class CataloguePart:
    """Published figures of a piece of equipment."""

    name: CatalogueName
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
        defaults = {"key": key, "name": CatalogueName(f"indicators.{key}", names), "needs": key}
        catalogue[key] = Indicator.model_validate(defaults | traits)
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
    """Return every part by its key."""
    catalogue = {}
    for key, entry in shipped_yaml(CATALOGUES / "parts.yaml").items():
        if "failure_rate_per_h" in entry:
            failure_rate_per_h = float(entry["failure_rate_per_h"])
        else:
            failure_rate_per_h = 1 / float(entry["mtbf_h"])
        catalogue[key] = CataloguePart(
            name=CatalogueName(f"parts.{key}", entry["name"]),
            failure_rate_per_h=failure_rate_per_h,
            repair_time_h=float(entry["repair_time_h"]) if "repair_time_h" in entry else None,
            source=entry["source"],
        )
    return catalogue


@cache
def _shipped_materials() -> dict[str, Material]:
    entries = shipped_yaml(CATALOGUES / "materials.yaml")
    return {key: Material.model_validate(entry) for key, entry in entries.items()}


@lru_cache(maxsize=1000)
def _comparable(name: str) -> str:
    """Return a material's name without case, spaces or punctuation."""
    return folded(name).replace(" ", "")


class Materials:
    """The failure laws of pipe materials: the catalogue's, and those that a project states.

    A project's law replaces the catalogue's law of the same name, however that name is spelt.
    """

    def __init__(self, project_laws: Mapping[str, Material]) -> None:
        self.laws = dict(_shipped_materials())
        # The keys of the laws that the project states.
        self.own: set[str] = set()
        self._keys_by_spelling: dict[str, str] = {}
        for key, law in self.laws.items():
            self._add_spellings(key, law)
        for name, law in project_laws.items():
            key = self.key(name) or name
            replaced = self.laws.get(key)
            if replaced and not law.name:
                self.laws[key] = law.with_changes(name=replaced.name)
            else:
                self.laws[key] = law
            self.own.add(key)
            self._add_spellings(key, law)

    def _add_spellings(self, key: str, law: Material) -> None:
        names = law.name or {}
        for spelling in (key, *law.spellings, *names.values()):
            self._keys_by_spelling[_comparable(spelling)] = key

    def key(self, name: str) -> str | None:
        """Return the key of a material, however its name is spelt, or None if it is unknown."""
        if name in self.laws:
            return name
        for spelling in (name, _GRADE.sub("", name)):
            key = self._keys_by_spelling.get(_comparable(spelling))
            if key:
                return key
        return None

    def title(self, key: str) -> Mapping[str, str] | str:
        """Return a material's name by language, for `in_words`, or its key if it has no name."""
        law = self.laws.get(key)
        if law is None or not law.name:
            return key
        shipped = _shipped_materials().get(key)
        if shipped and shipped.name == law.name:
            return CatalogueName(f"materials.{key}", law.name)
        return law.name
