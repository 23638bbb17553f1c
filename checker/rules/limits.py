"""A limit: a number, an expression, or a table of limits by category or by bands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.model.problems import Fault, InputError, Place, Problem, suggestion
from checker.model.values import to_category, to_number
from checker.reading.located import LocatedDict
from checker.rules.expressions import Expression, Lookup, equal

CATEGORIES = ("I", "II", "III")
_BAND_KEYS = ("up_to", "below", "limit")


@dataclass(frozen=True)
class ByCategory:
    """A limit for each category."""

    limits: dict[str, "Limit"]


@dataclass(frozen=True)
class Band:
    """Values up to a bound. The last band has none."""

    bound: float | None
    inclusive: bool
    limit: "Limit"

    def holds(self, value: float) -> bool:
        """Whether a value that is in no earlier band is in this one."""
        if self.bound is None:
            return True
        return self.inclusive if equal(value, self.bound) else value < self.bound


@dataclass(frozen=True)
class ByBands:
    """A limit for each range of an indicator."""

    by: str
    bands: list[Band]


Limit = float | Expression | ByCategory | ByBands


def limit_value(limit: Limit, lookup: Lookup) -> Any:
    """The limit for one subject."""
    if isinstance(limit, ByCategory):
        return limit_value(limit.limits[lookup("category")], lookup)
    if isinstance(limit, ByBands):
        value = lookup(limit.by)
        return limit_value(next(band.limit for band in limit.bands if band.holds(value)), lookup)
    return limit.evaluate(lookup) if isinstance(limit, Expression) else limit


def parts_of(limit: Limit) -> Iterator[Limit]:
    """A limit and all that are nested in it."""
    yield limit
    if isinstance(limit, ByCategory):
        for inner in limit.limits.values():
            yield from parts_of(inner)
    elif isinstance(limit, ByBands):
        for band in limit.bands:
            yield from parts_of(band.limit)


def names_in(limit: Limit) -> list[str]:
    """The indicators and tables that a limit reads."""
    names = []
    for part in parts_of(limit):
        if isinstance(part, Expression):
            names += part.names
        elif not isinstance(part, float):
            names.append(part.by if isinstance(part, ByBands) else "category")
    return list(dict.fromkeys(names))


def parse_limit(written: Any, place: Place) -> Limit:
    """Read a limit from a ruleset's YAML."""
    try:
        if isinstance(written, LocatedDict):
            return _bands(written) if {"by", "bands"} & written.keys() else _categories(written)
        if not isinstance(written, str):
            raise Fault("error.limit_shape")
        if re.fullmatch(r"[-+]?[\d.,]+(e[-+]?\d+)?", written, re.IGNORECASE):
            return to_number(written)
        return Expression(written)
    except Fault as fault:
        raise InputError([Problem(place, fault.message)]) from None


def _categories(written: LocatedDict) -> ByCategory:
    limits = {to_category(key): parse_limit(v, written.place_of(key)) for key, v in written.items()}
    if len(limits) != len(written) or len(limits) != len(CATEGORIES):
        raise Fault("error.categories")
    return ByCategory({category: limits[category] for category in CATEGORIES})


def _refuse_other_keys(written: LocatedDict, known: tuple[str, ...]) -> None:
    for key in written:
        if key not in known:
            raise InputError.at(
                written.place_of(key), "error.unknown_key", hint=suggestion(key, known)
            )


def _bands(written: LocatedDict) -> ByBands:
    _refuse_other_keys(written, ("by", "bands"))
    rows = written.get("bands")
    if not isinstance(written.get("by"), str) or not isinstance(rows, list) or not rows:
        raise Fault("error.bands")
    bands: list[Band] = []
    for row in rows:
        if not isinstance(row, LocatedDict):
            raise Fault("error.bands")
        _refuse_other_keys(row, _BAND_KEYS)
        bounds = [to_number(row[key]) for key in ("up_to", "below") if key in row]
        if len(bounds) != (len(bands) < len(rows) - 1):
            raise Fault("error.bands")
        limit = parse_limit(row.get("limit"), row.place_of("limit"))
        bands.append(Band(bounds[0] if bounds else None, "up_to" in row, limit))
    edges = [(band.bound, band.inclusive) for band in bands[:-1]]
    if edges != sorted(set(edges)):
        raise Fault("error.bands")
    return ByBands(written["by"], bands)
