"""Writes a result, or a comparison, in the form that a file's ending names."""

from os import PathLike
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import OutputError
from checker.model.result import Result
from checker.report.comparison import VariantComparison
from checker.writing.files import write_whole

ENDINGS = (".html", ".pdf", ".json", ".xlsx")


def check_ending(path: Path) -> str:
    """The ending in lower case, if it is one that can be written."""
    if path.suffix.lower() not in ENDINGS:
        raise OutputError(Message("error.ending", path=str(path), endings=ENDINGS))
    return path.suffix.lower()


def write_report(result: Result, path: str | PathLike[str]) -> None:
    """Write `.html`, `.pdf`, `.json` or `.xlsx`, in the result's language.

    Raises OutputError, and then leaves an earlier file of that name whole.
    """
    write_whole(Path(path), _content(result, Path(path)), result.input_paths)


def write_comparison(comparison: VariantComparison, path: Path) -> None:
    """The same for variants side by side."""
    inputs = {file for result in comparison.results for file in result.input_paths}
    write_whole(path, _content(comparison, path), inputs)


def _content(document: Result | VariantComparison, path: Path) -> bytes:
    # Each writer loads heavy libraries, so it is imported only when it is used.
    ending = check_ending(path)
    if ending == ".json":
        return document.as_json()
    if ending == ".xlsx":
        from checker.report.workbook import workbook_bytes

        return workbook_bytes(document)
    from checker.report.html.pages import page

    if ending == ".html":
        return page(document, for_print=False).encode()
    from checker.report.html.pdf import pdf_bytes

    return pdf_bytes(page(document, for_print=True), path)
