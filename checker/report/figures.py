"""Looks up the figures of a subject in a Result."""

from typing import Any

from checker.model.result import Result

# A subject's values by indicator. An unknown value is absent. Two more keys may be present:
# "periods" holds the same for each season, month, quarter or year, and "bounds" holds the least
# and the most that an indicator may be, where its value is not known exactly.
SubjectFigures = dict[str, Any]


def system_figures(result: Result) -> SubjectFigures:
    """Return the figures of the system as a whole."""
    return result.indicators["system"]["system"]


def figures_in_season(figures: SubjectFigures, season: str | None) -> SubjectFigures:
    """Return a subject's figures in one season, or over the whole year if no season is given."""
    if not season:
        return figures
    in_season: SubjectFigures = figures.get("periods", {}).get(season, {})
    return in_season


def has_bounds(figures: SubjectFigures, indicator: str) -> bool:
    """Return whether an indicator is known only to lie in a range."""
    return indicator in figures.get("bounds", ())
