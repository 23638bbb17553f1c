"""Indicators: the figures that the methods compute and the rules judge.

A figure is known, partly known or unknown. A partly known one is `Bounded`, and an unknown one is
left out. The rule engine turns either into `not_checked` where it could change the verdict.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from checker.language.messages import Message

SubjectKind = Literal["system", "consumer", "pipe", "facility", "zone", "hydrant", "event"]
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
        """Return a value that may be anywhere from itself to its worst case."""
        return cls(value, min(value, worst), max(value, worst), reason)


# A value is a number, a flag, a word, a list of numbers or Bounded. An unknown one is left out.
Values = dict[str, Any]
# Takes an indicator and a period, and returns that indicator as a function of a factor on all
# failure rates, or None where it is no such function. A finding's `flip_factor` comes from it.
Response = Callable[[str, str | None], Callable[[float], float] | None]


@dataclass(slots=True)
class Subject:
    """One thing that rules apply to, with its figures for the whole and for each period."""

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
    """Every subject of a project, with its figures."""

    subjects: dict[SubjectKind, list[Subject]] = field(
        default_factory=lambda: {"system": [Subject(SYSTEM, {})]}
    )
    period_kinds: dict[str, PeriodKind] = field(default_factory=dict)
    # Defaults that are worth listing only if a rule reads them.
    assumed: dict[str, Message] = field(default_factory=dict)
    unread: list[Unread] = field(default_factory=list)

    def unread_for(self, subject: SubjectKind, period: str | None) -> Message | None:
        """Return why unread input keeps a subject from passing in a period, or None."""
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
    """Return the values that are known, leaving out None and NaN."""
    # NaN is the one value that is not equal to itself, and the values need not be numbers.
    return {name: value for name, value in values.items() if value is not None and value == value}


def widened(
    value: float | Bounded, worst: float, reason: Message, slight: bool = False
) -> float | Bounded:
    """Return a value with bounds that reach at least as far as `worst`.

    A value that has bounds already keeps its reason. A slight reason gives way to one that is not
    slight, or that reaches further.
    """
    if not isinstance(value, Bounded):
        if worst == value:
            return value
        return Bounded(value, min(value, worst), max(value, worst), reason, slight)
    reaches_further = not value.low <= worst <= value.high
    value = value._replace(low=min(value.low, worst), high=max(value.high, worst))
    if value.slight and (reaches_further or not slight):
        return value._replace(reason=reason, slight=slight)
    return value


def transformed(value: float | Bounded, formula: Callable[[float], float]) -> float | Bounded:
    """Apply a formula to a value and to its bounds. The formula must only rise, or only fall."""
    if not isinstance(value, Bounded):
        return formula(value)
    low, high = sorted((formula(value.low), formula(value.high)))
    return value._replace(value=formula(value.value), low=low, high=high)


def plain(value: Any) -> Any:
    """Return a value without its bounds."""
    return value.value if isinstance(value, Bounded) else value


def with_bounds_apart(values: Values) -> dict[str, Any]:
    """Return plain values, with the ranges of those that are only partly known under `bounds`."""
    figures = dict(values)
    bounds = {}
    for name, value in values.items():
        if type(value) is Bounded:
            figures[name] = value.value
            if not value.slight:
                bounds[name] = [value.low, value.high]
    if bounds:
        figures["bounds"] = bounds
    return figures
