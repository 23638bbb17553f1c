"""A page to PDF. Nothing is fetched and no file is read."""

import io
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import OutputError


def pdf_bytes(html: str, path: Path) -> bytes:
    """`path` is only for the message where Pango is missing."""
    try:
        # WeasyPrint prints its own advice, in English, before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            from weasyprint import HTML
            from weasyprint.urls import URLFetcher
    except (OSError, ImportError):
        raise OutputError(Message("error.no_pango", path=str(path))) from None
    return bytes(HTML(string=html, url_fetcher=URLFetcher(allowed_protocols=())).write_pdf())
