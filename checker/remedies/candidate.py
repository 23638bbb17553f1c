"""What a measure proposes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from checker.language.messages import Message
from checker.model.bounds import Quantity, RemedyKind
from checker.model.project import Project

Size = TypeVar("Size")


@dataclass(frozen=True)
class Change:
    """One measure at one size. It never touches a limit, a category, a ruleset or a demand."""

    action: RemedyKind
    description: Message
    apply: Callable[[Project], Project]
    elements: Sequence[str]
    quantities: dict[Quantity, float]

    def on_top_of(
        self, added: Mapping[tuple[Quantity, str], float]
    ) -> dict[tuple[Quantity, str], float]:
        """What has been added at each site, with this change. Bounds hold for these sums."""
        sums = dict(added)
        if len(self.elements) == 1:
            for quantity, amount in self.quantities.items():
                sums[quantity, self.elements[0]] = (
                    sums.get((quantity, self.elements[0]), 0) + amount
                )
        return sums


@dataclass(frozen=True)
class Ladder(Generic[Size]):
    """The sizes of a measure within the bounds, from the least to the most."""

    sizes: Sequence[Size]
    change: Callable[[Size], Change]
    # Worth reporting even where it mends no finding.
    advisory: bool = False
