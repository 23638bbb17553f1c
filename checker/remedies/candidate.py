"""Remedies as they are proposed, before they are checked."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from checker.language.messages import Message
from checker.model.project import Project
from checker.model.remedies import Quantity, RemedyKind
from checker.model.result import Laying

# Whatever a kind of remedy is sized by: a count of pumps, a volume, a repair time.
RemedySizeT = TypeVar("RemedySizeT")
ListedT = TypeVar("ListedT")


class WorkItem(NamedTuple):
    """One line of a table of works. `result.Work` explains the fields."""

    description: Message
    quantities: dict[Quantity, float]
    elements: Sequence[str]
    nodes: Sequence[str] = ()
    laying: Laying | None = None
    diameter_mm: float | None = None


@dataclass(frozen=True, kw_only=True)
class CandidateRemedy:
    """One kind of remedy at one size, not yet checked.

    It may change the works, but never a limit, a category, a ruleset, a demand or a required head.
    """

    kind: RemedyKind
    description: Message
    # The same with no list of elements, where the description has a long one.
    summary: Message | None = None
    # Returns a changed copy. In a plan it may be given another variant than it was proposed for.
    apply: Callable[[Project], Project]
    # The IDs of the facilities, pipes or nodes that it changes.
    elements: Sequence[str]
    # What has to be bought or done. Its cost is worked out from these.
    quantities: dict[Quantity, float]
    # Its separate works. A remedy that is one work with no place on the map has none.
    items: Sequence[WorkItem] = ()
    # Returns the remedy without the item at a position, where its items can be built apart.
    without: Callable[[int], "CandidateRemedy"] | None = None

    @property
    def works(self) -> Sequence[WorkItem]:
        """Its lines in a table of works."""
        return self.items or [WorkItem(self.description, self.quantities, self.elements)]

    def totals_after(
        self, added_before: Mapping[tuple[Quantity, str], float]
    ) -> dict[tuple[Quantity, str], float]:
        """Return how much of each quantity has been added at each site, with this remedy.

        The project's bounds hold for these totals. A remedy on several elements has no one site,
        and is not counted.
        """
        totals = dict(added_before)
        if len(self.elements) == 1:
            (site,) = self.elements
            for quantity, amount in self.quantities.items():
                totals[quantity, site] = totals.get((quantity, site), 0) + amount
        return totals


@dataclass(frozen=True)
class RemedySizes(Generic[RemedySizeT]):
    """The sizes that one remedy may take within the project's bounds."""

    # From the least work to the most, so repair times come longest first. It may be empty.
    sizes: Sequence[RemedySizeT]
    # It may find that there is nothing to build at a size.
    candidate_at: Callable[[RemedySizeT], CandidateRemedy | None]


def summed_quantities(items: Iterable[WorkItem]) -> dict[Quantity, float]:
    """Return how much of each quantity some works take together."""
    totals: dict[Quantity, float] = {}
    for item in items:
        for quantity, amount in item.quantities.items():
            totals[quantity] = totals.get(quantity, 0) + amount
    return totals


def all_but(items: Sequence[ListedT], position: int) -> list[ListedT]:
    """Return a list without one of its items."""
    return [*items[:position], *items[position + 1 :]]
