"""A table as terminal text."""

import io
import shutil
from collections.abc import Iterable, Sequence

_NARROWEST = 100


def text_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Cells are plain text, never markup."""
    from rich import box, console, table, text

    grid = table.Table(box=box.ASCII2, safe_box=True)
    for header in headers:
        grid.add_column(text.Text(header), overflow="fold")
    for row in rows:
        grid.add_row(*map(text.Text, row))
    printed = io.StringIO()
    width = max(_NARROWEST, shutil.get_terminal_size().columns)
    console.Console(file=printed, width=width, color_system=None).print(grid)
    return printed.getvalue().rstrip()
