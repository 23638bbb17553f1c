"""What a change costs, and how changes are ranked where there are no prices."""

from collections.abc import Mapping, Sequence

from checker.model.bounds import Quantity
from checker.remedies.trial import Trial

# Only an order of effort, in km of pipe. It is never printed as a cost.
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


def cost_of(quantities: Mapping[Quantity, float], prices: Mapping[Quantity, float]) -> float | None:
    """The cost, where every quantity has a price."""
    if not quantities.keys() <= prices.keys():
        return None
    return sum(amount * prices[name] for name, amount in quantities.items())


def best_value(trials: Sequence[Trial], prices: Mapping[Quantity, float]) -> Trial:
    """The trial that gains most for its cost. A missing price follows the others by its effort."""
    per_effort = (
        sum(prices.values()) / sum(EFFORT[name] for name in prices) if any(prices.values()) else 1
    )
    weights = {name: effort * per_effort for name, effort in EFFORT.items()} | dict(prices)
    return max(trials, key=lambda t: t.gain / max(cost_of(t.change.quantities, weights) or 0, 1e-9))
