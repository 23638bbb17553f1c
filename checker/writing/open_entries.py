"""Lists the manual entries of a ruleset, for a starter project to offer for filling in."""

from checker import catalogue
from checker.language.messages import Language, in_words, say
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.rules.loading import load_ruleset
from checker.rules.ruleset import CompiledRule


def open_entries(ruleset_id: str, language: Language) -> list[dict[str, str]]:
    """Return a row of `manual_checks` with no answer for each entry of a shipped ruleset."""
    ruleset = load_ruleset(shipped_rulesets()[ruleset_id])
    return [
        {"ruleset": ruleset_id, "rule": one.rule.id, "requirement": _reminder(one, language)}
        for one in ruleset.rules
        if one.rule.manual
    ]


def _reminder(compiled: CompiledRule, language: Language) -> str:
    """Return the requirement, and what a limit on it would mean."""
    requirement = in_words(compiled.rule.requirement, language)
    return f"{requirement} {how_to_answer(compiled, language)}"


def how_to_answer(compiled: CompiledRule, language: Language) -> str:
    """Say which indicator a manual entry takes a limit on, in which unit and in which direction."""
    limit_on = compiled.criteria[0].limit_on
    if compiled.rule.limit_is is None or limit_on is None:
        return say(language, "starter.verdict_only")
    indicator = catalogue.indicators()[limit_on]
    name = indicator.name[language]
    if indicator.unit:
        name += ", " + say(language, f"term.unit_{indicator.unit}")
    if indicator.is_category:
        return say(language, "starter.limit_category")
    return say(language, f"starter.limit_{compiled.rule.limit_is}", indicator=name)
