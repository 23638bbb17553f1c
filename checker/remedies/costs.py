"""What works cost, and how they are ranked where prices are missing."""

from collections.abc import Iterable, Mapping
from statistics import mean

from checker.model.remedies import Price, Quantity
from checker.remedies.candidate import WorkItem

# The rough effort of one of each quantity, in km of pipe. It only ranks remedies, and is never
# printed as a cost.
EFFORT: dict[Quantity, float] = {
    "pipe_km": 1.0,
    "unit": 0.3,
    "line": 0.1,
    "main": 5.0,
    "valve": 0.02,
    "storage_m3": 0.002,
    "tower": 1.0,
    "source": 1.0,
    "repair_h": 0.02,
    "overhaul_per_year": 0.02,
}
# A pipe of 102 mm takes the price of 100 mm.
_SAME_SIZE = 0.97


class PriceList:
    """A project's prices, with an estimate for each quantity that has none."""

    def __init__(self, prices: Mapping[Quantity, Price]) -> None:
        self._prices = dict(prices)
        # A project that prices storage and not towers pays for a tower by its volume alone.
        if "storage_m3" in prices:
            self._prices.setdefault("tower", 0.0)
        typical = [mean(p.values()) if isinstance(p, dict) else p for p in prices.values()]
        self._price_of_effort = 1.0
        if any(typical):
            self._price_of_effort = sum(typical) / sum(EFFORT[quantity] for quantity in prices)

    def cost(self, works: Iterable[WorkItem]) -> float | None:
        """Return the cost of some works, or None if one of them has no price."""
        total = 0.0
        for work in works:
            for quantity, amount in work.quantities.items():
                price = self._price(quantity, work.diameter_mm)
                if price is None:
                    return None
                total += amount * price
        return total

    def estimate(self, works: Iterable[WorkItem]) -> float:
        """Return the cost by which works are ranked, which is the real one where all are priced."""
        total = 0.0
        for work in works:
            for quantity, amount in work.quantities.items():
                total += amount * self.estimated_price(quantity, work.diameter_mm)
        return total

    def estimated_price(self, quantity: Quantity, diameter_mm: float | None) -> float:
        """Return a price, or else the quantity's effort at the rate that the others imply."""
        price = self._price(quantity, diameter_mm)
        if price is not None:
            return price
        by_diameter = self._prices.get(quantity)
        if isinstance(by_diameter, dict):
            largest_mm = max(by_diameter)
            return by_diameter[largest_mm] * (diameter_mm or largest_mm) / largest_mm
        return EFFORT[quantity] * self._price_of_effort

    def priced_diameter(self, diameter_mm: float | None) -> float | None:
        """Return the diameter whose price a pipe takes: its own, or else the next larger one."""
        by_diameter = self._prices.get("pipe_km")
        if not isinstance(by_diameter, dict) or diameter_mm is None:
            return None
        if diameter_mm in by_diameter:
            return diameter_mm
        return min((size for size in by_diameter if size >= _SAME_SIZE * diameter_mm), default=None)

    def _price(self, quantity: Quantity, diameter_mm: float | None) -> float | None:
        price = self._prices.get(quantity)
        if not isinstance(price, dict):
            return price
        size = self.priced_diameter(diameter_mm)
        return None if size is None else price[size]
