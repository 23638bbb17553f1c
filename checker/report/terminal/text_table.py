"""Lays out a table for the terminal."""

import io
import shutil
from collections.abc import Iterable, Sequence

# In characters. A narrower terminal still gets a table of this width.
_LEAST_WIDTH = 100


def text_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table with ASCII borders. Its cells are taken as plain text, never as markup."""
    from rich import box, console, table, text

    rich_table = table.Table(box=box.ASCII2, safe_box=True)
    for header in headers:
        rich_table.add_column(text.Text(header), overflow="fold")
    for row in rows:
        rich_table.add_row(*map(text.Text, row))
    printed = io.StringIO()
    width = max(_LEAST_WIDTH, shutil.get_terminal_size().columns)
    console.Console(file=printed, width=width, color_system=None).print(rich_table)
    return printed.getvalue().rstrip()
