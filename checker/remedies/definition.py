"""What the search needs to know about a kind of remedy."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from checker.model.remedies import Quantity, RemedyKind
from checker.remedies.candidate import RemedySizes
from checker.remedies.context import RemedyContext


@dataclass(frozen=True, kw_only=True)
class RemedyDefinition:
    """A kind of remedy with its traits. Shared code knows a kind only by these."""

    kind: RemedyKind
    # Yields one `RemedySizes` for each remedy that is worth checking, or nothing.
    propose: Callable[[RemedyContext], Iterable[RemedySizes[Any]]]
    # For a change of practice, in which nothing is built: the quantity that it is counted in. A
    # plan takes it only where the project prices that, or where no works mend a finding.
    practice_in: Quantity | None = None
    # It uses the project's material for new pipes, which the report then lists as an assumption.
    uses_new_material: bool = False
    # It is tried whenever a consumer fails, even under a rule that does not name it.
    tried_for_any_consumer: bool = False
    # It is reported even where it mends no finding.
    always_reported: bool = False
    # An indicator of the system that its description quotes first, whether or not a rule reads it.
    headline_indicator: str | None = None
