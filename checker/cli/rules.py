"""`rules list`, `rules show` and `rules test`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import Exit, explained, show
from checker.cli.options import Lang
from checker.language.messages import Message, say
from checker.model.problems import Place
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.report.terminal.ruleset_text import ruleset_list, ruleset_text
from checker.rules.examples import run_examples
from checker.rules.loading import load_rulesets
from checker.rules.ruleset import Ruleset

app = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="Read rulesets, and run their examples."
)


def _load(name: str | None) -> list[Ruleset]:
    return load_rulesets(
        [name] if name else list(shipped_rulesets()), Path(), Place("vodonorm rules")
    )


@app.command("list")
def list_rulesets(lang: Lang = None) -> None:
    """List the rulesets that come with the program."""
    with explained(lang) as language_choice:
        show(ruleset_list(_load(None), language_choice.language))


@app.command("show")
def show_ruleset(
    name: Annotated[str, typer.Argument(metavar="ID_OR_FILE")], lang: Lang = None
) -> None:
    """Print each rule's requirement, clause, limits, basis and provenance."""
    with explained(lang) as language_choice:
        show(ruleset_text(_load(name)[0], language_choice.language))


@app.command("test")
def test_rulesets(
    name: Annotated[str | None, typer.Argument(metavar="[FILE]")] = None, lang: Lang = None
) -> None:
    """Run the examples of one ruleset, or of all that come with the program."""
    with explained(lang) as language_choice:
        language, faults = language_choice.language, 0
        for ruleset in _load(name):
            trials = list(run_examples(ruleset))
            wrong = [trial for trial in trials if trial.got != trial.expected]
            for trial in wrong:
                values = [
                    Message("term.setting", key=key, value=v) for key, v in trial.values.items()
                ]
                verdicts = {
                    key: Message(f"term.{getattr(trial, key)}") for key in ("expected", "got")
                }
                place = trial.criterion.place
                show(
                    say(
                        language,
                        "cli.example_wrong",
                        file=place.file,
                        line=place.line,
                        rule=trial.rule,
                        values=values,
                        **verdicts,
                    )
                )
            shown = {(trial.rule, trial.expected) for trial in trials}
            limited = (rule.id for rule, _ in ruleset.rules if not rule.manual)
            if bare := [rule for rule in limited if not {(rule, "pass"), (rule, "fail")} <= shown]:
                show(say(language, "cli.examples_missing", rules=bare))
            show(
                say(
                    language,
                    "cli.examples",
                    ruleset=ruleset.id,
                    held=len(trials) - len(wrong),
                    total=len(trials),
                )
            )
            faults += len(wrong) + len(bare)
    raise typer.Exit(Exit.FAIL if faults else Exit.PASS)
