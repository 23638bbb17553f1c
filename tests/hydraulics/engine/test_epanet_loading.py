"""Each way in which a model fails to load in EPANET itself."""

import locale
import tempfile

import pytest
from support import consumers

from checker.hydraulics.engine import toolkit
from checker.hydraulics.engine.codes import CountCode

MODEL = """[JUNCTIONS]
{node} 0 1
[RESERVOIRS]
R 50
[PIPES]
P R {node} 1000 100 100
[OPTIONS]
Units LPS
"""
PLAIN = MODEL.format(node="J")
LONG_ID = "Вулиця_Тараса_Григоровича_Шевченка"
HYDRAULICS = {"required_head_m": 10}


@pytest.mark.parametrize(
    ("content", "node"),
    [
        (MODEL.format(node="Лікарня").encode("cp1251"), "Лікарня"),
        (MODEL.format(node=LONG_ID).encode(), LONG_ID),
        (MODEL.format(node='"Школа 5"').encode("utf-16"), "Школа 5"),
        (PLAIN.encode("utf-8-sig"), "J"),
        (PLAIN.encode() + b"[END]" + b"\0" * 5000, "J"),
        (PLAIN.encode() + b"\n[PIPES]\nQ T J 9 100 100\n[TANKS]\nT 46 3 0 4 10 0", "J"),
        (PLAIN.lower().encode(), "j"),
        (PLAIN.encode() + b"[PATTERNS]\n1 " + b"1.0 " * 500, "J"),
    ],
    ids=[
        "cp1251",
        "long ID",
        "quoted",
        "mark",
        "NUL padding",
        "late tanks",
        "lower case",
        "long line",
    ],
)
def test_model_loads(shop, content, node):
    assert consumers(shop.check_model(content, hydraulics=HYDRAULICS), "served") == {node: True}


@pytest.mark.parametrize(
    ("unit", "km"),
    [
        *((unit, 0.3048) for unit in ("CFS", "GPM", "MGD", "IMGD", "AFD")),
        *((unit, 1) for unit in ("LPM", "MLD", "CMH", "CMD", "CMS")),
    ],
)
def test_flow_units_decide_the_unit_of_length(shop, unit, km):
    result = shop.check_model(PLAIN.replace("LPS", unit))
    assert consumers(result, "failure_rate_per_year") == {"J": pytest.approx(km)}


def test_a_model_cannot_name_a_file_for_the_solver_to_write(shop):
    target = shop.folder / "written"
    shop.check_model(
        f"{PLAIN}Hydraulics SAVE {target}\n[REPORT]\nFile {target}", hydraulics=HYDRAULICS
    )
    assert not target.exists()


def test_a_node_with_no_link_is_a_failing_finding(shop):
    result = shop.check_model(f"{PLAIN}[JUNCTIONS]\nlost 0 1", hydraulics=HYDRAULICS)
    assert (result.verdict, consumers(result, "served")) == ("fail", {"J": True, "lost": False})


def test_tags_and_a_pipe_table_give_material_year_and_depth(shop):
    model = f"{PLAIN}[TAGS]\nLINK P сталь|1975|2.5m"
    tagged = shop.check_model(model).indicators["pipe"]["P"]
    assert (tagged["material"], tagged["year"], tagged["depth_m"]) == ("steel", 1975, 2.5)
    pipe_table = {"pipes": [{"id": "P", "material": "pvc"}]}
    joined = shop.check_model(model, pipe_table).indicators["pipe"]["P"]
    assert (joined["material"], joined["year"]) == ("pvc", 1975)


def test_a_temporary_folder_with_a_cyrillic_name(tmp_path, monkeypatch):
    (tmp_path / "Користувач").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "Користувач"))
    with toolkit.opened(PLAIN) as project:
        assert project.call("getcount", CountCode.NODES) == 2
    with (
        pytest.raises(toolkit.Refusal, match="Error 203"),
        toolkit.opened(PLAIN.replace("P R", "P X")),
    ):
        pass
    assert list((tmp_path / "Користувач").iterdir()) == []


def test_the_numeric_locale_is_put_back_to_c():
    """EPANET takes the locale from the environment, which the tests set to C.UTF-8."""
    with toolkit.opened(PLAIN):
        assert locale.setlocale(locale.LC_NUMERIC) == "C"
