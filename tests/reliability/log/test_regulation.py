"""The 7 days for an accident, and the regulator's form 13, against hand calculations."""

import openpyxl
import pytest
from support import findings

import checker


def check_log(shop, *rows, header="start;end;planned;kind"):
    shop.write("log.csv", "\n".join([header, *rows]))
    operations = {"log": "log.csv", "year": 2025, "subscribers": 1000}
    operations |= {"log_from": "2024-12-01", "log_to": "2025-12-31"}
    operations["inventory"] = [{"id": "1", "length_km": 50}]
    return shop.check(rulesets=["kmu-690"], operations=operations)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["2025-03-28 10:00;2025-04-04 10:00;no;"], {"2025-03": "pass"}),
        (["2025-03-28 10:00;2025-04-04 10:01;no;"], {"2025-03": "fail"}),
        (["2025-03-01 10:00;2025-03-20 10:00;yes;"], {}),
        (["2025-03-01 10:00;;no;"], {"2025-03": "not_checked"}),
        (["2025-03-01 10:00;2025-03-08;no;"], {"2025-03": "not_checked"}),
        (["2025-03-01 10:00;2025-03-05;no;"], {"2025-03": "pass"}),
        (["2024-12-28 10:00;2025-01-06 10:00;no;"], {"2025-01": "fail"}),
        (
            [
                "2025-03-01 10:00;2025-03-05 10:00;no;",
                "2025-03-05 10:00;2025-03-09 10:00;no;reduction",
            ],
            {"2025-03": "fail"},
        ),
    ],
)
def test_an_accident_is_dealt_with_within_seven_days(shop, rows, expected):
    judged = findings(check_log(shop, *rows), rule="accident-time")
    assert {one.period: one.verdict for one in judged if one.period} == expected


def test_form_13_by_quarter_and_class(shop):
    result = check_log(
        shop,
        "2025-01-20 09:00;2025-01-20 11:00;yes;;100;2025-01-10 15:00;",
        "2025-02-20 09:00;2025-02-20 10:00;yes;;200;2025-02-11 08:00;",
        "2025-02-25 09:00;2025-02-25 10:00;yes;;50;;",
        # Booked wholly to March.
        "2025-03-31 23:00;2025-04-01 03:00;no;;500;;",
        "2025-03-05 09:00;2025-03-05 09:30;no;;1000;;форс-мажор",
        "2025-04-05 09:00;2025-04-05 12:00;no;;10;;з вини третіх осіб",
        "2025-04-06 09:00;2025-04-06 10:00;no;;20;;хтозна",
        "2025-04-07 09:00;2025-04-07 10:00;no;reduction;900;;",
        "2024-12-31 23:00;2025-01-01 03:00;no;;900;;",
        header="start;end;planned;kind;subscribers;notified;Вина",
    )
    lines = {
        (line.period, line.break_class): tuple(line.figures.values())
        for line in result.operations.form_13
        if line.figures["form_breaks"] and line.period != "2025"
    }
    # Breaks, minutes and breaks per subscriber, and breaks per 100 km.
    assert lines == {
        ("2025-Q1", "planned_with_notice"): (1, 12, 0.1, 2),
        ("2025-Q1", "planned_without_notice"): (2, 15, 0.25, 4),
        ("2025-Q1", "force_majeure"): (1, 30, 1, 2),
        ("2025-Q1", "own_fault"): (1, 120, 0.5, 2),
        ("2025-Q1", "all"): (5, 177, 1.85, 10),
        ("2025-Q2", "others_fault"): (1, 1.8, 0.01, 2),
        ("2025-Q2", "own_fault"): (1, 1.2, 0.02, 2),
        ("2025-Q2", "all"): (2, 3, 0.03, 4),
    }
    assert [one.rows for one in result.operations.defects if one.defect == "unknown_fault"] == [[8]]

    checker.write_report(result, shop.folder / "r.xlsx")
    sheet = openpyxl.load_workbook(shop.folder / "r.xlsx")["Form 13 of the regulator"]
    assert ("2025", "in all", 7, 180, 1.88, 14) in list(sheet.values)


def test_a_row_that_may_be_planned_is_a_range_in_both_classes(shop):
    result = check_log(shop, "2025-01-20 09:00;2025-01-20 11:00;flushing", header="start;end;cause")
    counts = {
        line.break_class: line.figures.get("bounds", {}).get("form_breaks")
        for line in result.operations.form_13
        if line.period == "2025"
    }
    assert counts["own_fault"] == counts["planned_without_notice"] == [0, 1]
    assert counts["all"] is None


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("fault", "others' fault", "others_fault"),
        ("fault", "По вине других лиц", "others_fault"),
        ("cause", "Форс-мажорні обставини", "force_majeure"),
        ("fault", "not third party", "own_fault"),
        ("fault", "форс-мажор не підтверджено", "own_fault"),
        ("cause", "порив, залило підвал третіх осіб", "own_fault"),
    ],
)
def test_only_plain_words_take_an_accident_off_the_licensee(shop, header, cell, expected):
    result = check_log(
        shop, f"2025-01-20 09:00;2025-01-20 11:00;{cell}", header=f"start;end;{header}"
    )
    counted = {
        line.break_class for line in result.operations.form_13 if line.figures["form_breaks"]
    }
    assert counted == {expected, "all"}
