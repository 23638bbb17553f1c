"""Sorts consumers into Dushin's four zones of reliability, by their Pⱼ against its limit.

In one season a consumer is `moderate` if it is near the limit, and otherwise `high` or `low`. Over
the year it is `moderate` if it is so in every season. If not, it is `transitional` where it is
above the limit in some seasons and below it in others, and else `high` or `low`.
"""

from collections.abc import Sequence

from checker.language.numbers import same_but_for_noise
from checker.model.indicators import Bounded, Subject

INDICATOR = "minimum_supply_probability"


def add_zones(consumers: Sequence[Subject], limit: float, band: float) -> None:
    """Give a zone to each consumer whose Pⱼ is surely on one side of the limit in every season.

    A consumer is near the limit where 1 − Pⱼ differs from 1 − limit by at most the share `band`.
    """
    for consumer in consumers:
        seasons = list(consumer.periods.values()) or [consumer.values]
        if not all(_is_on_one_side(season.get(INDICATOR), limit) for season in seasons):
            continue
        probabilities = [season[INDICATOR].value for season in seasons]
        zones = [_zone_in_season(probability, limit, band) for probability in probabilities]
        for season, zone in zip(seasons, zones, strict=True):
            season["reliability_zone"] = zone

        meets_limit = [_meets(probability, limit) for probability in probabilities]
        if all(zone == "moderate" for zone in zones):
            consumer.values["reliability_zone"] = "moderate"
        elif all(meets_limit):
            consumer.values["reliability_zone"] = "high"
        elif any(meets_limit):
            consumer.values["reliability_zone"] = "transitional"
        else:
            consumer.values["reliability_zone"] = "low"


def _is_on_one_side(probability: Bounded | None, limit: float) -> bool:
    if probability is None:
        return False
    return probability.slight or probability.high < limit or probability.low >= limit


def _meets(probability: float, limit: float) -> bool:
    return probability > limit or same_but_for_noise(probability, limit)


def _zone_in_season(probability: float, limit: float, band: float) -> str:
    if abs(probability - limit) <= band * (1 - limit):
        return "moderate"
    return "high" if _meets(probability, limit) else "low"
