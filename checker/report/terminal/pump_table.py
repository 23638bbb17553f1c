"""What `pumps` prints."""

from checker import catalogue
from checker.assessment.pump_sizing import LARGEST_RESERVE, Requirement, Sizing
from checker.language.messages import Language, in_words, say
from checker.report.terminal.text_table import text_table
from checker.report.words import COMPARISON_SIGNS
from checker.rules.reasons import against


def pump_table(sizing: Sizing, language: Language) -> str:
    """Each reserve against the limits, the smallest that passes, and the limits themselves."""
    limits = {"Kг": sizing.availability_limit, "P": sizing.reliability_limit}
    headers = [
        say(language, "cli.pumps_reserve"),
        *(
            symbol if limit is None else f"{symbol} ≥ {in_words(limit, language)}"
            for symbol, limit in limits.items()
        ),
        say(language, "cli.pumps_interval"),
        say(language, "report.verdict"),
    ]
    rows = [
        [
            str(option.reserve),
            against(option.availability, sizing.availability_limit, language)[0],
            against(option.reliability, sizing.reliability_limit, language)[0],
            in_words(_rounded_down(option.max_repair_interval_h), language),
            "\n".join([say(language, f"term.{option.verdict}"), *option.failed_rules]),
        ]
        for option in sizing.options
    ]
    shown = sizing.options[-1 if sizing.required_reserve is None else sizing.required_reserve]
    if sizing.required_reserve is not None:
        key = "cli.pumps_required" if shown.passes else "cli.pumps_required_so_far"
        answer = say(language, key, count=sizing.required_reserve)
    elif shown.failed_rules:
        answer = say(language, "cli.pumps_none", count=LARGEST_RESERVE)
    else:
        answer = say(language, "cli.pumps_unknown")
    title = say(language, "cli.pumps_title", category=sizing.category, hours=sizing.interval_h)
    lines = [title, text_table(headers, rows), answer]
    if any(item.indicator == "reserve" and not item.comparison for item in sizing.requirements):
        lines.append(say(language, "cli.pumps_manual"))
    if shown.unchecked_rules:
        lines.append(say(language, "cli.pumps_unchecked", rules=shown.unchecked_rules))
    if sizing.reliability_limit is None and sizing.interval_reliability:
        lines.append(say(language, "cli.pumps_interval_limit", value=sizing.interval_reliability))
    for decides, key in ((True, "cli.pumps_deciding"), (False, "cli.pumps_other")):
        if chosen := [item for item in sizing.requirements if item.decides == decides]:
            lines += ["", say(language, key), *(_line(item, language) for item in chosen)]
    return "\n".join(lines)


def _rounded_down(hours: float | None) -> float | None:
    """An interval that is rounded up would no longer pass."""
    return hours if hours is None or not 1 < hours < 1e12 else float(int(hours))


def _line(item: Requirement, language: Language) -> str:
    name = catalogue.indicators()[item.indicator].name[language]
    limit = say(language, "reason.manual" if item.comparison is None else "term.not_checked")
    if item.limit is not None:
        limit = COMPARISON_SIGNS[item.comparison] + in_words(item.limit, language)
    return f"  {in_words(item.ruleset, language)}, {item.clause}: {name}: {limit}"
