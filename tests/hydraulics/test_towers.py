"""Towers and pumps that are described in tables."""

import openpyxl
import pytest
from support import EXAMPLES, consumers, findings, network, pipe, vodonorm

import checker

HYDRAULICS = {"required_head_m": 14, "demand_cv": 0}
TOWER = {"id": "T", "min_level_m": 20, "max_level_m": 24, "volume_m3": 144}
PUMP = {"id": "N", "from": "S", "to": "T", "flow_m3_per_h": 40, "head_m": 35}
SWITCHED = PUMP | {"tower": "T", "on_level_m": 21, "off_level_m": 23.5}
NODES = [
    {"id": "S", "head_m": 90},
    {"id": "T", "elevation_m": 100},
    {"id": "A", "elevation_m": 100, "demand_l_per_s": 5},
]


def village(**changes):
    stated = {"nodes": NODES, "towers": [TOWER], "pumps": [SWITCHED], "pump_repair_time_h": 12}
    return network(pipe("T", "A", 0.1), pipe("T", "A", 0.1), **(stated | changes))


def longest(result):
    return consumers(result, "longest_interruption_h")


def test_the_water_below_the_on_level_is_all_that_is_certain(shop):
    """A metre holds 36 m³, which lasts 2 h at 5 l/s."""
    result = shop.check(network=village(), hydraulics=HYDRAULICS)
    assert longest(result) == {"A": pytest.approx(12 - 2, abs=0.02)}


def test_the_pump_gives_its_duty_point(shop):
    """With no tower, it lifts 18 m³/h by 35 m, from 90 m to ground at 100 m."""
    pump = PUMP | {"flow_m3_per_h": 18}
    result = shop.check(network=village(towers=[], pumps=[pump]), hydraulics=HYDRAULICS)
    assert consumers(result, "least_free_head_m")["A"] == pytest.approx(25, abs=0.3)


@pytest.mark.parametrize("hydraulics", [HYDRAULICS, None])
def test_a_standby_takes_over(shop, hydraulics):
    pumps = [SWITCHED, PUMP | {"id": "R", "standby": True}]
    assert longest(shop.check(network=village(pumps=pumps), hydraulics=hydraulics)) == {"A": 0}


def test_without_hydraulics_the_tower_is_neither_a_source_nor_a_consumer(shop):
    assert longest(shop.check(network=village(nodes=[]))) == {"A": 12}


def test_a_larger_tower_is_offered_and_written(shop):
    """To last 6 h, the lowest metre of four must hold 108 m³, so 288 m³ must be added."""
    path = shop.project(
        network=village(),
        hydraulics=HYDRAULICS,
        rulesets=["kmu-630"],
        remedies={"exclude": ["shorten_repair", "add_reserve", "double_main"]},
    )
    assert vodonorm("improve", path, "-o", shop.folder / "better").exit_code == 0
    better = checker.load_project(shop.folder / "better")
    assert 144 + 288 <= better.network.towers[0].volume_m3 <= 144 + 288 * 1.35
    assert better.network.pumps == checker.load_project(path).network.pumps
    assert findings(checker.check(better), verdict="fail") == []


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pumps": [SWITCHED | {"on_level_m": 1, "off_level_m": 3.5}]}, "20 and 24 m above"),
        ({"pumps": [SWITCHED | {"on_level_m": 23.6}]}, "start at a lower level"),
        ({"pumps": [SWITCHED | {"tower": "A"}]}, "no tower A"),
        ({"pumps": [PUMP | {"on_level_m": 21}]}, "`tower`"),
        ({"pumps": [PUMP | {"standby": True}]}, "no working pump"),
        ({"pumps": [PUMP | {"to": "Q"}]}, "Q"),
        ({"pumps": [PUMP, PUMP]}, "N"),
        ({"pumps": [PUMP | {"flow_m3_per_h": None}]}, "flow_l_per_s"),
        ({"towers": [TOWER | {"max_level_m": 20}]}, "must be above"),
        ({"towers": [TOWER, TOWER | {"id": "A"}]}, "cannot also be a source or a consumer"),
        ({"nodes": [NODES[0], NODES[2]]}, "elevation_m"),
    ],
)
def test_a_fault_is_named(shop, changes, words):
    assert words in shop.error(network=village(**changes), hydraulics=HYDRAULICS)


def starter(shop, language):
    assert vodonorm("init", shop.folder, "--workbook", "--lang", language).exit_code == 0
    return openpyxl.load_workbook(shop.folder / "project.xlsx")


@pytest.mark.parametrize(
    ("language", "towers", "pumps"),
    [("en", "Towers", "Pumps"), ("uk", "Башти", "Насоси"), ("ru", "Башни", "Насосы")],
)
def test_the_workbook_has_their_sheets(shop, language, towers, pumps):
    book = starter(shop, language)
    book[towers].append(["3", 20, 24, 50])
    book[pumps].append(["N", "1", "2", 36, 35, "3", 21, 23])
    book.save(shop.folder / "project.xlsx")
    stated = checker.load_project(shop.folder).network
    assert (stated.towers[0].volume_m3, stated.towers[0].min_level_m) == (50, 20)
    pump = stated.pumps[0]
    assert (pump.flow_l_per_s, pump.head_m, pump.tower, pump.off_level_m) == (10, 35, "3", 23)


def test_a_users_own_sheet_on_pumps_is_still_only_a_warning(shop):
    book = starter(shop, "en")
    del book["Pumps"]
    notes = book.create_sheet("Pumps")
    for row in (["Pump", "Make", "Bought"], ["1", "ECV 6-10-80", 2015]):
        notes.append(row)
    book.save(shop.folder / "project.xlsx")
    assert "Pumps" in " ".join(checker.check(checker.load_project(shop.folder)).warnings)


def test_the_example_fails_by_its_single_main():
    project = checker.load_project(EXAMPLES / "tower")
    stories = checker.check(project, language="en").network.worst_failures
    assert {(story.id, story.tank) for story in stories.values()} == {("1-2", "Башта")}
