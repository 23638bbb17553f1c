"""The commands on rulesets: `rules list`, `rules show` and `rules test`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import Exit, explained, show
from checker.cli.options import LanguageParameter
from checker.language.messages import Language, Message, say
from checker.model.problems import Place
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.report.terminal.ruleset_text import ruleset_list, ruleset_text
from checker.rules.examples import ExampleOutcome, run_examples
from checker.rules.loading import load_rulesets
from checker.rules.ruleset import Ruleset

app = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="Read rulesets, and run their examples."
)


def _load_named_or_shipped(name: str | None) -> list[Ruleset]:
    """Load the ruleset with this ID or path or, with no name, all that come with the program."""
    names = [name] if name else list(shipped_rulesets())
    return load_rulesets(names, Path(), Place("vodonorm rules"))


@app.command("list")
def list_rulesets(lang: LanguageParameter = None) -> None:
    """List the rulesets that come with the program."""
    with explained(lang) as language_choice:
        show(ruleset_list(_load_named_or_shipped(None), language_choice.language))


@app.command("show")
def show_ruleset(
    name: Annotated[str, typer.Argument(metavar="ID_OR_FILE")], lang: LanguageParameter = None
) -> None:
    """Print each rule's requirement, clause, limits, basis and provenance."""
    with explained(lang) as language_choice:
        ruleset = _load_named_or_shipped(name)[0]
        show(ruleset_text(ruleset, language_choice.language))


@app.command("test")
def test_rulesets(
    name: Annotated[str | None, typer.Argument(metavar="[FILE]")] = None,
    lang: LanguageParameter = None,
) -> None:
    """Run the examples of one ruleset, or of all that come with the program."""
    with explained(lang) as language_choice:
        fault_count = 0
        for ruleset in _load_named_or_shipped(name):
            fault_count += _test_ruleset(ruleset, language_choice.language)
    raise typer.Exit(Exit.FAIL if fault_count else Exit.PASS)


def _test_ruleset(ruleset: Ruleset, language: Language) -> int:
    """Run a ruleset's examples, print how they went, and return the number of faults.

    A fault is an example with the wrong verdict, or a rule that lacks examples.
    """
    outcomes = list(run_examples(ruleset))
    wrong = [outcome for outcome in outcomes if outcome.got != outcome.expected]
    for outcome in wrong:
        show(_describe_wrong_example(outcome, language))
    untested = _rules_lacking_examples(ruleset, outcomes)
    if untested:
        show(say(language, "cli.examples_missing", rules=untested))
    held = len(outcomes) - len(wrong)
    show(say(language, "cli.examples", ruleset=ruleset.id, held=held, total=len(outcomes)))
    return len(wrong) + len(untested)


def _describe_wrong_example(outcome: ExampleOutcome, language: Language) -> str:
    """Say where an example is written, what it gives, and which verdict it got."""
    place = outcome.criterion.place
    values = [
        Message("term.setting", key=key, value=value) for key, value in outcome.values.items()
    ]
    return say(
        language,
        "cli.example_wrong",
        file=place.file,
        line=place.line,
        rule=outcome.rule,
        values=values,
        expected=Message(f"term.{outcome.expected}"),
        got=Message(f"term.{outcome.got}"),
    )


def _rules_lacking_examples(ruleset: Ruleset, outcomes: list[ExampleOutcome]) -> list[str]:
    """Return the rules that lack a passing or a failing example. A manual rule needs neither."""
    with_pass = {outcome.rule for outcome in outcomes if outcome.expected == "pass"}
    with_fail = {outcome.rule for outcome in outcomes if outcome.expected == "fail"}
    with_both = with_pass & with_fail
    return [rule.id for rule, _ in ruleset.rules if not rule.manual and rule.id not in with_both]
