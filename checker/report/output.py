"""Writes a result, or a comparison, in the format that a file's ending names."""

from os import PathLike
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import OutputError
from checker.model.result import Result
from checker.report.comparison.variants import VariantComparison
from checker.writing.files import write_whole

ENDINGS = (".html", ".pdf", ".json", ".xlsx")


def check_ending(path: Path) -> str:
    """Return a path's ending in lower case, or raise OutputError if no format has that ending."""
    ending = path.suffix.lower()
    if ending not in ENDINGS:
        raise OutputError(Message("error.ending", path=str(path), endings=ENDINGS))
    return ending


def write_report(result: Result, path: str | PathLike[str]) -> None:
    """Write `.html`, `.pdf`, `.json` or `.xlsx`, in the result's language.

    Raises OutputError, and then leaves an earlier file of that name whole.
    """
    write_whole(Path(path), _file_content(result, Path(path)), result.input_paths)


def write_comparison(comparison: VariantComparison, path: Path) -> None:
    """Write variants side by side, in any format that `write_report` takes."""
    input_paths: set[Path] = set()
    for result in comparison.results:
        input_paths |= result.input_paths
    write_whole(path, _file_content(comparison, path), input_paths)


def _file_content(document: Result | VariantComparison, path: Path) -> bytes:
    """Return a result or a comparison in the format that the path's ending names."""
    ending = check_ending(path)
    if ending == ".json":
        return document.as_json()

    # Each writer loads heavy libraries, so it is imported only when it is used.
    if ending == ".xlsx":
        from checker.report.workbook.writer import workbook_bytes

        return workbook_bytes(document)

    from checker.report.html.pages import page

    if ending == ".html":
        return page(document, for_print=False).encode()

    from checker.report.html.pdf import pdf_bytes

    return pdf_bytes(page(document, for_print=True), path)
