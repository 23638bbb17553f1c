"""What the pages, the PDF and the workbook hold."""

import json
import re
import sys
from datetime import datetime
from html import unescape

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader
from support import EXAMPLES, example, need_pango, network, pipe, vodonorm

import checker
from checker import catalogue
from checker.language.numbers import format_against, same_but_for_noise
from checker.report.html.pages import page
from checker.report.html.pdf import pdf_bytes
from checker.report.terminal.summary import check_summary

EXAMPLE_NAMES = sorted(path.name for path in EXAMPLES.iterdir())
# Names that HTML, Excel, matplotlib, Jinja or a terminal could take for markup or a command.
HOSTILE_NAMES = [
    '<img src="x.png" onerror=a()>',
    "</script><b>",
    "=1+1",
    "$\\bad{$",
    "{{ 7 }}{0}",
    "\x1b[2J",
    "<r>x</r>",
]


def visible_text(html):
    """Return a page's text without its tags, scripts, styles and quoted keys."""
    return unescape(re.sub(r"<(script|style|code)\b.*?</\1>|<[^>]*>", " ", html, flags=re.DOTALL))


# The town takes long to check, and the tower has the same kinds of sentence.
PAGES = [
    (name, language)
    for name in EXAMPLE_NAMES
    for language in ("uk", "ru", "en")
    if name != "town" or language == "en"
]


@pytest.mark.parametrize(("name", "language"), PAGES)
def test_a_page_is_one_offline_file_with_no_raw_key(name, language):
    html = page(example(name, language), for_print=False)
    assert not re.search(r"""(src|href)=["'](?!#)|url\((?!#)|@import""", html)
    keys = [key for key in catalogue.indicators() if "_" in key] + ["not_checked", "pump_station"]
    assert not set(re.findall(r"\w+", visible_text(html))) & {*keys, "None", "nan", "inf"}

    # Outside the basis there is no ID of a norm or a rule, and nowhere are hours a decimal.
    result = example(name, language)
    html = page(result, for_print=True)
    outside_basis = re.sub(r'<section id="grounds">.*?</section>', "", html, flags=re.DOTALL)
    ids = {finding.ruleset for finding in result.findings}
    ids |= {finding.rule for finding in result.findings if "-" in finding.rule}
    for text in (visible_text(outside_basis), check_summary(result)):
        assert [one for one in ids if one in text] == []
    assert re.findall(r"\d[.,]\d+ (?:h|год|ч)\b", visible_text(html)) == []


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_pdf_is_a4_with_a_first_page_that_stands_alone(tmp_path, name):
    need_pango()
    result = example(name)
    checker.write_report(result, tmp_path / "report.pdf")
    pages = PdfReader(tmp_path / "report.pdf").pages
    texts = [" ".join(page.extract_text().split()) for page in pages]
    assert [round(size) for size in pages[0].mediabox[2:]] == [595, 842]
    assert all(part in texts[0] for part in ("Binding limits", f"1 / {len(pages)}"))
    assert "Contents" in texts[1]
    assert any("Approved by" in text for text in texts)
    assert all(len(text) > 150 for text in texts)


def test_ukrainian_has_the_trades_terms_and_the_decimal_comma():
    text = visible_text(page(example("village", "uk"), for_print=True))
    assert all(
        part in text for part in ("Коефіцієнт готовності", "Напрацювання на відмову", "1164,62")
    )
    assert "1164.62" not in text


@given(st.floats(0, 1e4), st.floats(-1e-4, 1e-4))
def test_rounding_keeps_a_value_on_its_side_of_the_limit(limit, gap):
    value = round(limit, 6) + round(gap, 11)
    limit = round(limit, 6)
    shown_value, shown_limit = [
        float(text.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")).replace("·10", "e"))
        for text in format_against(value, limit, "en")
    ]
    if same_but_for_noise(value, limit):
        assert shown_value == shown_limit
    else:
        assert (shown_value > shown_limit) == (value > limit)
        assert (shown_value < shown_limit) == (value < limit)


def test_json_is_strict(shop):
    result = shop.check(network=network(pipe("S", "A"), failure_rate_per_km_year=0))
    stored = json.loads(result.as_json(), parse_constant=pytest.fail)
    assert stored["indicators"]["consumer"]["A"]["mtbf_h"] is None
    assert str(shop.folder) not in json.dumps(stored)


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_workbook_has_every_finding_with_filters_and_frozen_headers(tmp_path, name):
    checker.write_report(example(name), tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert book["Findings"].max_row == len(example(name).findings) + 1
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book)
    assert any(isinstance(cell.value, int | float) for cell in book["Findings"]["J"])
    assert isinstance(book["Summary"]["B3"].value, datetime)


def test_users_text_stays_text(shop):
    """No name becomes markup, a formula or a terminal's command, wherever it is used."""
    need_pango()
    nodes = [
        {"id": "S", "head_m": 40},
        *({"id": name, "elevation_m": 0, "demand_l_per_s": 1} for name in HOSTILE_NAMES),
    ]
    project = shop.project(
        name=HOSTILE_NAMES[0],
        rulesets=["kmu-630", "dushin"],
        network=network(*(pipe("S", name) for name in HOSTILE_NAMES), nodes=nodes),
        facilities=[
            {"id": name, "kind": "pump_station", "part": "controls"} for name in HOSTILE_NAMES[:4]
        ],
        hydraulics={
            "required_head_m": 10,
            "seasons": [{"name": name, "days": 73} for name in HOSTILE_NAMES[:5]],
        },
        operations={
            "log": [
                {"start": "2024-01-01 10:00", "duration_h": 9, "zone": name}
                for name in HOSTILE_NAMES
            ]
        },
    )
    html_path, pdf_path, book_path = (shop.folder / f"r.{end}" for end in ("html", "pdf", "xlsx"))
    run = vodonorm("check", project, "--jobs", 1, "-o", html_path, "-o", pdf_path, "-o", book_path)
    assert run.exit_code == 1
    assert "\x1b" not in run.stdout
    html = html_path.read_text("utf-8")
    assert "<img" not in html
    assert "<r>" not in html
    assert html.count("</script>") == 2
    cells = []
    for sheet in openpyxl.load_workbook(book_path):
        for row in sheet:
            cells += row
    assert "=1+1" in [cell.value for cell in cells]
    assert not any(cell.data_type == "f" for cell in cells)


def test_making_a_pdf_reads_no_file(shop):
    need_pango()
    sheet = shop.write("style.css", "p::after { content: 'leaked' }")
    shop.write(
        "r.pdf", pdf_bytes(f'<link rel="stylesheet" href="{sheet.as_uri()}"><p>text</p>', sheet)
    )
    assert PdfReader(shop.folder / "r.pdf").pages[0].extract_text().strip() == "text"


def test_without_pango_the_other_outputs_are_written(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    run = vodonorm(
        "check", EXAMPLES / "village", "-o", tmp_path / "r.pdf", "-o", tmp_path / "r.html"
    )
    assert run.exit_code == 2
    assert "libpango" in run.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["r.html"]


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"network": {"pipes": [{"from": "S", "to": "A", "length_m": 5}], "sources": ["S"]}},
        {"network": network(pipe("S", "A"), sources=["S", "A"])},
        {"network": network(pipe("S", "A"), pipe("X", "Y"), pipe("X", "Y"))},
        {"facilities": [{"id": "f", "kind": "pump_station"}]},
    ],
    ids=["empty", "no figures", "no consumer", "island", "bare facility"],
)
def test_odd_projects_are_reported(shop, keys):
    result = shop.check(rulesets=["sp-31.13330", "naimanov-blocks"], **keys)
    for ending in ("html", "xlsx"):
        checker.write_report(result, shop.folder / f"r.{ending}")
    assert result.verdict != "pass"
    assert "Approved by" in (shop.folder / "r.html").read_text("utf-8")
