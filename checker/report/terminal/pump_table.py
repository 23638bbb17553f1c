"""What `pumps` prints."""

from checker import catalogue
from checker.assessment.pump_sizing import LARGEST_RESERVE, PumpRequirement, PumpSizing
from checker.language.messages import Language, in_words, say
from checker.report.terminal.text_table import text_table
from checker.report.wording import COMPARISON_SIGNS
from checker.rules.reasons import format_value_and_limit


def pump_table(sizing: PumpSizing, language: Language) -> str:
    """Return each size of reserve against the limits, the smallest that passes, and the limits."""
    lines = [
        say(language, "cli.pumps_title", category=sizing.category, hours=sizing.interval_h),
        _reserves_table(sizing, language),
        *_conclusion_lines(sizing, language),
    ]
    deciding = [requirement for requirement in sizing.requirements if requirement.decides]
    if deciding:
        lines += ["", say(language, "cli.pumps_deciding")]
        lines += [_requirement_line(requirement, language) for requirement in deciding]
    others = [requirement for requirement in sizing.requirements if not requirement.decides]
    if others:
        lines += ["", say(language, "cli.pumps_other")]
        lines += [_requirement_line(requirement, language) for requirement in others]
    return "\n".join(lines)


def _reserves_table(sizing: PumpSizing, language: Language) -> str:
    """Return the figures and the verdict of the group with each number of reserve units."""
    headers = [
        say(language, "cli.pumps_reserve"),
        _header_with_limit("Kг", sizing.availability_limit, language),
        _header_with_limit("P", sizing.reliability_limit, language),
        say(language, "cli.pumps_interval"),
        say(language, "report.verdict"),
    ]
    rows = []
    for option in sizing.options:
        availability, _ = format_value_and_limit(
            "availability", option.availability, sizing.availability_limit, language
        )
        reliability, _ = format_value_and_limit(
            "reliability", option.reliability, sizing.reliability_limit, language
        )
        interval = in_words(_round_interval_down(option.max_repair_interval_h), language)
        verdict = "\n".join([say(language, f"term.{option.verdict}"), *option.failed_rules])
        rows.append([str(option.reserve), availability, reliability, interval, verdict])
    return text_table(headers, rows)


def _header_with_limit(symbol: str, limit: float | None, language: Language) -> str:
    return symbol if limit is None else f"{symbol} ≥ {in_words(limit, language)}"


def _round_interval_down(hours: float | None) -> float | None:
    """Round a repair interval down to whole hours, because one rounded up would not pass."""
    if hours is not None and 1 < hours < 1e12:
        return float(int(hours))
    return hours


def _conclusion_lines(sizing: PumpSizing, language: Language) -> list[str]:
    """Return the reserve that is required, and then what that answer does not cover."""
    if sizing.required_reserve is not None:
        # An option's position in the list is its number of reserve units.
        option = sizing.options[sizing.required_reserve]
        key = "cli.pumps_required" if option.passes else "cli.pumps_required_so_far"
        lines = [say(language, key, count=sizing.required_reserve)]
    else:
        # No reserve is shown to be enough. The largest that was tried tells why.
        option = sizing.options[-1]
        if option.failed_rules:
            lines = [say(language, "cli.pumps_none", count=LARGEST_RESERVE)]
        else:
            lines = [say(language, "cli.pumps_unknown")]

    has_manual_rule_on_reserve = any(
        requirement.indicator == "reserve" and not requirement.comparison
        for requirement in sizing.requirements
    )
    if has_manual_rule_on_reserve:
        lines.append(say(language, "cli.pumps_manual"))
    if option.unchecked_rules:
        lines.append(say(language, "cli.pumps_unchecked", rules=option.unchecked_rules))
    if sizing.reliability_limit is None and sizing.interval_reliability:
        lines.append(say(language, "cli.pumps_interval_limit", value=sizing.interval_reliability))
    return lines


def _requirement_line(requirement: PumpRequirement, language: Language) -> str:
    """Return a rule's clause, its indicator and its limit, or why it has no limit."""
    if requirement.limit is not None:
        limit = COMPARISON_SIGNS[requirement.comparison] + in_words(requirement.limit, language)
    elif requirement.comparison is None:
        limit = say(language, "reason.manual")
    else:
        limit = say(language, "term.not_checked")
    name = catalogue.indicators()[requirement.indicator].name[language]
    return f"  {in_words(requirement.ruleset, language)}, {requirement.clause}: {name}: {limit}"
