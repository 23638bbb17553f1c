"""Dushin's four zones, by Pⱼ against its limit in each season."""

from collections.abc import Sequence

from checker.language.numbers import same_but_for_noise
from checker.model.indicators import Bounded, Subject

INDICATOR = "minimum_supply_probability"


def add_zones(consumers: Sequence[Subject], limit: float, band: float) -> None:
    """A consumer is near the limit where 1 − Pⱼ is within `band` of 1 − limit, as a share of it."""

    def zone(probability: Bounded) -> str:
        if abs(probability.value - limit) <= band * (1 - limit):
            return "moderate"
        return "high" if above(probability) else "low"

    def above(probability: Bounded) -> bool:
        return probability.value > limit or same_but_for_noise(probability.value, limit)

    for consumer in consumers:
        seasons = list(consumer.periods.values()) or [consumer.values]
        probabilities = [season.get(INDICATOR) for season in seasons]
        known = [p for p in probabilities if p and (p.slight or p.high < limit or p.low >= limit)]
        if len(known) < len(seasons):
            continue
        zones = [zone(probability) for probability in known]
        for season, name in zip(seasons, zones, strict=True):
            season["reliability_zone"] = name
        sides = {above(probability) for probability in known}
        if set(zones) == {"moderate"}:
            consumer.values["reliability_zone"] = "moderate"
        elif len(sides) > 1:
            consumer.values["reliability_zone"] = "transitional"
        else:
            consumer.values["reliability_zone"] = "high" if True in sides else "low"
