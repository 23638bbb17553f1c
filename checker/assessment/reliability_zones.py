"""Finds the limit against which the consumers' zones of reliability are drawn.

A zone is the one indicator that depends on a ruleset. So it is added after the other indicators and
before the findings, where rules can still read it.
"""

from collections.abc import Sequence
from functools import cache

from checker.model.hydraulics import DEFAULT_ZONE_BAND
from checker.model.project import Project
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.reliability.analysis import Analysis
from checker.reliability.network.pressure import zoning
from checker.rules.loading import load_ruleset
from checker.rules.ruleset import Ruleset
from checker.rules.stated_limits import strictest_floor


def add_reliability_zones(
    project: Project, analysis: Analysis, rulesets: Sequence[Ruleset]
) -> None:
    """Give each consumer its zone, where supply is judged by pressure and a limit can be found."""
    if project.hydraulics is None:
        return
    facts = analysis.indicators.system.values
    limit = strictest_floor("consumer", zoning.INDICATOR, facts, rulesets)
    if limit is None:
        fallback = _fallback_ruleset()
        limit = strictest_floor("consumer", zoning.INDICATOR, facts, [fallback])
        if limit is None:
            return
        analysis.notes.assume("assume.zone_limit", value=limit, title=fallback.written.title)
    band = project.hydraulics.zone_band
    if band is None:
        band = DEFAULT_ZONE_BAND
        analysis.notes.assume("assume.zone_band", percent=100 * band)
    zoning.add_zones(analysis.indicators.subjects["consumer"], limit, band)


@cache
def _fallback_ruleset() -> Ruleset:
    """Return the ruleset whose limit is used where the project's own rulesets state none."""
    return load_ruleset(shipped_rulesets()["dushin"])
