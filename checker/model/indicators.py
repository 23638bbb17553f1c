"""Indicators: what the methods hand to the rules."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from checker.language.messages import Message

SubjectKind = Literal["system", "consumer", "pipe", "facility", "zone"]
PeriodKind = Literal["whole", "season", "month", "quarter", "year"]
SYSTEM = "system"


class Bounded(NamedTuple):
    """A value that is only known to lie between two others, and why."""

    value: float
    low: float
    high: float
    reason: Message
    # A hairline band from interpolation guards verdicts, but is not worth printing.
    slight: bool = False

    @classmethod
    def towards(cls, value: float, worst: float, reason: Message) -> "Bounded":
        """A value that may be anywhere from itself to its worst case."""
        return cls(value, min(value, worst), max(value, worst), reason)


# A value is a number, a flag, a word, a list of numbers or Bounded. An unknown one is left out.
Values = dict[str, Any]
# An indicator, a period and a factor on all failure rates give the value that it would have.
Response = Callable[[str, str | None], Callable[[float], float] | None]


@dataclass(slots=True)
class Subject:
    """One thing that rules apply to."""

    id: str
    values: Values
    periods: dict[str, Values] = field(default_factory=dict)
    response: Response | None = None


class Unread(NamedTuple):
    """Input that was not read, and the subjects whose findings it could change."""

    subjects: frozenset[SubjectKind]
    # Whether it bears on the months, quarters and years of a log, and not on the design.
    is_observed: bool
    reason: Message


@dataclass
class Indicators:
    """Every subject of a project."""

    subjects: dict[SubjectKind, list[Subject]] = field(
        default_factory=lambda: {"system": [Subject(SYSTEM, {})]}
    )
    period_kinds: dict[str, PeriodKind] = field(default_factory=dict)
    # Defaults that are worth listing only if a rule reads them.
    assumed: dict[str, Message] = field(default_factory=dict)
    unread: list[Unread] = field(default_factory=list)

    def unread_for(self, subject: SubjectKind, period: str | None) -> Message | None:
        """Why a subject cannot pass in a period, whatever its figures."""
        is_observed = period is not None and self.period_kinds[period] != "season"
        for unread in self.unread:
            if subject in unread.subjects and unread.is_observed == is_observed:
                return unread.reason
        return None

    @property
    def system(self) -> Subject:
        """The system as a whole."""
        return self.subjects["system"][0]


def known(**values: Any) -> Values:
    """The values that are neither None nor NaN."""
    return {name: value for name, value in values.items() if value is not None and value == value}


def widened(
    value: float | Bounded, worst: float, reason: Message, slight: bool = False
) -> float | Bounded:
    """A value that may also be as bad as `worst`. The graver of two reasons is kept."""
    if not isinstance(value, Bounded):
        if worst == value:
            return value
        return Bounded(value, min(value, worst), max(value, worst), reason, slight)
    value = value._replace(low=min(value.low, worst), high=max(value.high, worst))
    return value._replace(reason=reason, slight=False) if value.slight and not slight else value


def plain(value: Any) -> Any:
    """A value without its bounds."""
    return value.value if isinstance(value, Bounded) else value
