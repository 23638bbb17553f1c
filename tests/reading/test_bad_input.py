"""Broken files get a pinned message, oversized ones a refusal, and arbitrary ones no traceback."""

import os
import subprocess
import zipfile
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import COMMAND, EXAMPLES, ROOT, network, pipe, vodonorm

import checker
from checker.model import values
from checker.model.problems import Fault
from checker.reading import limits
from checker.reading.log.moments import MomentReader
from checker.rules.loading import load_ruleset

BROKEN = Path(__file__).parent.parent / "broken"


@pytest.mark.parametrize("folder", sorted(BROKEN.iterdir()), ids=lambda folder: folder.name)
def test_broken_project(folder, monkeypatch):
    monkeypatch.chdir(folder)
    run = vodonorm("check", "project.yaml")
    errors = run.stderr.replace(f"{folder.resolve()}{os.sep}", "")
    assert (run.exit_code, run.stdout, errors) == (
        2,
        "",
        (folder / "message.txt").read_text("utf-8"),
    )
    for language in ("uk", "ru"):
        assert vodonorm("check", "project.yaml", "--lang", language).exit_code == 2


def test_errors_are_in_the_projects_language(shop):
    assert "невідомий ключ" in vodonorm("check", shop.project(language="uk", colour="red")).stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: " + "[" * 100 + "]" * 100, "nested more than 40"),
        (
            "k0: &k0 [x, x]\n"
            + "".join(f"k{i + 1}: &k{i + 1} [*k{i}, *k{i}]\n" for i in range(35)),
            "more than 1000000 values",
        ),
        ("a: &a [*a]", "no finished anchor"),
        ("name: !!python/object/apply:os.getcwd []", "is not allowed"),
    ],
    ids=["deep", "aliases", "circular", "tag"],
)
def test_yaml_limits(shop, text, message):
    with pytest.raises(checker.InputError, match=message):
        checker.load_project(shop.write("project.yaml", text))


def test_table_limits(shop, monkeypatch):
    """A table is refused for its bytes, its rows, its rectangle of cells or its unpacked size."""

    def error(name):
        return shop.error(network={"pipes": name, "sources": ["S"]})

    with shop.write("huge.csv", "").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    assert "larger than the limit" in error("huge.csv")
    shop.write("long.csv", b"from,to\n" + b"\n" * (limits.ROWS + 1))
    assert "more than 1100000 rows" in error("long.csv")
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "x"
    book.save(shop.folder / "corners.xlsx")
    assert "20000000 cells" in error("corners.xlsx")
    with zipfile.ZipFile(shop.folder / "repeated.ods", "w") as archive:
        row = '<table:table-row table:number-rows-repeated="999999999">'
        archive.writestr(
            "content.xml", f'{row}<table:table-cell office:value="1"/></table:table-row>'
        )
    assert "20000000 cells" in error("repeated.ods")
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert "unpacks to more than" in error("corners.xlsx")


def test_a_failed_check_or_write_leaves_an_earlier_report_and_the_inputs_whole(shop, monkeypatch):
    report = shop.write("report.json", "earlier")
    assert vodonorm("check", shop.project(colour="red"), "-o", report).exit_code == 2
    shop.write("pipes.json", "from,to,length_m\nS,A,100")
    project = shop.project(network=network() | {"pipes": "pipes.json"})
    assert (
        "one of the inputs" in vodonorm("check", project, "-o", shop.folder / "pipes.json").stderr
    )

    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_disk)
    assert "No space left" in vodonorm("check", project, "-o", report).stderr
    assert report.read_text() == "earlier"
    assert sorted(path.name for path in shop.folder.iterdir()) == [
        "pipes.json",
        "project.yaml",
        "report.json",
    ]


@pytest.mark.parametrize(("repair_h", "status"), [(6, 0), (7, 1), (None, 3)])
def test_exit_statuses(shop, repair_h, status):
    project = shop.project(network=network(pipe("S", "A"), repair_time_h=repair_h))
    assert vodonorm("check", project, "--ruleset", "kmu-630").exit_code == status


def test_a_crash_has_a_status_of_its_own(monkeypatch):
    from checker.cli import checking, main

    monkeypatch.setattr(checking, "load_project", lambda _: 1 / 0)
    monkeypatch.setattr("sys.argv", ["vodonorm", "check", "x"])
    with pytest.raises(SystemExit, match="4"):
        main.run()


@pytest.mark.parametrize("encoding", ["cp866", "ascii"])
def test_a_console_that_is_not_utf8(encoding):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    run = subprocess.run(
        [*COMMAND, "check", EXAMPLES / "village"], capture_output=True, env=environment
    )
    assert (run.returncode, run.stderr) == (1, b"")
    assert "1-2, 2-4" in run.stdout.decode(encoding)


LIKE_A_VALUE = st.text("0123456789.,:-+/ eхxДуТZ'·^⁻год", max_size=24) | st.text(max_size=8)


@settings(max_examples=400)
@given(
    LIKE_A_VALUE
    | st.floats()
    | st.dates()
    | st.datetimes()
    | st.times()
    | st.timedeltas()
    | st.none()
)
def test_value_readers_give_a_value_or_a_fault(cell):
    for read in (values.to_number, values.to_whole, values.to_hours, values.to_diameter):
        with suppress(Fault):
            assert abs(read(cell)) < 1e15
    moment = MomentReader([], None).read(cell, "date")
    assert moment is None or moment.day is not None or moment.time is not None


def mutated(content, edits):
    """Return a file's bytes with a run of them replaced for each edit."""
    for position, length, inserted in edits:
        position %= len(content) + 1
        content = content[:position] + inserted + content[position + length :]
    return content


PIECES = [
    b"",
    b"\n",
    b'"',
    b";",
    b",",
    b": ",
    b"[",
    b"{",
    b"- ",
    b"0",
    b"-1",
    b"nan",
    b"\xff",
    b"\0",
    b"~",
    b"1e99",
    b"#",
]
EDITS = st.lists(
    st.tuples(st.integers(0, 10**6), st.integers(0, 12), st.sampled_from(PIECES)),
    min_size=1,
    max_size=3,
)


@given(EDITS)
@pytest.mark.parametrize(
    "file",
    [
        "village/pipes.csv",
        "waterworks/project.yaml",
        "annual-report/log.csv",
        "annual-report/project.yaml",
        "town/town.inp",
        "town/project.yaml",
    ],
)
def test_a_damaged_file_gives_a_project_or_a_placed_error(shop, file, edits):
    for source in (EXAMPLES / file).parent.iterdir():
        shop.write(source.name, source.read_bytes())
    shop.write(Path(file).name, mutated((EXAMPLES / file).read_bytes(), edits))
    try:
        project = checker.load_project(shop.folder)
        assert checker.check(project.with_changes(hydraulics=None), rulesets=[]).as_json()
    except checker.InputError as error:
        assert all(problem.place.file for problem in error.problems)
        assert str(error)


@given(EDITS)
def test_a_damaged_ruleset_gives_a_ruleset_or_a_placed_error(shop, edits):
    content = (
        (ROOT / "rulesets/sp-32.13330.yaml")
        .read_text("utf-8")
        .replace("id: sp-32.13330", "id: own")
    )
    try:
        assert load_ruleset(
            shop.write("own.yaml", mutated(content.encode("ascii", "replace"), edits))
        ).rules
    except checker.InputError as error:
        assert "own.yaml" in str(error)
