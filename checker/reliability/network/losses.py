"""Who loses what when something fails. Connection and pressure both answer in this form.

A table of all failures against all consumers would not fit in memory for a city. So the consumers
are put in an order in which those that one failure cuts off stand together, and each entry names
one failure and one unbroken run of that order.

To sum the entries for each consumer, they are laid on a segment tree: a binary tree whose leaves
are the consumers. Any run is covered by a few subtrees, and its value is added at their roots. One
pass from the top down then brings every value to its leaves.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers


@dataclass(frozen=True)
class Losses:
    """The shortages that failures cause, as entries of one failure and a run of consumers.

    Entry i says that in failure number `failure[i]` the consumers `order[start[i]:stop[i]]` lose
    `amount[i]`, in hours or as a share of time. `weight[i]` is that failure's yearly rate, or its
    probability. Every array but `order` has one item for each entry.
    """

    order: Integers
    failure: Integers
    start: Integers
    stop: Integers
    weight: Floats
    amount: Floats

    @classmethod
    def joined(cls, seasons: Sequence["Losses"], shares: Sequence[float]) -> "Losses":
        """Return the entries of several seasons, each weighted by its share of the year."""
        weights = [season.weight * share for season, share in zip(seasons, shares, strict=True)]
        return cls(
            order=seasons[0].order,
            failure=np.concatenate([season.failure for season in seasons]),
            start=np.concatenate([season.start for season in seasons]),
            stop=np.concatenate([season.stop for season in seasons]),
            weight=np.concatenate(weights),
            amount=np.concatenate([season.amount for season in seasons]),
        )

    def where(self, kept: Flags) -> "Losses":
        """Return the entries that are flagged. There is one flag for each entry."""
        return Losses(
            order=self.order,
            failure=self.failure[kept],
            start=self.start[kept],
            stop=self.stop[kept],
            weight=self.weight[kept],
            amount=self.amount[kept],
        )

    def of_failures(self, kept: Flags) -> "Losses":
        """Return the entries of the failures that are flagged. There is one flag for each."""
        return self.where(kept[self.failure])

    def of_consumer(self, consumer: int) -> "Losses":
        """Return the entries that reach one consumer."""
        position = int(np.flatnonzero(self.order == consumer)[0])
        return self.where((self.start <= position) & (position < self.stop))

    @property
    def expected(self) -> Floats:
        """Each entry's expected loss, which is its weight times its amount.

        What never happens costs nothing, however long it would last.
        """
        return self.weight * np.where(self.weight == 0, 0, self.amount)

    def total(self, values: Floats) -> Floats:
        """Return for each consumer the sum of `values` over the entries that reach it."""
        return self._combine_by_consumer(np.add, values)

    def largest(self, values: Floats) -> Floats:
        """Return for each consumer the largest of `values` among its entries, or 0 with none."""
        return self._combine_by_consumer(np.maximum, values)

    def count_by_consumer(self) -> Floats:
        """Return how many entries reach each consumer."""
        return self.total(np.ones(len(self.failure)))

    def reaching(self, consumer_weights: Floats) -> Floats:
        """Return for each entry the sum of `consumer_weights` over the consumers it reaches."""
        running_sums: Floats = np.concatenate([[0], np.cumsum(consumer_weights[self.order])])
        return running_sums[self.stop] - running_sums[self.start]

    def by_failure(self, values: Floats, failure_count: int) -> Floats:
        """Return for each failure the sum of `values` over its entries."""
        return np.bincount(self.failure, values, failure_count).astype(float)

    def _combine_by_consumer(self, combine: np.ufunc, values: Floats) -> Floats:
        """Combine the entries' values for each consumer, through the segment tree.

        A running sum would be simpler, but it has to subtract where a run ends. That would leave a
        consumer that nothing interrupts with a failure rate of 10⁻¹⁶.
        """
        consumer_count = len(self.order)
        depth = max(1, consumer_count - 1).bit_length()
        # Node 1 is the root, and node n has the children 2n and 2n + 1.
        first_leaf = 2**depth
        tree = np.zeros(2 * first_leaf)
        low, high = self.start + first_leaf, self.stop + first_leaf
        with np.errstate(invalid="ignore"):
            # Climb from both ends of every run. A node whose sibling is outside the run takes the
            # value itself. The rest of the run passes to the parents.
            while (unfinished := low < high).any():
                low, high, values = low[unfinished], high[unfinished], values[unfinished]
                starts_alone = low % 2 == 1
                ends_alone = high % 2 == 1
                combine.at(tree, low[starts_alone], values[starts_alone])
                combine.at(tree, high[ends_alone] - 1, values[ends_alone])
                low, high = (low + 1) // 2, high // 2
            # Hand each level's values down to the next.
            for level in range(depth):
                width = 2**level
                parents = tree[width : 2 * width]
                children = tree[2 * width : 4 * width]
                combine(children, np.repeat(parents, 2), out=children)
        by_consumer = np.empty(consumer_count)
        by_consumer[self.order] = tree[first_leaf : first_leaf + consumer_count]
        return by_consumer
