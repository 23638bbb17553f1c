"""What `rules list` and `rules show` print."""

from collections.abc import Sequence

from checker import catalogue
from checker.language.messages import Language, Message, in_words, say
from checker.model.result import RulesetSummary
from checker.model.ruleset import Rule, RulesetFile
from checker.report.terminal.text_table import text_table
from checker.report.wording import COMPARISON_SIGNS
from checker.rules.decision import evaluate_if_certain
from checker.rules.expressions import Expression
from checker.rules.limits import CATEGORIES, ByBands, ByCategory, RuleLimit
from checker.rules.reasons import format_value, with_unit
from checker.rules.ruleset import CompiledRule, Criterion, Ruleset
from checker.rules.spoken import spoken
from checker.writing.open_entries import how_to_answer


def dates_of_force(ruleset: RulesetFile | RulesetSummary, language: Language) -> str:
    """Say when a ruleset came into force and when it was repealed, as far as it states that."""
    dates = []
    if ruleset.in_force_from:
        dates.append(Message("report.in_force_from", day=ruleset.in_force_from))
    if ruleset.repealed_from:
        dates.append(Message("report.repealed_from", day=ruleset.repealed_from))
    if not dates:
        return say(language, "report.no_dates")
    return in_words(dates, language)


def ruleset_list(rulesets: Sequence[Ruleset], language: Language) -> str:
    """Return a table with a row for each ruleset."""
    header_keys = ("report.document", "report.basis", "cli.force", "cli.rules_count")
    headers = ["ID", *(say(language, key) for key in header_keys)]
    rows = []
    for ruleset in rulesets:
        bases = dict.fromkeys(rule.basis for rule, _ in ruleset.rules)
        rows.append(
            [
                ruleset.id,
                in_words(ruleset.written.title, language),
                in_words([Message(f"term.{basis}") for basis in bases], language),
                dates_of_force(ruleset.written, language),
                str(len(ruleset.rules)),
            ]
        )
    return text_table(headers, rows)


def ruleset_text(ruleset: Ruleset, language: Language) -> str:
    """Return a whole ruleset, with its limits worked out for each category where they can be."""
    written = ruleset.written
    lines = [
        f"{in_words(written.id, language)}: {in_words(written.title, language)}",
        dates_of_force(written, language),
    ]
    if written.notice:
        lines.append(in_words(written.notice, language))
    if ruleset.when:
        lines.append(say(language, "cli.when", condition=_condition_text(ruleset.when, language)))
    for rule, criteria in ruleset.rules:
        lines += ["", *_rule_lines(rule, criteria, ruleset, language)]
    if ruleset.tables:
        lines += ["", say(language, "cli.tables") + ":"]
        for name, limit in ruleset.tables.items():
            lines.append(f"  {name} = {_limit_as_written(limit, language)}")
    return "\n".join(lines)


def _rule_lines(
    rule: Rule, criteria: Sequence[Criterion], ruleset: Ruleset, language: Language
) -> list[str]:
    """Return a rule's origin, its requirement, a line for each criterion, and its note."""
    origin = [rule.clause, Message(f"term.{rule.basis}"), Message(f"term.{rule.provenance}")]
    lines = [
        f"{in_words(rule.id, language)} ({in_words(origin, language)})",
        f"  {in_words(rule.requirement, language)}",
    ]
    lines += [f"  - {_criterion_text(criterion, ruleset, language)}" for criterion in criteria]
    if rule.manual:
        lines.append(f"  {how_to_answer(CompiledRule(rule, list(criteria)), language)}")
    if rule.note:
        lines.append(f"  {in_words(rule.note, language)}")
    return lines


def _criterion_text(criterion: Criterion, ruleset: Ruleset, language: Language) -> str:
    """Return a criterion's subject, indicator and limit, and then its conditions and refund."""
    subject = Message(f"term.{criterion.subject}")
    if criterion.periods != ["whole"]:
        periods = [Message(f"term.{period}") for period in criterion.periods]
        subject = Message("cli.limit_on", subject=subject, periods=periods)

    indicator = criterion.indicator
    name = catalogue.indicators()[indicator].name[language] if indicator else ""
    if criterion.limit is not None and indicator:
        sign = COMPARISON_SIGNS[criterion.comparison]
        limit = sign + _limit_by_category(criterion.limit, indicator, ruleset, language)
    else:
        limit = say(language, "term.manual")

    parts: list[str | Message] = [f"{in_words(subject, language)}. {name}: {limit}"]
    if criterion.when:
        parts.append(Message("cli.when", condition=_condition_text(criterion.when, language)))
    if criterion.unless:
        parts.append(Message("cli.unless", condition=_condition_text(criterion.unless, language)))
    for lacking in criterion.manual_without:
        parts.append(Message("cli.manual_without", needs=catalogue.indicators()[lacking].needs))
    if criterion.refund:
        percent, units = criterion.refund
        parts.append(Message("cli.refund", percent=percent, units=units.text))
    return "; ".join(in_words(part, language) for part in parts)


def _condition_text(condition: Expression, language: Language) -> str:
    """Return a condition in words, with no project's facts and no table's values put in."""
    return spoken(condition, {}, {}, language)


def _limit_by_category(
    limit: RuleLimit, indicator: str, ruleset: Ruleset, language: Language
) -> str:
    """Return a limit's value in each category, or the limit as written if it needs other facts."""
    values = [
        evaluate_if_certain(limit, {"category": category}, ruleset.tables)
        for category in CATEGORIES
    ]
    # A Message in place of a value says which fact is missing.
    if any(isinstance(value, Message) for value in values):
        return _limit_as_written(limit, language)
    texts = [
        with_unit(format_value(indicator, value, language), indicator, language) for value in values
    ]
    if len(set(texts)) == 1:
        return texts[0]
    return " / ".join(
        f"{text} ({category})" for category, text in zip(CATEGORIES, texts, strict=True)
    )


def _limit_as_written(limit: RuleLimit, language: Language) -> str:
    """Return a limit with its expressions, categories and bands as the ruleset gives them."""
    if isinstance(limit, ByCategory):
        return " / ".join(
            f"{_limit_as_written(category_limit, language)} ({category})"
            for category, category_limit in limit.limits.items()
        )
    if isinstance(limit, ByBands):
        return _bands_text(limit, language)
    if isinstance(limit, Expression):
        return in_words(limit.text, language)
    return in_words(limit, language)


def _bands_text(limit: ByBands, language: Language) -> str:
    """Return a limit by bands, such as "[diameter_mm ≤ 400: 8; otherwise: 12]"."""
    texts = []
    for band in limit.bands:
        if band.bound is None:
            condition = say(language, "cli.otherwise")
        else:
            sign = "≤" if band.inclusive else "<"
            condition = f"{limit.by} {sign} {in_words(band.bound, language)}"
        texts.append(f"{condition}: {_limit_as_written(band.limit, language)}")
    return f"[{'; '.join(texts)}]"
