"""A rule's limit: a number, an expression, or a table of limits by category or by bands.

The entries of a table are limits in their turn, so tables may be nested.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.model.problems import Fault, InputError, Place, Problem, suggestion
from checker.model.values import to_category, to_number
from checker.reading.located import LocatedDict
from checker.rules.expressions import Expression, NameLookup, equal

CATEGORIES = ("I", "II", "III")
_PLAIN_NUMBER = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?", re.IGNORECASE)


@dataclass(frozen=True)
class ByCategory:
    """A limit for each category."""

    limits: dict[str, RuleLimit]


@dataclass(frozen=True)
class LimitBand:
    """The limit for the values of an indicator up to a bound. The last band has no bound."""

    bound: float | None
    # Whether the bound itself is in the band: `up_to` and not `below`.
    inclusive: bool
    limit: RuleLimit

    def holds(self, value: float) -> bool:
        """Tell whether a value that is in no earlier band is in this one."""
        if self.bound is None:
            return True
        return self.inclusive if equal(value, self.bound) else value < self.bound


@dataclass(frozen=True)
class ByBands:
    """A limit for each range of the indicator or table that `by` names."""

    by: str
    bands: list[LimitBand]


RuleLimit = float | Expression | ByCategory | ByBands


def evaluate_limit(limit: RuleLimit, lookup: NameLookup) -> Any:
    """Return a limit's value for the subject whose values `lookup` gives."""
    if isinstance(limit, ByCategory):
        return evaluate_limit(limit.limits[lookup("category")], lookup)
    if isinstance(limit, ByBands):
        value = lookup(limit.by)
        band = next(band for band in limit.bands if band.holds(value))
        return evaluate_limit(band.limit, lookup)
    if isinstance(limit, Expression):
        return limit.evaluate(lookup)
    return limit


def walk_limit(limit: RuleLimit) -> Iterator[RuleLimit]:
    """Yield a limit and all the limits that are nested in it."""
    yield limit
    if isinstance(limit, ByCategory):
        for inner in limit.limits.values():
            yield from walk_limit(inner)
    elif isinstance(limit, ByBands):
        for band in limit.bands:
            yield from walk_limit(band.limit)


def names_in(limit: RuleLimit) -> list[str]:
    """Return the indicators and the ruleset's tables that a limit names, each once."""
    names = []
    for part in walk_limit(limit):
        if isinstance(part, Expression):
            names += part.names
        elif isinstance(part, ByBands):
            names.append(part.by)
        elif isinstance(part, ByCategory):
            names.append("category")
    return list(dict.fromkeys(names))


def parse_limit(written: Any, place: Place) -> RuleLimit:
    """Read a limit from a ruleset's YAML, in which every scalar is text. Raises InputError."""
    try:
        if isinstance(written, LocatedDict):
            if "by" in written or "bands" in written:
                return _parse_bands(written)
            return _parse_categories(written)
        if not isinstance(written, str):
            raise Fault("error.limit_shape")
        if _PLAIN_NUMBER.fullmatch(written):
            return to_number(written)
        return Expression(written)
    except Fault as fault:
        raise InputError([Problem(place, fault.message)]) from None


def _parse_categories(written: LocatedDict) -> ByCategory:
    """Read a table that must name each category exactly once, in any spelling."""
    limits = {}
    for key, inner in written.items():
        category = to_category(key)
        limits[category] = parse_limit(inner, written.place_of(key))
    if len(limits) != len(written) or len(limits) != len(CATEGORIES):
        raise Fault("error.categories")
    return ByCategory({category: limits[category] for category in CATEGORIES})


def _parse_bands(written: LocatedDict) -> ByBands:
    """Read a table of bands, whose bounds must rise."""
    _refuse_other_keys(written, ("by", "bands"))
    rows = written.get("bands")
    if not isinstance(written.get("by"), str) or not isinstance(rows, list) or not rows:
        raise Fault("error.bands")
    bounded_bands = [_parse_band(row, is_last=False) for row in rows[:-1]]
    last_band = _parse_band(rows[-1], is_last=True)

    # `below: 5` may come before `up_to: 5`, which then holds 5 alone.
    upper_ends = [(band.bound, band.inclusive) for band in bounded_bands]
    if upper_ends != sorted(set(upper_ends)):
        raise Fault("error.bands")
    return ByBands(written["by"], [*bounded_bands, last_band])


def _parse_band(row: object, is_last: bool) -> LimitBand:
    """Read one band. The last must have no bound, and every other exactly one."""
    if not isinstance(row, LocatedDict):
        raise Fault("error.bands")
    _refuse_other_keys(row, ("up_to", "below", "limit"))
    bounds = [to_number(row[key]) for key in ("up_to", "below") if key in row]
    expected_count = 0 if is_last else 1
    if len(bounds) != expected_count:
        raise Fault("error.bands")
    return LimitBand(
        bound=None if is_last else bounds[0],
        inclusive="up_to" in row,
        limit=parse_limit(row.get("limit"), row.place_of("limit")),
    )


def _refuse_other_keys(written: LocatedDict, known: tuple[str, ...]) -> None:
    for key in written:
        if key not in known:
            hint = suggestion(key, known)
            raise InputError.at(written.place_of(key), "error.unknown_key", hint=hint)
