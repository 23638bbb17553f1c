"""Every sheet, column and key of a design is used, set aside or named."""

import pytest
from support import consumers, findings, network, pipe, read_as, system, verdicts, vodonorm

import checker

HEADER = "Від;До;Довжина, м;Діаметр, мм"
RING = ["S;A;400;100", "A;B;300;100", "B;S;350;100"]
MODEL = """
[JUNCTIONS]
A 10 10
[RESERVOIRS]
R 60
{}
[OPTIONS]
Units LPS
"""


def design(shop, *lines, pipes="pipes.csv", keys=None, **network_keys):
    """Check a network against kmu-630. With no lines, the pipes.csv of an earlier call is used.

    `keys` are added to the project, and `network_keys` to its network.
    """
    if lines:
        shop.write("pipes.csv", "\n".join(lines))
    stated = network(repair_time_h=8) | {"pipes": pipes} | network_keys
    return shop.check(rulesets=["kmu-630"], network=stated, **(keys or {}))


def with_last_cell(header, cell):
    """Return the ring's lines with one more column, which is filled only in the last row."""
    *other_rows, last_row = RING
    return [f"{HEADER};{header}", *(f"{row};" for row in other_rows), f"{last_row};{cell}"]


def test_the_report_says_how_each_column_was_read(shop):
    result = design(shop, *with_last_cell("Вулиця", "Миру"))
    checker.write_report(result, shop.folder / "r.html")
    page = (shop.folder / "r.html").read_text("utf-8").partition("How the files were read")[2]
    assert result.verdict == "pass"
    assert "“Довжина, м” as <code>length_m</code>" in page
    assert page.count("These columns were not used: Вулиця.") == 1


@pytest.mark.parametrize(
    ("header", "cell", "verdict"),
    [
        ("Стан", "перекрита", "fail"),
        ("Технічний стан", "не діє", "fail"),
        ("Стан", "задовільний", "pass"),
        ("Стан", "в резерві", "incomplete"),
        ("Примітка", "засувка закрита з 2019 р.", "incomplete"),
        ("Ремонт займає, годин", "30", "incomplete"),
        ("Тв, год", "30", "incomplete"),
        ("Відключено", "1", "incomplete"),
        ("Год", "1975", "pass"),
        ("Спосіб прокладання", "закритий", "pass"),
        ("Аварійність", "5", "incomplete"),
    ],
)
def test_a_column_that_could_change_the_verdict(shop, header, cell, verdict):
    result = design(shop, *with_last_cell(header, cell))
    assert result.verdict == verdict
    assert (header in result.warnings[0]) == (verdict == "incomplete")
    assert design(shop, keys={"ignore": [header]}).verdict == "pass"


def test_a_check_valve_lets_water_one_way(shop):
    hours = consumers(design(shop, *with_last_cell("status", "CV")), "longest_interruption_h")
    assert hours == {"A": 8, "B": 8}


@pytest.mark.parametrize(
    ("header", "cell", "indicator", "value"),
    [
        ("Діаметр, м", "0,15", "diameter_mm", 150),
        ("Diameter (in)", "4", "diameter_mm", 101.6),
        ("Внутрішній діаметр труби, мм", "150", "diameter_mm", 150),
        ("Час ремонту, діб", "2", "repair_time_h", 48),
        ("Час ліквідації аварії, хв", "90", "repair_time_h", 1.5),
    ],
)
def test_a_unit_in_a_header(shop, header, cell, indicator, value):
    result = design(shop, f"Від;До;Довжина, м;{header}", f"S;A;400;{cell}")
    assert result.indicators["pipe"]["S-A"][indicator] == pytest.approx(value)


@pytest.mark.parametrize(
    ("key", "header", "cell"),
    [
        ("length_m", "Плече, км", "0,4"),
        ("length_km", "Плече, м", "0,4"),
        ("length_km", "L (м)", "400"),
    ],
)
def test_a_header_and_a_key_in_different_units_are_settled_by_the_sizes(shop, key, header, cell):
    table = {"file": "pipes.csv", "columns": {key: header}}
    result = design(shop, f"Від;До;{header}", f"S;A;{cell}", pipes=table)
    assert (system(result)["length_km"], header in result.warnings[0]) == (0.4, True)


def test_diameters_that_no_pipe_has_stop_a_pass(shop):
    rows = (row.replace(";100", ";0,1") for row in RING)
    assert verdicts(design(shop, HEADER, *rows)) == {"not_checked"}


@pytest.mark.parametrize(
    ("names", "nodes"),
    [(["S–A", "A - B"], {"A", "B"}), (["S - ВК-1", "ВК-1-ВК-2"], {"ВК-1", "ВК-2"})],
)
def test_pipes_named_by_their_ends(shop, names, nodes):
    result = design(shop, "Ділянка;Довжина, м", *(f"{name};100" for name in names))
    assert set(result.indicators["consumer"]) == nodes


def test_a_node_typed_in_two_alphabets_is_one(shop):
    result = design(shop, HEADER, "S;K1;400;100", "К1;B;300;100")
    assert consumers(result, "served") == {"B": True, "K1": True}
    assert "K1" in result.warnings[0]


def test_a_table_goes_on_over_several_sheets(shop):
    sheets = {"Захід": [HEADER, *RING], "Схід": ["Від;До;Довжина, м", "B;C;500"]}
    shop.workbook("pipes.xlsx", sheets | {"Демонтовані": [HEADER, "C;S;100;100"]})
    result = design(shop, pipes="pipes.xlsx", keys={"ignore": "Демонтовані"})
    assert consumers(result, "longest_interruption_h") == {"A": 0, "B": 0, "C": 8}
    assert design(shop, pipes="pipes.xlsx").verdict == "fail"
    named = design(shop, pipes={"file": "pipes.xlsx", "sheet": "Захід"})
    assert (named.verdict, "Схід" in named.warnings[0]) == ("incomplete", True)


@pytest.mark.parametrize(
    "rows",
    [
        ["Продовження таблиці 3", "B;C;500;100"],
        ["Поч.;Кін.;L;Ø", "B;C;500;100"],
        ["Діаметр, мм;Час ремонту, год", "100;36"],
        ["Споруда;Вид;Час відновлення, год", "Свердловина;водозабір;48"],
    ],
)
def test_a_sheet_that_may_hold_more_of_the_design_stops_a_pass(shop, rows):
    shop.workbook("pipes.xlsx", {"стор. 1": [HEADER, *RING], "стор. 2": rows})
    result = design(shop, pipes="pipes.xlsx")
    assert (result.verdict, "стор. 2" in result.warnings[0]) == ("incomplete", True)


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("вул. Миру", "pass"),
        ("Демонтовані ділянки", "incomplete"),
        ("Примітка: час ремонту дюкера 36 год", "incomplete"),
    ],
)
def test_a_line_of_text_among_pipes(shop, text, verdict):
    assert design(shop, HEADER, *RING[:2], text, RING[2]).verdict == verdict


def test_a_branch_whose_end_has_no_demand_is_named(shop):
    nodes = [{"id": "A", "demand_l_per_s": 1}]
    assert "consumers: C." in design(shop, HEADER, *RING, "B;C;500;100", nodes=nodes).warnings[0]


def test_a_main_has_no_more_lines_than_it_states(shop):
    main = {"id": "M", "kind": "main", "lines": 1, "working": 1, "reserve": 1}
    main |= {"failure_rate_per_year": 1, "repair_time_h": 48}
    assert shop.check(rulesets=["kmu-630"], facilities=[main]).verdict == "fail"


@pytest.mark.parametrize(
    "second_way",
    [
        "P2 R A 900 150 120\n[CONTROLS]\nLINK P2 CLOSED AT TIME 0",
        "P2 R B 900 150 120\n[JUNCTIONS]\nB 10\n[VALVES]\nV B A 150 FCV 0",
    ],
)
def test_a_ring_that_a_model_shuts_does_not_pass_by_connection(shop, second_way):
    model = MODEL.format(f"[PIPES]\nP1 R A 900 150 120\n{second_way}")
    result = shop.check_model(model, rulesets=["kmu-630"])
    assert verdicts(result, rule="daily-interruption") == {"not_checked"}


def test_variants_on_several_sheets_are_never_joined(shop):
    shop.workbook("pipes.xlsx", {"Варіант 1": [HEADER, *RING], "Варіант 2": [HEADER, *RING[:2]]})
    with pytest.raises(checker.InputError, match="several sheets fit"):
        design(shop, pipes="pipes.xlsx")
    result = design(shop, pipes={"file": "pipes.xlsx", "sheet": "Варіант 1"})
    assert (result.verdict, "Варіант 2" in result.warnings[0]) == ("pass", True)


def test_a_sheet_of_valves_that_the_project_does_not_name_stops_a_pass(shop):
    shop.workbook("net.xlsx", {"Труби": [HEADER, *RING], "Засувки": ["Ділянка;Вузол", "S-A;S"]})
    assert design(shop, pipes="net.xlsx").verdict == "incomplete"
    assert design(shop, pipes="net.xlsx", valves="net.xlsx").verdict == "fail"


def test_a_workbook_project_takes_further_sheets_and_where(shop):
    settings = [
        "key;value",
        "rulesets;kmu-630",
        "operations.year;2025",
        "operations.log.where.Філія;Північна",
    ]
    log = "Початок;Тривалість, год;Філія"
    shop.workbook(
        "project.xlsx",
        {
            "Проєкт": settings,
            "Журнал": [log, "14.01.2025 06:00;9;Південна"],
            "Лютий": [log, "14.02.2025 06:00;9;Північна"],
        },
    )
    result = checker.check(checker.load_project(shop.folder))
    assert [finding.period for finding in findings(result, verdict="fail")] == ["2025-02"]


def test_stated_keys_that_nothing_uses_are_named(shop):
    needs = [{"id": "A", "required_head_m": 30}]
    result = design(shop, HEADER, *RING, consumers=needs, keys={"population": 900, "ignore": "X"})
    assert all(key in read_as(result, "left_out") for key in ("population", "X"))
    assert "required heads were not checked" in result.warnings[0]


def test_improve_does_not_drop_what_was_not_read(shop):
    design(shop, *with_last_cell("Аварійність", "5"))
    run = vodonorm("improve", shop.folder, "-o", shop.folder / "better")
    assert (run.exit_code, "Аварійність" in run.stderr) == (2, True)


@pytest.mark.parametrize("value", ["8,760", "8.760"])
def test_thousands_in_a_key_are_refused(shop, value):
    station = {"id": "P", "kind": "pump_station", "repair_interval_h": value}
    assert value in shop.error(facilities=[station])


@pytest.mark.parametrize(
    ("share", "interruption_h", "reduction_h"), [(0.5, 300, 0), (0.7, 5, 300), (1, 5, 0)]
)
def test_the_supply_with_one_line_out_counts(shop, share, interruption_h, reduction_h):
    main = {"id": "M", "kind": "main", "working": 1, "reserve": 1, "one_line_out_share": share}
    main |= {"failure_rate_per_year": 1, "repair_time_h": 300}
    result = shop.check(network=network(pipe("S", "A"), repair_time_h=5), facilities=[main])
    figures = result.indicators["consumer"]["A"]
    assert figures["longest_interruption_h"] == pytest.approx(interruption_h)
    assert figures["longest_reduction_h"] == reduction_h


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[PUMP]\nU R A 30 20", "[PUMPS]\nU R A HEAD C\n[CURVES]\nC 20 30"),
        (
            "[PUMPS]\nU R A 40 30 20 10 35",
            "[PUMPS]\nU R A HEAD C\n[CURVES]\nC 0 40\nC 20 30\nC 35 10",
        ),
        ("[PUMPS]\nU R A 5", "[PUMPS]\nU R A POWER 5"),
        (
            "[PIPE]\nP R A 900 150 120\n[DEMA]\nMULT 2",
            "[PIPES]\nP R A 900 150 120\n[OPTIONS]\nDemand Multiplier 2",
        ),
    ],
)
def test_older_epanet_spellings(shop, old, new):
    def free_heads(sections):
        result = shop.check_model(MODEL.format(sections), hydraulics={"required_head_m": 20})
        return consumers(result, "least_free_head_m")

    old_heads = free_heads(old)
    assert old_heads == free_heads(new)
    # The reservoir alone, with no pump and no loss, would give 50 m.
    assert old_heads["A"] != pytest.approx(50, abs=1)
