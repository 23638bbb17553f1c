"""The village, saved as engineers save it, gives the figures of the clean file."""

import csv
import json
from datetime import date, datetime

import jsonschema
import openpyxl
import pytest
import xlwt
import yaml
from odf import opendocument, table, text
from support import EXAMPLES, ROOT, example, vodonorm

import checker
from checker.model.values import to_category, to_diameter, to_flag, to_hours, to_number

with (EXAMPLES / "village/pipes.csv").open() as file:
    _, *TYPED_PIPES = csv.reader(file)
# Each pipe has its start, its end, its diameter in mm and its length in m.
PIPES = [list(map(int, row)) for row in TYPED_PIPES]
PROJECT = (EXAMPLES / "village/project.yaml").read_text("utf-8")
UK = ["Від", "До", "Діаметр, мм", "Довжина, км", "Матеріал"]
RU = ["НАЧАЛО", "КОНЕЦ", "Диаметр (мм)", "Длина L, м", "Материал"]
IN_KM = [[start, end, diameter, length / 1000, "чавун"] for start, end, diameter, length in PIPES]
IN_M = [[start, end, f"Ду{diameter}", length, "Чугун"] for start, end, diameter, length in PIPES]


def typed(rows, delimiter, encoding, ending="\r\n"):
    """Return a function that saves rows as a text table, with decimal commas."""
    lines = []
    for row in rows:
        lines.append(delimiter.join(str(cell).replace(".", ",") for cell in row))
    return lambda path: path.write_bytes(ending.join(lines).encode(encoding))


def xlsx(rows, merged=()):
    """Return a function that saves rows as an xlsx file, beside a sheet of notes."""

    def save(path):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for cells in merged:
            book.active.merge_cells(cells)
        book.create_sheet("Примітки").append(["Склав: технік"])
        book.save(path)

    return save


def xls(rows):
    """Return a function that saves rows as an xls file."""

    def save(path):
        book = xlwt.Workbook()
        sheet = book.add_sheet("Лист1")
        for row_index, row in enumerate(rows):
            for position, cell in enumerate(row):
                sheet.write(row_index, position, cell)
        book.save(path)

    return save


def ods(rows, spanned=None):
    """Return a function that saves rows as an ods file.

    `spanned` is the row and column of a cell that is merged with the one below it.
    """

    def save(path):
        book = opendocument.OpenDocumentSpreadsheet()
        sheet = table.Table(name="Аркуш1")
        for row_index, row in enumerate(rows):
            line = table.TableRow()
            for position, value in enumerate(row):
                rows_spanned = 2 if (row_index, position) == spanned else 1
                cell = table.TableCell(valuetype="string", numberrowsspanned=rows_spanned)
                cell.addElement(text.P(text=str(value)))
                line.addElement(cell)
            sheet.addElement(line)
        book.spreadsheet.addElement(sheet)
        book.save(path)

    return save


TWO_ROW_HEADER = [
    ["Відомість"],
    ["Вузли", None, "Діаметр, мм", "Довжина", "Матеріал"],
    ["від", "до", None, "км"],
]
FORMS = {
    "mark.csv": typed([UK, *IN_KM], ";", "utf-8-sig"),
    "utf16.txt": typed([UK, *IN_KM], "\t", "utf-16"),
    "utf16-unmarked.txt": typed([RU, *IN_M], "\t", "utf-16-le"),
    "cp1251.csv": typed([UK, *IN_KM], ";", "cp1251"),
    "cp866.csv": typed([RU, *IN_M], ";", "cp866"),
    "koi8r.csv": typed([RU, *IN_M], ";", "koi8-r", "\n"),
    "koi8u.csv": typed([UK, *IN_KM], ";", "koi8-u", "\r"),
    "form.csv": typed(
        [
            ["sep=", ""],
            ["Ведомость труб"],
            [],
            RU,
            [1, 2, 3, 4, 5],
            *IN_M,
            [""] * 5,
            ["Итого", "", "", "4 940", ""],
        ],
        ";",
        "cp1251",
    ),
    "plain.xlsx": xlsx([UK, *IN_KM]),
    "merged.xlsx": xlsx(
        [*TWO_ROW_HEADER, *IN_KM, ["Разом", None, None, 4.94]], ["A1:E1", "A2:B2", "C2:C3", "E2:E3"]
    ),
    "old.xls": xls([["Сеть"], RU, *IN_M]),
    "open.ods": ods([UK, *IN_KM]),
}


def consumer_indicators(path):
    return checker.check(checker.load_project(path), language="en").indicators["consumer"]


def assert_is_the_village(consumers):
    clean = example("village").indicators["consumer"]
    assert list(consumers) == list(clean)
    for name, values in consumers.items():
        assert values == pytest.approx(clean[name], rel=1e-12)


@pytest.mark.parametrize("name", FORMS)
def test_table(shop, name):
    FORMS[name](shop.folder / name)
    project = PROJECT.replace("pipes.csv", name).replace("  material: cast_iron\n", "")
    assert_is_the_village(consumer_indicators(shop.write("project.yaml", project)))


@pytest.mark.parametrize("encoding", ["cp1251", "utf-16", "utf-8-sig"])
def test_project_file(shop, encoding):
    shop.write("дані/pipes.csv", (EXAMPLES / "village/pipes.csv").read_bytes())
    project = (
        PROJECT.replace("III", "ІІІ").replace("false", "ні").replace("pipes.csv", "дані\\pipes.csv")
    )
    path = shop.write(
        "project.yaml",
        project.replace("time_h: 12", "time_h: 12:00").replace("\n", "\r\n"),
        encoding,
    )
    assert checker.load_project(path).name == "Селище в Полтавській області"
    assert_is_the_village(consumer_indicators(path))


@pytest.mark.parametrize("language", ["uk", "ru", "en"])
def test_a_starter_workbook_filled_in(tmp_path, language):
    """The workbook gives the village from its pipes, and every column of its tables is read."""
    assert vodonorm("init", tmp_path, "--workbook", "--lang", language).exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "project.xlsx")
    _, pipes, nodes, needs, valves, facilities, parts, _, log, inventory, zones, *_ = (
        book.worksheets
    )
    assert pipes.data_validations.count > 0
    pipes.delete_rows(2, 3)
    for row in PIPES:
        pipes.append([None, *row])
    facilities.append(["Свердловина", "водозабір"])
    parts.append(["Свердловина", None, "насос", None, 1, 3.33e-4, 10])
    book.save(tmp_path / "project.xlsx")
    assert_is_the_village(consumer_indicators(tmp_path))

    nodes.append([9, 100, 1.5])
    needs.append([9, 14])
    valves.append(["1-2", 2])
    log.append(
        [datetime(2024, 5, 1, 10), datetime(2024, 5, 2), "Центр", "перерва", "так", 5, "1-2"]
    )
    inventory.append(["1-2", 70, 50, "сталь"])
    zones.append(["Центр", 10])
    book.save(tmp_path / "project.xlsx")
    result = checker.check(checker.load_project(tmp_path), language="en")
    assert not any("columns were not used" in note for note in result.assumptions)
    assert (
        result.indicators["zone"]["Центр"]["periods"]["2024"]["planned_minutes_per_subscriber"]
        == 420
    )


@pytest.mark.parametrize("language", ["uk", "ru", "en"])
@pytest.mark.parametrize(
    "options",
    [
        [],
        ["--from", EXAMPLES / "town/town.inp"],
        ["--workbook", "--from", EXAMPLES / "town/town.inp"],
    ],
)
def test_a_starter_is_accepted_as_it_stands_and_never_overwritten(tmp_path, language, options):
    assert vodonorm("init", tmp_path, "--lang", language, *options).exit_code == 0
    assert checker.load_project(tmp_path).language == language
    assert vodonorm("init", tmp_path).exit_code == 2


@pytest.mark.parametrize(
    ("read", "given", "expected"),
    [
        (to_number, "1\u00a0234,5", 1234.5),
        (to_number, "1,234.5", 1234.5),
        (to_number, "3,33·10⁻⁴", 3.33e-4),
        (to_diameter, "Ду100", 100),
        (to_diameter, "110х6,6", pytest.approx(96.8)),
        (to_hours, "3:30", 3.5),
        (to_hours, "2 год 15 хв", 2.25),
        (to_category, 3, "III"),
        (to_category, "ІІ", "II"),
        (to_flag, "Да", True),
    ],
)
def test_values_as_typed(read, given, expected):
    assert read(given) == expected


def test_yaml_keeps_ids_as_typed(shop):
    pipes = "[{from: 010, to: no, length_m: 1e3}, {from: no, to: 8.10, length_m: 5}]"
    project = shop.write("project.yaml", f"network: {{sources: [010], pipes: {pipes}}}")
    assert set(consumer_indicators(project)) == {"no", "8.10"}


@pytest.mark.parametrize(
    ("cell", "column", "message"),
    [
        (date(2025, 2, 1), 0, "turned this into a date"),
        ("#N/A", 4, "not a number: #N/A"),
        ("=1+1", 4, "not a number"),
    ],
)
def test_cells_that_a_spreadsheet_has_spoilt(shop, cell, column, message):
    row = ["1-2", "S", "A", 100, 8]
    row[column] = cell
    xlsx([["id", "from", "to", "length_m", "repair_time_h"], row])(shop.folder / "p.xlsx")
    error = shop.error(network={"pipes": "p.xlsx", "sources": ["S"]})
    assert "p.xlsx, sheet “Sheet”, row 2" in error
    assert message in error


def test_a_cell_merged_downwards_speaks_for_each_row(shop):
    rows = [["from", "to", "length_m", "repair_time_h"], ["S", "A", 100, 24], ["S", "B", 100]]
    xlsx(rows, ["D2:D3"])(shop.folder / "p.xlsx")
    ods(rows, spanned=(1, 3))(shop.folder / "p.ods")
    for name in ("p.xlsx", "p.ods"):
        result = shop.check(network={"pipes": name, "sources": ["S"], "repair_time_h": 5})
        assert result.indicators["pipe"]["S-B"]["repair_time_h"] == 24


def test_kilometres_under_a_header_in_metres_are_a_warning(shop):
    shop.write("p.csv", "from,to,length_m\nS,A,0.4\nA,B,0.25")
    assert "kilometres" in shop.check(network={"pipes": "p.csv", "sources": ["S"]}).warnings[0]


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))


def test_schemas_accept_the_shipped_files_and_refuse_a_misspelt_key():
    documents = {
        "project": [as_an_editor_reads(path) for path in EXAMPLES.glob("*/project.yaml")],
        "ruleset": [as_an_editor_reads(path) for path in (ROOT / "rulesets").glob("*.yaml")],
        "result": [
            json.loads(example(name).as_json()) for name in ("ring", "waterworks", "annual-report")
        ],
    }
    for kind, samples in documents.items():
        validator = jsonschema.Draft202012Validator(json.loads(vodonorm("schema", kind).stdout))
        for sample in samples:
            validator.validate(sample)
        assert not validator.is_valid(samples[0] | {"verdict": "maybe"})
