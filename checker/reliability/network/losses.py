"""Who loses what when something fails. Connection and hydraulics both answer in this form."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from checker.hydraulics.arrays import Floats, Integers


@dataclass(frozen=True)
class Losses:
    """Entries of one failure and a run of consumers, never a table of all against all.

    Entry i says that consumers `order[start[i]:stop[i]]` lose `amount[i]`, in hours or as a share
    of time, with the `weight[i]` of that failure: its yearly rate, or its probability.
    """

    order: Integers
    failure: Integers
    start: Integers
    stop: Integers
    weight: Floats
    amount: Floats

    @classmethod
    def joined(cls, parts: Sequence["Losses"], shares: Sequence[float]) -> "Losses":
        """The entries of several seasons, each weighted by its share of the year."""
        return cls(
            parts[0].order,
            np.concatenate([part.failure for part in parts]),
            np.concatenate([part.start for part in parts]),
            np.concatenate([part.stop for part in parts]),
            np.concatenate(
                [part.weight * share for part, share in zip(parts, shares, strict=True)]
            ),
            np.concatenate([part.amount for part in parts]),
        )

    def where(self, kept: NDArray[np.bool_]) -> "Losses":
        """Some of the entries."""
        fields = ("failure", "start", "stop", "weight", "amount")
        return replace(self, **{name: getattr(self, name)[kept] for name in fields})

    @property
    def expected(self) -> Floats:
        """Weight times amount. What never happens costs nothing, however long it would last."""
        return self.weight * np.where(self.weight == 0, 0, self.amount)

    def total(self, values: Floats) -> Floats:
        """Each consumer's sum of a value given by entry."""
        return self._spread(np.add, values)

    def largest(self, values: Floats) -> Floats:
        """Each consumer's largest value, or 0."""
        return self._spread(np.maximum, values)

    def _spread(self, combine: np.ufunc, values: Floats) -> Floats:
        """Through a binary tree over the consumers. A running sum would have to subtract, and
        would leave a consumer that nothing interrupts with a rate of 10⁻¹⁶."""
        size = 1 << max(1, len(self.order) - 1).bit_length()
        tree = np.zeros(2 * size)
        low, high = self.start + size, self.stop + size
        with np.errstate(invalid="ignore"):
            while (left := low < high).any():
                low, high, values = low[left], high[left], values[left]
                odd_low, odd_high = low % 2 == 1, high % 2 == 1
                combine.at(tree, low[odd_low], values[odd_low])
                combine.at(tree, high[odd_high] - 1, values[odd_high])
                low, high = (low + 1) // 2, high // 2
            for level in range(size.bit_length() - 1):
                parents, children = tree[1 << level : 2 << level], tree[2 << level : 4 << level]
                combine(children, np.repeat(parents, 2), out=children)
        spread = np.empty(len(self.order))
        spread[self.order] = tree[size : size + len(self.order)]
        return spread

    def reaching(self, consumer_weights: Floats) -> Floats:
        """Each entry's sum of a weight given by consumer."""
        sums: Floats = np.concatenate([[0], np.cumsum(consumer_weights[self.order])])
        return sums[self.stop] - sums[self.start]

    def by_failure(self, values: Floats, failure_count: int) -> Floats:
        """Each failure's sum of a value given by entry."""
        return np.bincount(self.failure, values, failure_count).astype(float)

    def of_consumer(self, consumer: int) -> "Losses":
        """The entries that reach one consumer."""
        position = int(np.flatnonzero(self.order == consumer)[0])
        return self.where((self.start <= position) & (position < self.stop))
