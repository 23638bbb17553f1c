"""Gathers the terms of Kⱼ and Pⱼ for the worst consumers, so that a reader can add them up."""

import math
from collections import defaultdict

import numpy as np

from checker.model.details import ElementKind, StateTerm, SupplyWorking
from checker.reliability.network.pressure.seasons import (
    DESIGN_SUPPLY,
    MINIMUM_SUPPLY,
    PROBABILITIES,
    SeasonSupply,
)
from checker.reliability.network.supply import Supply

# For each of the two sums.
_MOST_TERMS = 6


def supply_workings(supply: Supply) -> list[SupplyWorking]:
    """Return the working of the consumer and season with the lowest Kⱼ, and with the lowest Pⱼ."""
    seasons = supply.seasons
    if not supply.solved or not supply.consumers:
        return []
    if any(math.isnan(season.intact_probability) for season in seasons):
        return []
    worst = []
    for indicator in PROBABILITIES:
        shortfalls = [
            [season.sum_of_odds(indicator, number) for number in range(len(supply.consumers))]
            for season in seasons
        ]
        weighted = np.array(shortfalls) * [[season.intact_probability] for season in seasons]
        worst.append(divmod(int(weighted.argmax()), len(supply.consumers)))

    names = [season.name for season in supply.solved.problem.hydraulics.seasons]
    return [
        _working(supply, seasons[season], names[season] if names else None, consumer)
        for season, consumer in dict.fromkeys(worst)
    ]


def _working(
    supply: Supply, season: SeasonSupply, name: str | None, consumer: int
) -> SupplyWorking:
    hours: defaultdict[ElementKind, float] = defaultdict(float)
    for failure in supply.failures:
        if failure.kind != "intact" and failure.rate_per_year:
            hours[failure.kind] += failure.rate_per_year * season.failure_factor * failure.repair_h

    # By failure number.
    odds: dict[int, float] = {}
    shares: dict[str, dict[int, float]] = {}
    listed: list[int] = []
    for indicator in PROBABILITIES:
        losses = season.shortfalls[indicator].of_consumer(consumer)
        odds.update(zip(losses.failure.tolist(), losses.weight.tolist(), strict=True))
        shares[indicator] = dict(zip(losses.failure.tolist(), losses.amount.tolist(), strict=True))
        largest_first = np.argsort(-losses.expected, kind="stable")
        listed += losses.failure[largest_first[:_MOST_TERMS]].tolist()

    terms = []
    for index in dict.fromkeys(listed):
        failure = supply.failures[index]
        is_intact = failure.kind == "intact"
        term = StateTerm(
            kind=failure.kind,
            id=failure.id,
            failure_rate_per_year=None
            if is_intact
            else failure.rate_per_year * season.failure_factor,
            repair_h=None if is_intact else failure.repair_h,
            odds=odds[index],
            short=shares[DESIGN_SUPPLY].get(index, 0.0),
            interrupted=shares[MINIMUM_SUPPLY].get(index, 0.0),
        )
        terms.append(term)

    def left_over(indicator: str) -> float:
        in_terms = sum(odds[index] * shares[indicator].get(index, 0.0) for index in set(listed))
        total = season.sum_of_odds(indicator, consumer)
        return 0.0 if math.isclose(total, in_terms) else total - in_terms

    return SupplyWorking(
        consumer=supply.consumers[consumer].id,
        season=name,
        repair_hours_per_year=dict(hours),
        terms=terms,
        other_short=left_over(DESIGN_SUPPLY),
        other_interrupted=left_over(MINIMUM_SUPPLY),
    )
