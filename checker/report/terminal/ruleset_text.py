"""What `rules list` and `rules show` print."""

from collections.abc import Sequence

from checker import catalogue
from checker.language.messages import Language, Message, in_words, say
from checker.model.result import RulesetSummary
from checker.model.ruleset import RulesetFile
from checker.report.terminal.text_table import text_table
from checker.report.words import COMPARISON_SIGNS
from checker.rules.decision import worked_out
from checker.rules.expressions import Expression
from checker.rules.limits import CATEGORIES, ByBands, ByCategory, Limit
from checker.rules.reasons import with_unit
from checker.rules.ruleset import Criterion, Ruleset
from checker.rules.spoken import spoken


def dates_of_force(ruleset: RulesetFile | RulesetSummary, language: Language) -> str:
    """From when, and until when."""
    dates = {
        "report.in_force_from": ruleset.in_force_from,
        "report.repealed_from": ruleset.repealed_from,
    }
    stated = [Message(key, day=day) for key, day in dates.items() if day]
    return in_words(stated or Message("report.no_dates"), language)


def ruleset_list(rulesets: Sequence[Ruleset], language: Language) -> str:
    """One row for each ruleset."""
    headers = [
        "ID",
        *(
            say(language, key)
            for key in ("report.document", "report.basis", "cli.force", "cli.rules_count")
        ),
    ]
    rows = [
        [
            ruleset.id,
            in_words(ruleset.written.title, language),
            in_words(
                [Message(f"term.{b}") for b in dict.fromkeys(r.basis for r, _ in ruleset.rules)],
                language,
            ),
            dates_of_force(ruleset.written, language),
            str(len(ruleset.rules)),
        ]
        for ruleset in rulesets
    ]
    return text_table(headers, rows)


def ruleset_text(ruleset: Ruleset, language: Language) -> str:
    """Each rule, with its limits worked out for each category where they can be."""
    written = ruleset.written
    lines = [
        f"{in_words(written.id, language)}: {in_words(written.title, language)}",
        dates_of_force(written, language),
    ]
    lines += [in_words(written.notice, language)] if written.notice else []
    lines += (
        [say(language, "cli.when", condition=spoken(ruleset.when, {}, {}, language))]
        if ruleset.when
        else []
    )
    for rule, criteria in ruleset.rules:
        origin = [rule.clause, Message(f"term.{rule.basis}"), Message(f"term.{rule.provenance}")]
        lines += ["", f"{in_words(rule.id, language)} ({in_words(origin, language)})"]
        lines.append(f"  {in_words(rule.requirement, language)}")
        lines += [f"  - {_criterion_text(criterion, ruleset, language)}" for criterion in criteria]
        lines += [f"  {in_words(rule.note, language)}"] if rule.note else []
    if ruleset.tables:
        lines += ["", f"{say(language, 'cli.tables')}:"]
        lines += [
            f"  {name} = {_limit_text(limit, language)}" for name, limit in ruleset.tables.items()
        ]
    return "\n".join(lines)


def _criterion_text(criterion: Criterion, ruleset: Ruleset, language: Language) -> str:
    subject: object = Message(f"term.{criterion.subject}")
    if criterion.periods != ["whole"]:
        subject = Message(
            "cli.limit_on",
            subject=subject,
            periods=[Message(f"term.{p}") for p in criterion.periods],
        )
    indicator = criterion.indicator
    name = catalogue.indicators()[indicator].name[language] if indicator else ""
    limit = say(language, "term.manual")
    if criterion.limit is not None and indicator:
        limit = COMPARISON_SIGNS[criterion.comparison] + _by_category(
            criterion.limit, indicator, ruleset, language
        )
    parts: list[object] = [f"{in_words(subject, language)}. {name}: {limit}"]
    for key, expression in (("cli.when", criterion.when), ("cli.unless", criterion.unless)):
        parts += (
            [Message(key, condition=spoken(expression, {}, {}, language))] if expression else []
        )
    if criterion.refund:
        parts.append(
            Message("cli.refund", percent=criterion.refund[0], units=criterion.refund[1].text)
        )
    return "; ".join(in_words(part, language) for part in parts)


def _by_category(limit: Limit, indicator: str, ruleset: Ruleset, language: Language) -> str:
    values = [worked_out(limit, {"category": category}, ruleset.tables) for category in CATEGORIES]
    if any(isinstance(value, Message) for value in values):
        return _limit_text(limit, language)
    texts = [with_unit(in_words(value, language), indicator, language) for value in values]
    if len(set(texts)) == 1:
        return texts[0]
    return " / ".join(
        f"{text} ({category})" for category, text in zip(CATEGORIES, texts, strict=True)
    )


def _limit_text(limit: Limit, language: Language) -> str:
    if isinstance(limit, ByCategory):
        return " / ".join(
            f"{_limit_text(inner, language)} ({c})" for c, inner in limit.limits.items()
        )
    if isinstance(limit, ByBands):
        bounds = [
            say(language, "cli.otherwise")
            if b.bound is None
            else f"{limit.by} {'≤' if b.inclusive else '<'} {in_words(b.bound, language)}"
            for b in limit.bands
        ]
        bands = (
            f"{bound}: {_limit_text(b.limit, language)}"
            for bound, b in zip(bounds, limit.bands, strict=True)
        )
        return f"[{'; '.join(bands)}]"
    return in_words(limit.text if isinstance(limit, Expression) else limit, language)
