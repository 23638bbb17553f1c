"""Checks a ruleset's rules against the catalogue of indicators, and makes them ready to apply."""

from collections.abc import Collection, Iterable
from typing import get_args

from checker import catalogue
from checker.model.problems import Fault, InputError, Place, Problem, suggestion
from checker.model.result import Comparison
from checker.model.ruleset import Check, Refund, Rule
from checker.reading.located import LocatedDict
from checker.rules.expressions import Expression
from checker.rules.limits import ByBands, RuleLimit, names_in, parse_limit, walk_limit
from checker.rules.ruleset import Criterion, RefundFormula

COMPARISONS: tuple[Comparison, ...] = get_args(Comparison)
MOST_TABLES = 50
_NUMERIC_TYPES = ("number", "probability")
# The system is not listed, because it may be checked in every kind of period.
_PERIODS_BY_SUBJECT = {
    "zone": ("month", "quarter", "year"),
    "consumer": ("whole", "season"),
    "pipe": ("whole",),
    "facility": ("whole",),
    "hydrant": ("whole",),
    "event": ("whole",),
}
# What a refund's expression may read besides indicators: these are the failing finding's own.
_REFUND_NAMES = ("value", "limit")


def states_limit(written: object) -> bool:
    """Tell whether a rule, or an entry of its `also`, states a limit in its YAML."""
    return isinstance(written, dict) and any(key in written for key in COMPARISONS)


class RulesetCompiler:
    """Compiles the tables and the rules of one ruleset. Each method raises InputError.

    Tables are added first. Each may use only those before it, so none can depend on itself.
    """

    def __init__(self) -> None:
        self.tables: dict[str, RuleLimit] = {}
        self._indicators_by_table: dict[str, list[str]] = {}

    def add_table(self, name: str, written: object, place: Place) -> None:
        """Read a named limit."""
        if len(self.tables) >= MOST_TABLES:
            raise InputError.at(place, "error.too_many", most=MOST_TABLES)
        if name in catalogue.indicators() or not name.isidentifier():
            raise InputError.at(place, "error.table_name")
        limit = parse_limit(written, place)
        # A table has no subject. Its indicators are held against that of each rule that uses it.
        self._check_names(limit, None, place)
        self._indicators_by_table[name] = self._indicators_read(limit)
        self.tables[name] = limit

    def condition(self, text: str | None, subject: str, place: Place) -> Expression | None:
        """Read a `when` or an `unless` about a subject, if there is one."""
        if text is None:
            return None
        return self._expression(text, subject, place)

    def criterion(
        self, rule: Rule, check: Check, written: LocatedDict, rule_written: LocatedDict
    ) -> Criterion:
        """Compile one check: the rule itself, or an entry of its `also`.

        An entry inherits the rule's indicator, limit and remedies, unless it states its own.
        `written` is the check's YAML, and `rule_written` is the whole rule's.
        """
        subject = check.subject
        indicator = check.indicator or rule.indicator
        also_shown = rule.shows if check is rule else []
        if indicator is not None:
            _check_indicator(indicator, subject, written.place_of("indicator"))
        for name in also_shown:
            _check_indicator(name, subject, written.place_of("shows"))
        for name in check.manual_without:
            _check_indicator(name, subject, written.place_of("manual_without"))
        _check_periods(check, written.place_of("period"))
        limit_on = check.limit_on or indicator
        if rule.manual and rule.limit_is:
            _check_takes_a_limit(limit_on, subject, written.place_of("limit_on"))

        with_limit = written if states_limit(written) else rule_written
        comparison = _only_comparison(rule, indicator, with_limit, written.place)
        limit = None
        if comparison and indicator:
            limit = self._limit(with_limit, comparison, indicator, subject)
        when = self.condition(check.when, subject, written.place_of("when"))
        unless = self.condition(check.unless, subject, written.place_of("unless"))
        refund = self._refund(check.refund, subject, written.place_of("refund"))

        reads = list(check.manual_without)
        for part in (limit, when, unless):
            if part is not None:
                reads += self._indicators_read(part)
        remedies = rule.remedies if check.remedies is None else check.remedies
        return Criterion(
            subject=subject,
            periods=check.period,
            when=when,
            indicator=indicator,
            comparison=comparison,
            limit=limit,
            unless=unless,
            refund=refund,
            remedies=None if remedies is None else list(remedies),
            reads=tuple(dict.fromkeys(reads)),
            shows=[indicator, *also_shown] if indicator else list(also_shown),
            examples=check.examples,
            place=written.place,
            manual_without=tuple(check.manual_without),
            limit_on=limit_on,
        )

    def _limit(
        self, written: LocatedDict, comparison: Comparison, indicator: str, subject: str
    ) -> RuleLimit:
        """Read the limit that stands under a comparison's key."""
        place = written.place_of(comparison)
        traits = catalogue.indicators()[indicator]
        if comparison != "equals" and traits.type not in _NUMERIC_TYPES:
            raise InputError.at(place, "error.not_numeric", value=indicator)
        stated = written[comparison]
        # `equals: high` means the word, which an expression would take for a name.
        if stated in traits.words and stated not in self.tables:
            stated = f"'{stated}'"
        limit = parse_limit(stated, place)
        self._check_names(limit, subject, place)
        return limit

    def _refund(self, refund: Refund | None, subject: str, place: Place) -> RefundFormula | None:
        if refund is None:
            return None
        units = self._expression(refund.units, subject, place, extra_names=_REFUND_NAMES)
        return RefundFormula(refund.percent, units)

    def _expression(
        self, text: str, subject: str, place: Place, extra_names: Collection[str] = ()
    ) -> Expression:
        try:
            expression = Expression(text)
        except Fault as fault:
            raise InputError([Problem(place, fault.message)]) from None
        self._check_names(expression, subject, place, extra_names)
        return expression

    def _indicators_read(self, limit: RuleLimit, extra_names: Collection[str] = ()) -> list[str]:
        """Return the indicators that a limit reads, directly or through tables, each once."""
        indicators = []
        for name in names_in(limit):
            if name not in extra_names:
                indicators += self._indicators_by_table.get(name, [name])
        return list(dict.fromkeys(indicators))

    def _check_names(
        self, limit: RuleLimit, subject: str | None, place: Place, extra_names: Collection[str] = ()
    ) -> None:
        """Refuse a limit that reads what the subject lacks, or uses it against its type."""
        for name in self._indicators_read(limit, extra_names):
            _check_indicator(name, subject, place, table_names=self.tables)
        for part in walk_limit(limit):
            if isinstance(part, ByBands):
                _check_bands_are_by_number(part, place)
            elif isinstance(part, Expression):
                _check_compared_words(part, place)


def _only_comparison(
    rule: Rule, indicator: str | None, written: LocatedDict, place: Place
) -> Comparison | None:
    """Return a check's comparison. A manual rule must have none, and any other exactly one."""
    comparisons = [key for key in COMPARISONS if key in written]
    if rule.manual and not comparisons:
        return None
    if not rule.manual and len(comparisons) == 1 and indicator is not None:
        return comparisons[0]
    raise InputError.at(place, "error.one_limit")


def _check_takes_a_limit(indicator: str | None, subject: str, place: Place) -> None:
    if indicator is None:
        raise InputError.at(place, "error.missing")
    _check_indicator(indicator, subject, place)
    if catalogue.indicators()[indicator].type not in _NUMERIC_TYPES:
        raise InputError.at(place, "error.not_numeric", value=indicator)


def _check_periods(check: Check, place: Place) -> None:
    allowed = _PERIODS_BY_SUBJECT.get(check.subject)
    if allowed is not None and any(period not in allowed for period in check.period):
        raise InputError.at(place, "error.period", subject=check.subject, periods=list(allowed))


def _check_indicator(
    name: str, subject: str | None, place: Place, table_names: Iterable[str] = ()
) -> None:
    """Refuse a name that is no indicator, or one that a rule on this subject cannot read."""
    indicators = catalogue.indicators()
    if name not in indicators:
        hint = suggestion(name, [*indicators, *table_names], or_list=False)
        raise InputError.at(place, "error.unknown_indicator", value=name, hint=hint)
    traits = indicators[name]
    if subject and subject not in traits.subjects and not traits.everywhere:
        raise InputError.at(
            place, "error.foreign_indicator", value=name, subject=subject, subjects=traits.subjects
        )


def _check_bands_are_by_number(bands: ByBands, place: Place) -> None:
    traits = catalogue.indicators().get(bands.by)
    if traits is not None and traits.type not in _NUMERIC_TYPES:
        raise InputError.at(place, "error.not_numeric", value=bands.by)


def _check_compared_words(expression: Expression, place: Place) -> None:
    """Refuse a comparison of an indicator with a word that it never takes."""
    for name, constant in expression.compared:
        traits = catalogue.indicators().get(name)
        if traits is not None and traits.words and constant not in traits.words:
            hint = suggestion(str(constant), traits.words)
            raise InputError.at(place, "error.unknown_value", value=str(constant), hint=hint)
