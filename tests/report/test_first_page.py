"""The first page, the requirements and the calculation, as a reader meets them."""

import math
import re

import pytest
from pypdf import PdfReader
from support import example, need_pango, network, pipe

import checker
from checker.language.durations import Duration
from checker.language.messages import in_words
from checker.language.numbers import format_share
from checker.report.html.pages import page
from checker.report.terminal.summary import check_summary


def section(result, name):
    html = re.search(rf'<section id="{name}">.*?</section>', page(result, True), re.DOTALL)[0]
    return " ".join(re.sub(r"<svg.*?</svg>|<[^>]*>", " ", html, flags=re.DOTALL).split())


@pytest.mark.parametrize(
    ("hours", "against", "text"),
    [
        (7.796, None, "7 год 48 хв"),
        (1 / 6, None, "10 хв"),
        (0.001, None, "4 с"),
        (1164.62, None, "1165 год"),
        (6.005, 6, "6 год 18 с"),
        (5.995, 6, "5 год 59 хв 42 с"),
        (240.2, 240, "240 год 12 хв"),
        (6.00001, 6, "6,00001 год"),
    ],
)
def test_a_time_is_never_rounded_onto_its_limit(hours, against, text):
    assert in_words(Duration(hours, against), "uk") == text


@pytest.mark.parametrize(
    ("share", "text"),
    [(0.222, "22 %"), (0.6996, "69,96 %"), (0.7, "70 %"), (0.998, "99,8 %"), (0.001, "0,1 %")],
)
def test_a_share_is_never_rounded_onto_its_limit(share, text):
    assert format_share(share, 0.7, "uk") == text


def test_the_first_page_and_the_terminal_tell_one_story():
    result = example("tower")
    for text in (section(result, "summary"), check_summary(result)):
        assert "Of the 3 requirements checked, 2 are not met; 9 more need your own check." in text
        assert "only one line from the source “Свердловина”: pipe 1-2" in text
        assert "6 consumers" in text
        assert "Lay a second line beside pipe 1-2 (350 m of 100 mm)" in text
    assert "Hours since the failure" in page(result, for_print=True)


def test_an_annual_report_opens_with_two_years_and_the_zones():
    text = section(example("annual-report"), "summary")
    # The log's rows, counted by year.
    assert "2025 2024 Breaks 31 35" in text
    assert "Zone Jan Feb" in text


@pytest.mark.parametrize(("category", "limit"), [("I", "10 min"), ("III", "24 h")])
def test_a_requirement_is_written_for_the_projects_category(shop, category, limit):
    result = shop.check(
        category=category, rulesets=["dbn-v.2.5-74"], network=network(pipe("S", "A"))
    )
    assert result.rulesets[0].rules[0].requirement.endswith(f"lasts at most {limit}.")


def test_a_restated_requirement_replaces_those_by_category(shop):
    rule = "{id: interruption, at_most: 4, requirement: At most 4 h., examples: []}"
    shop.write("own.yaml", f"id: own\ntitle: Own\nextends: dbn-v.2.5-74\nrules: [{rule}]")
    (ruleset,) = shop.check(rulesets=["own.yaml"], network=network(pipe("S", "A"))).rulesets
    assert (ruleset.short_title, ruleset.rules[0].requirement) == ("Own", "At most 4 h.")


def test_figures_that_no_rule_reads_are_in_the_appendix():
    result = example("ring")
    for name in ("summary", "findings", "network"):
        assert "Connection probability" not in section(result, name)
    assert "Connection probability" in section(result, "appendix")


def test_the_working_of_the_probabilities_starts_from_the_inputs(shop):
    """The pipe fails twice a year for 12 h, so its odds are 24 / 8760, and it cuts A off."""
    nodes = [{"id": "S", "head_m": 40}, {"id": "A", "elevation_m": 0, "demand_l_per_s": 1}]
    result = shop.check(
        rulesets=["dushin"],
        network=network(pipe("S", "A", 2), nodes=nodes),
        hydraulics={"required_head_m": 10},
        remedies={"exclude": ["add_storage"]},
    )
    text = section(result, "calculation")
    assert "pipe S-A 2 12 0.00274 1 1 0.00274 0.00274" in text
    assert "(24) / 8760 = 0.00274" in text
    assert f"exp(−0.997268 · 0.00274) = {math.exp(-24 / 8784):.6f}" in text


@pytest.mark.parametrize("language", ["uk", "en"])
def test_a_crowded_first_page_still_fits_one_sheet(shop, language):
    need_pango()
    names = [f"Водопровідна насосна станція другого підйому № {number}" for number in range(9)]
    log = [{"start": "2024-01-01 10:00", "duration_h": 9, "zone": name} for name in names]
    result = shop.check(
        name="Реконструкція " * 12,
        language=language,
        rulesets=["kmu-630", "snip-2.04.02-84", "sp-31.13330", "naimanov-ua", "rf-354"],
        network=network(*(pipe("S", name) for name in names), pipe("X", "Y")),
        facilities=[
            {"id": name, "kind": "pump_station", "part": "centrifugal_pump", "repair_time_h": 9}
            for name in names[:3]
        ],
        operations={"log": log},
    )
    checker.write_report(result, shop.folder / "r.pdf")
    second_page = PdfReader(shop.folder / "r.pdf").pages[1].extract_text()
    assert ("Зміст" if language == "uk" else "Contents") in second_page
