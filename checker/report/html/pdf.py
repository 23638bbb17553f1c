"""Prints an HTML page as a PDF. Nothing is fetched and no file is read."""

import io
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import OutputError


def pdf_bytes(html: str, path: Path) -> bytes:
    """Return a page as a PDF, or raise an OutputError that names `path` if Pango is missing."""
    try:
        # WeasyPrint prints its own advice, in English, before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            from weasyprint import HTML
            from weasyprint.urls import URLFetcher
    except (OSError, ImportError):
        raise OutputError(Message("error.no_pango", path=str(path))) from None
    fetch_nothing = URLFetcher(allowed_protocols=())
    return bytes(HTML(string=html, url_fetcher=fetch_nothing).write_pdf())
