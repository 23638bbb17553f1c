"""Remedies as they are proposed, before they are checked."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from checker.language.messages import Message
from checker.model.project import Project
from checker.model.remedies import Quantity, RemedyKind

# Whatever a kind of remedy is sized by: a count of pumps, a volume, a repair time.
RemedySizeT = TypeVar("RemedySizeT")


@dataclass(frozen=True, kw_only=True)
class CandidateRemedy:
    """One kind of remedy at one size, not yet checked.

    It may change the works, but never a limit, a category, a ruleset, a demand or a required head.
    """

    kind: RemedyKind
    description: Message
    # Returns a changed copy. In a plan it may be given another variant than it was proposed for.
    apply: Callable[[Project], Project]
    # The IDs of the facilities, pipes or nodes that it changes.
    elements: Sequence[str]
    # What has to be bought or done. Its cost is worked out from these.
    quantities: dict[Quantity, float]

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
    candidate_at: Callable[[RemedySizeT], CandidateRemedy]
