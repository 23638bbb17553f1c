"""What a remedy costs, and how remedies are ranked where prices are missing."""

from collections.abc import Mapping, Sequence

from checker.model.remedies import Quantity
from checker.remedies.checked import CheckedRemedy

# The rough effort of one of each quantity, in km of pipe. It only ranks remedies, and is never
# printed as a cost.
EFFORT: dict[Quantity, float] = {
    "pipe_km": 1.0,
    "unit": 0.3,
    "line": 0.1,
    "main": 5.0,
    "valve": 0.02,
    "storage_m3": 0.002,
    "source": 1.0,
    "repair_h": 0.02,
    "overhaul_per_year": 0.02,
}
# Stands in for the cost of a free remedy, so that a gain can be divided by it.
_LEAST_COST = 1e-9


def total_cost(
    quantities: Mapping[Quantity, float], prices: Mapping[Quantity, float]
) -> float | None:
    """Return the cost of some quantities, or None if one of them has no price."""
    if any(quantity not in prices for quantity in quantities):
        return None
    return sum(amount * prices[quantity] for quantity, amount in quantities.items())


def most_cost_effective(
    remedies: Sequence[CheckedRemedy], prices: Mapping[Quantity, float]
) -> CheckedRemedy:
    """Return the remedy that gains most for its cost."""
    all_prices = _with_missing_prices_estimated(prices)

    def gain_per_cost(remedy: CheckedRemedy) -> float:
        cost = total_cost(remedy.candidate.quantities, all_prices)
        assert cost is not None, "every quantity needs an entry in EFFORT"
        return remedy.gain / max(cost, _LEAST_COST)

    return max(remedies, key=gain_per_cost)


def _with_missing_prices_estimated(prices: Mapping[Quantity, float]) -> dict[Quantity, float]:
    """Price each unpriced quantity by its effort, at the rate that the stated prices imply."""
    price_of_effort = 1.0
    if any(prices.values()):
        price_of_effort = sum(prices.values()) / sum(EFFORT[quantity] for quantity in prices)
    estimates = {quantity: effort * price_of_effort for quantity, effort in EFFORT.items()}
    return estimates | dict(prices)
