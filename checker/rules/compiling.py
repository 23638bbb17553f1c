"""Checks a ruleset's rules against the catalogue of indicators, and makes them ready to apply."""

from collections.abc import Iterable
from typing import get_args

from checker import catalogue
from checker.model.problems import Fault, InputError, Place, Problem, suggestion
from checker.model.result import Comparison
from checker.model.ruleset import Check, Rule
from checker.reading.located import LocatedDict
from checker.rules.expressions import Expression
from checker.rules.limits import ByBands, Limit, names_in, parse_limit, parts_of
from checker.rules.ruleset import Criterion

COMPARISONS: tuple[Comparison, ...] = get_args(Comparison)
MOST_TABLES = 50
_NUMERIC = ("number", "probability")
_PERIODS = {
    "zone": ("month", "quarter", "year"),
    "consumer": ("whole", "season"),
    "pipe": ("whole",),
    "facility": ("whole",),
}


class Compiler:
    """Holds a ruleset's tables. Each may use those that come before it."""

    def __init__(self) -> None:
        self.tables: dict[str, Limit] = {}
        self._table_reads: dict[str, list[str]] = {}

    def add_table(self, name: str, written: object, place: Place) -> None:
        """Read a named limit."""
        if len(self.tables) >= MOST_TABLES:
            raise InputError.at(place, "error.too_many", most=MOST_TABLES)
        if name in catalogue.indicators() or not name.isidentifier():
            raise InputError.at(place, "error.table_name")
        limit = parse_limit(written, place)
        self._table_reads[name] = self._reads(limit, None, place)
        self.tables[name] = limit

    def condition(
        self, text: str | None, subject: str, place: Place, own: Iterable[str] = ()
    ) -> Expression | None:
        """Read an expression about a subject. It may also use its `own` names."""
        if text is None:
            return None
        try:
            expression = Expression(text)
        except Fault as fault:
            raise InputError([Problem(place, fault.message)]) from None
        self._reads(expression, subject, place, own)
        return expression

    def criterion(
        self, rule: Rule, check: Check, written: LocatedDict, rule_written: LocatedDict
    ) -> Criterion:
        """Compile a rule, or one of its `also`, which inherits its indicator and limit."""
        subject, indicator = check.subject, check.indicator or rule.indicator
        shows = rule.shows if check is rule else []
        for name, key in ((indicator, "indicator"), *((shown, "shows") for shown in shows)):
            if name is not None:
                _refuse_foreign(name, subject, written.place_of(key))
        for period in check.period:
            if period not in _PERIODS.get(subject, check.period):
                allowed = list(_PERIODS[subject])
                raise InputError.at(
                    written.place_of("period"), "error.period", subject=subject, periods=allowed
                )
        holder = written if any(key in written for key in COMPARISONS) else rule_written
        comparisons = [key for key in COMPARISONS if key in holder]
        if len(comparisons) != (not rule.manual) or (indicator is None and not rule.manual):
            raise InputError.at(written.place, "error.one_limit")
        comparison = comparisons[0] if comparisons else None
        limit, reads = None, []
        if comparison and indicator:
            place = holder.place_of(comparison)
            if comparison != "equals" and catalogue.indicators()[indicator].type not in _NUMERIC:
                raise InputError.at(place, "error.not_numeric", value=indicator)
            stated = holder[comparison]
            is_word = (
                stated in catalogue.indicators()[indicator].words and stated not in self.tables
            )
            limit = parse_limit(f"'{stated}'" if is_word else stated, place)
            reads = self._reads(limit, subject, place)
        when, unless = (
            self.condition(getattr(check, key), subject, written.place_of(key))
            for key in ("when", "unless")
        )
        reads += [
            name for e in (when, unless) if e for name in self._reads(e, subject, written.place)
        ]
        refund = None
        if check.refund:
            units = self.condition(
                check.refund.units, subject, written.place_of("refund"), ("value", "limit")
            )
            refund = (check.refund.percent, units) if units else None
        remedies = rule.remedies if check.remedies is None else check.remedies
        return Criterion(
            subject,
            check.period,
            when,
            indicator,
            comparison,
            limit,
            unless,
            refund,
            remedies=None if remedies is None else list(remedies),
            reads=tuple(dict.fromkeys(reads)),
            shows=[*filter(None, [indicator]), *shows],
            examples=check.examples,
            place=written.place,
        )

    def _reads(
        self, limit: Limit, subject: str | None, place: Place, own: Iterable[str] = ()
    ) -> list[str]:
        """The indicators behind a limit. Each must suit the subject and its own type."""
        reads = []
        for name in names_in(limit):
            if name not in own:
                reads += self._table_reads.get(name, [name])
        for name in reads:
            _refuse_foreign(name, subject, place, self.tables)
        known = catalogue.indicators()
        for part in parts_of(limit):
            if (
                isinstance(part, ByBands)
                and part.by in known
                and known[part.by].type not in _NUMERIC
            ):
                raise InputError.at(place, "error.not_numeric", value=part.by)
            for name, constant in part.compared if isinstance(part, Expression) else ():
                if name in known and known[name].words and constant not in known[name].words:
                    hint = suggestion(str(constant), known[name].words)
                    raise InputError.at(
                        place, "error.unknown_value", value=str(constant), hint=hint
                    )
        return list(dict.fromkeys(reads))


def _refuse_foreign(
    name: str, subject: str | None, place: Place, tables: Iterable[str] = ()
) -> None:
    known = catalogue.indicators()
    if name not in known:
        hint = suggestion(name, [*known, *tables], or_list=False)
        raise InputError.at(place, "error.unknown_indicator", value=name, hint=hint)
    if subject and subject not in known[name].subjects and not known[name].everywhere:
        raise InputError.at(
            place,
            "error.foreign_indicator",
            value=name,
            subject=subject,
            subjects=known[name].subjects,
        )
