"""Puts the subcommands together as the `vodonorm` command, and runs it."""

import signal
import sys
import traceback
from typing import Annotated

import typer

from checker.cli import checking, pumps, rules, starting
from checker.cli.console import Exit, show
from checker.language.messages import say, system_language
from checker.version import __version__

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    checking.check,
    checking.improve,
    checking.compare,
    pumps.pumps,
    starting.init,
    starting.schema,
):
    app.command()(command)
app.add_typer(rules.app, name="rules")


def _show_version(asked: bool) -> None:
    if asked:
        show(f"vodonorm {__version__}")
        raise typer.Exit


@app.callback()
def _main(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the version.")
    ] = False,
) -> None:
    """Check the reliability of a water supply against norms."""


def _stop_at_first_interrupt(*_: object) -> None:
    """Stop at the first Ctrl-C, and ignore later ones, which would break off the clean-up."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    raise KeyboardInterrupt


def run() -> None:
    """Run the command line. A crash prints its traceback, and has an exit status of its own."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _stop_at_first_interrupt)
    try:
        app(prog_name="vodonorm")
    except Exception:
        show(f"{traceback.format_exc()}\n{say(system_language(), 'cli.crash')}", error=True)
        sys.exit(Exit.CRASH)
    finally:
        # The work is over, and all that is left is to wait for the idle workers to end.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
