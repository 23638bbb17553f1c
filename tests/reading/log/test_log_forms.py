"""Logs as dispatchers keep them: ordinary forms are read outright, ambiguous ones as ranges."""

from datetime import date, datetime, time, timedelta

import pytest
from support import findings, read_as, system, verdicts

import checker

YEAR = {"year": 2025, "log_from": "2025-01-01", "log_to": "2025-12-31"}
HEADER = "Дата відключення;Дата включення;Район"
# An hour without water in June is within the limits of kmu-630. 14 hours in February are not.
PASSING_ROW = "10.06.2025 09:00;10.06.2025 10:00;Центр"
FAILING_ROW = "14.02.2025 06:00;14.02.2025 20:00;Центр"


def check_log(shop, *lines, rulesets=("kmu-630",), log="log.csv", keys=None, **settings):
    """Check a log of 2025. `settings` go into `operations`, and `keys` beside it."""
    if lines:
        shop.write("log.csv", "\n".join(lines))
    operations = {"log": log} | YEAR | settings
    return shop.check(rulesets=list(rulesets), operations=operations, **(keys or {}))


def bounds_of(result, indicator, period="2025-01", zone=None):
    """Return the least and the most of a zone's indicator. By default, take the first zone."""
    zones = result.indicators["zone"]
    if zone is None:
        zone = next(iter(zones))
    figures = zones[zone]["periods"][period]
    value = figures[indicator]
    return figures.get("bounds", {}).get(indicator, [value, value])


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Дата;Час відключення", "14.01.2025;06:00-12:45"),
        ("Дата;Час", "14.01.2025;з 6.00 до 12.45"),
        ("Дата;Час", "14.01.2025;06-00 – 12-45"),
        ("Початок;Причина", "14.01.2025 06:00-12:45;"),
        ("start;cause", "2025-01-14 06:00-12:45;"),
        ("Дата;Причина", "з 06:00 14.01.2025 до 12:45 14.01.2025;"),
        ("Дата;Тривалість, год", "14.01.2025;06:00-12:45"),
        ("Початок;Тривалість, год;хв", "14.01.2025 06:00;6;45"),
        ("Початок;Тривалість, діб;Тривалість, год;Тривалість, хв", "14.01.2025 06:00;0;6;45"),
        ("Початок;Тривалість, год;Тривалість, хв", "14.01.2025 06:00;6,75;405"),
        ("Початок;Тривалість, год.хв", "14.01.2025 06:00;6.45"),
        ("Початок;Тривалість перерви", "14.01.2025 06:00;6 г. 45 хв."),
        ("Початок;Кінець", "14.01 06:00;14.01 12:45"),
        ("Початок;Кінець", "14 січня о 6:00;14 січня 2025 р. о 12 год 45 хв"),
        ("Початок;Кінець", "1736834400;1736858700000"),
        ("Дата;Время откл.;Время вкл.", "14.01.2025;06:00;12:45"),
        ("Дата;Початок;Кінець;", ";;план;факт\n14.01.2025;06:00;09:00;12:45"),
        ("Дата;Відключено;Включено", "14.01.2025 р.;6.00;12.45"),
        ("Відключення;;Включення;", "14.01.2025;06:00;14.01.2025;12:45"),
        (
            "Дата і час припинення водопостачання;Дата і час відновлення водопостачання",
            "14.01.2025 06:00;14.01.2025 12:45",
        ),
        ("Дата;Время отключения;Время включения", "Январь 2025 г.\n14;06:00;12:45"),
    ],
)
def test_ordinary_times_are_read_outright(shop, header, row):
    result = check_log(shop, header, row)
    (outage,) = result.operations.longest
    assert (outage.start, outage.hours) == (datetime(2025, 1, 14, 6), 6.75)
    assert bounds_of(result, "interruption_hours") == [6.75, 6.75]


def test_an_end_with_no_year_may_be_in_the_next(shop):
    result = check_log(shop, "Початок;Кінець", "31.12.2025 22:00;01.01 03:00")
    assert bounds_of(result, "longest_interruption_h", "2025-12") == [5, 5]


def test_an_offset_west_of_utc_is_no_range(shop):
    result = check_log(shop, "start,end", "2025-01-14T06:00-05:00,2025-01-14T09:00-05:00")
    assert bounds_of(result, "interruption_hours") == [3, 3]


@pytest.mark.parametrize(
    ("lines", "indicator", "bounds"),
    [
        (["Початок;Кінець", "14.01.2025 22:00;15.01.2025"], "interruption_hours", [2, 26]),
        (["Початок;Кінець", "14.01.2025;16.01.2025"], "longest_interruption_h", [24, 72]),
        (["Дата;Причина", "14.01.2025-16.01.2025;"], "interruption_hours", [24, 72]),
        (["Початок;Кінець", "14.01.2025;14.01.2025 09:00"], "interruption_hours", [0, 9]),
        (["Дата;Тривалість, год", "14.01.2025;4", "14.01.2025;3"], "interruption_hours", [4, 7]),
        (["Дата;Тривалість, год", "14.01.2025;4", "14.01.2025;3"], "interruptions", [1, 2]),
        (
            ["Дата;Тривалість, год", "14.01.2025;4", "15.01.2025;3"],
            "max_daily_interruption_h",
            [4, 7],
        ),
        (["Початок;Тривалість, год", "14.01.2025 06:00;5-7"], "interruption_hours", [5, 7]),
        (["Початок;Тривалість, год", "14.01.2025 06:00;5.45"], "interruption_hours", [5.45, 5.75]),
        (
            ["Початок;Кінець;Тривалість, год", "14.01.2025 06:00;14.01.2025 09:00;8"],
            "interruption_hours",
            [3, 8],
        ),
        (
            [
                "Початок;Кінець;Воду подано після промивки (відновлення)",
                "14.01.2025 06:00;14.01.2025 09:00;14.01.2025 15:00",
            ],
            "interruption_hours",
            [3, 9],
        ),
        (["Дата;Час", "12-15.01.2025;09:00-12:00"], "interruption_hours", [3, 75]),
        (
            ["Дата;Тривалість", "14.01.2025;4:00:00", "15.01.2025;3:00:00"],
            "max_daily_interruption_h",
            [4, 7],
        ),
        (["Дата;Час", "12.01-15.01;09:00-12:00"], "interruptions", [1, 4]),
        (
            ["Дата;Час;Примітка", "14.01.2025;06:00-09:00;воду дали о 18:30"],
            "interruption_hours",
            [3, 12.5],
        ),
        (
            ["Дата;Час;Вид", "14.01.2025;06:00-09:00;зниження тиску до нуля"],
            "interruptions",
            [0, 1],
        ),
        (["Дата;Час;Послуга", "14.01.2025;06:00-09:00;ГВП і технічна"], "interruptions", [0, 1]),
        (
            ["Початок;Кінець", "31.12 20:00;01.01 09:00", "05.02 09:00;05.02 10:00"],
            "interruption_hours",
            [0, 9],
        ),
        (["Початок;Кінець", "14.01.2025 06:00;15.01"], "interruption_hours", [9 + 1 / 60, 42]),
        (
            ["Початок;Тривалість, год;Вид", "14.01.2025 06:00;8;за графіком"],
            "interruptions",
            [0, 1],
        ),
        (["Початок;Тривалість, год;Стан", "14.01.2025 06:00;8;скасовано"], "interruptions", [0, 1]),
        (["Початок;Тривалість, год;Вид", "14.01.2025 06:00;8;світло"], "interruptions", [0, 1]),
        (["Початок;Тривалість, год", "14.01.2025 06:00;1", ";2"], "interruption_hours", [1, 3]),
        (
            [
                "Початок;Тривалість, год",
                "10.01.2025 06:00;1",
                "14.01.2024 06:00;8",
                "20.01.2025 06:00;1",
            ],
            "interruption_hours",
            [2, 10],
        ),
    ],
)
def test_two_readings_make_a_range(shop, lines, indicator, bounds):
    assert bounds_of(check_log(shop, *lines), indicator) == pytest.approx(bounds)


def test_neither_end_of_a_range_is_printed_as_measured(shop):
    result = check_log(shop, "Початок;Кінець", "14.01.2025 10:00;15.01.2025", rulesets=["rf-354"])
    (finding,) = findings(result, rule="single-interruption", verdict="fail")
    assert finding.bounds == (14, 38)
    assert "14 h…38 h" in finding.reason
    checker.write_report(result, shop.folder / "r.html")
    page = (shop.folder / "r.html").read_text("utf-8")
    assert ">14 h…38 h<" in page
    # The appendix sums each year's known hours, under that name.
    assert ">14 h<" not in page.partition('id="appendix"')[0]
    _, _, operations_section = page.partition('id="operations"')
    before_charts, _, _ = operations_section.partition("<figure")
    assert ">14<" not in before_charts


@pytest.mark.parametrize(("end", "last_month"), [("", "2025-02"), ("триває", "2025-12")])
def test_a_row_with_no_end_leaves_later_months_unchecked(shop, end, last_month):
    result = check_log(shop, HEADER, f"28.01.2025 06:00;{end};Центр", PASSING_ROW)
    assert max(f.period for f in findings(result, verdict="not_checked")) == last_month


def interruptions_by_zone(shop, *cells, header="Район", **settings):
    """Log one outage for each cell, and return the bounds of each zone's count in January."""
    rows = [f'{day:02}.01.2025 09:00;1;"{cell}"' for day, cell in enumerate(cells, 1)]
    result = check_log(shop, f"Початок;Тривалість, год;{header}", *rows, **settings)
    return {
        zone: bounds_of(result, "interruptions", zone=zone) for zone in result.indicators["zone"]
    }


@pytest.mark.parametrize(
    "cell",
    [
        "Центр, Заріччя",
        "Заріччя і Центр",
        "Центр\nЗаріччя",
        "ЦEHTP + заріччя",
        "мкр. Центр\\р-н Заріччя",
        "Усе місто",
        "всі райони",
    ],
)
def test_a_row_counts_in_each_zone_that_it_names(shop, cell):
    zones = interruptions_by_zone(shop, "Центр", "Центр", "Заріччя", "Заріччя", cell)
    assert zones == {"Центр": [3, 3], "Заріччя": [3, 3]}


@pytest.mark.parametrize(
    "cell",
    [
        "вул.Миру,5",
        "Миру 5",
        "Миру 3,5,7",
        "вул. Миру, буд. 5, кв. 12",
        "вул. Миру, 3, 5, 7",
        "вул. Садова, 1; вул. Миру, 5",
        "вул. Садова, 12/2, вул. Миру, № 5",
        "Ми\u200bру, б.5",
    ],
)
def test_an_address_is_one_however_it_is_typed(shop, cell):
    zones = interruptions_by_zone(shop, "вул. Миру, 5", "вул. Миру, 5", cell, header="Адреса")
    assert zones["вул. Миру, 5"] == [3, 3]


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("Заріччя", "Заріччч"),
        ("Заріччя", "Заречье"),
        ("Заріччя", "Zarichchia"),
        ("Центр", "Центральний"),
        ("Центр", "Центр-Заріччя"),
        ("Центр", "Центр (вул. Миру)"),
        ("Центр", "м. Полтава"),
        ("Центр", "все місто, крім Заріччя"),
        ("Центр", "Заріччя та інші"),
        ("Центр", "усі села громади"),
        ("вул. Миру, 7", "вул. Миру від №1 до №21"),
        ("Центр", "?"),
        ("Центр", ""),
        ("вул. Лесі Українки", "вул. Л. Українки"),
        ("вул. Миру, 5", "вул. Миру"),
        ("вул. Миру, 5", "вул. Миру, 1-15"),
        ("вул. Т. Шевченка, 5", "ул. Шевченко, 5"),
        ("вул. Миру, 5", "с. Іванівка, вул. Миру, 5"),
    ],
)
def test_a_place_that_may_be_the_same_makes_a_range(shop, name, cell):
    assert interruptions_by_zone(shop, name, name, cell)[name] == [2, 3]


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("Зона 1", "Зона 2"),
        ("Зона А", "Зона Б"),
        ("Зона С", "Зона Д"),
        ("Північний", "Південний"),
        ("Східний", "Західний"),
        ("вул. Миру, 5", "вул. Миру, 5а"),
        ("вул. Миру, 5", "вул. Миру, 7-15"),
        ("м. Київ, вул. Миру, 5", "м. Київ, вул. Садова, 5"),
        ("с. Іванівка", "с. Петрівка"),
    ],
)
def test_different_places_stay_apart(shop, name, cell):
    assert interruptions_by_zone(shop, name, name, cell) == {name: [2, 2], cell: [1, 1]}


def test_listed_zones_are_different_and_are_never_split(shop):
    listed = [{"id": name} for name in ("Садова", "Садове", "Північ/Схід")]
    zones = interruptions_by_zone(shop, "Садова", "Садове", "північ / схід", zones=listed)
    assert zones == {"Садова": [1, 1], "Садове": [1, 1], "Північ/Схід": [1, 1]}


def test_rows_with_no_zone_do_not_fail_together(shop):
    assert interruptions_by_zone(shop, "", "", "")["?"] == [1, 3]


def test_headings_totals_and_signatures_are_no_outages(shop):
    lines = [
        "Журнал аварій",
        HEADER,
        "СІЧЕНЬ",
        "Відключень не було",
        "II квартал 2025 р.",
        PASSING_ROW,
    ]
    result = check_log(shop, *lines, "Разом за червень;1:00;", "Головний інженер;;Петренко")
    assert (result.verdict, result.operations.rows) == ("pass", 1)
    assert "3, 4, 5, 7, 8" in read_as(result, "left_out")


def test_a_second_header_may_order_its_columns_otherwise(shop):
    second = ["Район;Початок;Тривалість, год;Причина", "Центр;14.02.2025 06:00;14;Свищ"]
    assert bounds_of(
        check_log(shop, HEADER, PASSING_ROW, *second), "interruption_hours", "2025"
    ) == [15, 15]


def test_rows_above_the_header_stop_a_pass(shop):
    result = check_log(shop, FAILING_ROW, HEADER, PASSING_ROW)
    assert verdicts(result) == {"not_checked"}
    assert "above the header" in result.warnings[0]


@pytest.mark.parametrize("header", ["Послуга", "Мережа", "Вид"])
def test_other_services_are_left_out_and_listed(shop, header):
    rows = [f"{FAILING_ROW};{word}" for word in ("ГВП", "каналізація", "електропостачання")]
    result = check_log(shop, f"{HEADER};{header}", f"{PASSING_ROW};холодна вода", *rows)
    assert (result.verdict, result.operations.rows) == ("pass", 1)
    assert "“ГВП”" in result.warnings[0]


@pytest.mark.parametrize(
    ("header", "word"),
    [("Послуга", "ХВП, ГВП"), ("Причина", "електропостачання"), ("Примітка", "ГВП")],
)
def test_a_mention_of_another_service_drops_no_outage(shop, header, word):
    assert (
        check_log(shop, f"{HEADER};{header}", f"{PASSING_ROW};", f"{FAILING_ROW};{word}").verdict
        == "fail"
    )


def test_a_log_of_other_services_alone_does_not_pass(shop):
    lines = (f"{HEADER};Послуга", f"{PASSING_ROW};каналізація")
    assert check_log(shop, *lines).verdict == "incomplete"
    assert check_log(shop, *lines, keys={"service": "sewerage"}).verdict == "pass"


def test_a_project_selects_rows_by_a_columns_value(shop):
    lines = (f"{HEADER};Філія", f"{PASSING_ROW};Північна", f"{FAILING_ROW};Південна")
    result = check_log(shop, *lines, log={"file": "log.csv", "where": {"Філія": "північна"}})
    assert result.verdict == "pass"
    assert "“Південна” (1 row)" in read_as(result, "set_aside")
    with pytest.raises(checker.InputError, match="no row has the values"):
        check_log(shop, *lines, log={"file": "log.csv", "where": {"Філія": "Західна"}})


def test_an_unread_duration_stops_a_pass_until_it_is_set_aside(shop):
    lines = (f"{HEADER};Тривалість ремонтних робіт, год", f"{PASSING_ROW};9")
    result = check_log(shop, *lines)
    assert result.verdict == "incomplete"
    assert "ремонтних" in result.warnings[0]
    set_aside = check_log(shop, *lines, keys={"ignore": "Тривалість ремонтних робіт, год"})
    assert set_aside.verdict == "pass"


def test_a_sheet_that_is_not_named_leaves_only_its_own_months_unchecked(shop):
    shop.workbook("log.xlsx", {"Червень": [HEADER, PASSING_ROW], "Лютий": [HEADER, FAILING_ROW]})
    result = check_log(shop, log={"file": "log.xlsx", "sheet": "Червень"})
    assert [f.period for f in findings(result, verdict="not_checked")] == ["2025-02"]
    assert check_log(shop, log="log.xlsx", keys={"ignore": ["лютий"]}).verdict == "pass"
    both = check_log(shop, log={"file": "log.xlsx", "sheet": ["Червень", "Лютий"]})
    assert (both.verdict, both.operations.longest[0].sheet) == ("fail", "Лютий")


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([FAILING_ROW], "incomplete"),
        (["Коли;Доки;Де", FAILING_ROW], "incomplete"),
        (["Місяць;Аварій", "лютий;1"], "pass"),
    ],
)
def test_a_sheet_that_may_hold_outages_stops_a_pass(shop, rows, verdict):
    shop.workbook("log.xlsx", {"Аркуш1": [HEADER, PASSING_ROW], "Аркуш2": rows})
    result = check_log(shop, log="log.xlsx")
    assert result.verdict == verdict
    assert "Аркуш2" in read_as(result, "left_out" if verdict == "pass" else "unread")


@pytest.mark.parametrize(
    ("cells", "hours"),
    [
        ([datetime(2025, 1, 14, 22), None, datetime(2025, 1, 15), None], [2, 2]),
        ([datetime(2025, 1, 14, 22), None, date(2025, 1, 15), None], [2, 26]),
        ([date(2025, 1, 14), time(22), 16.01, 8.3], [34.5, 34.5]),
        ([date(2025, 1, 14), time(22), None, timedelta(days=1)], [2, 2]),
    ],
)
def test_cells_of_a_workbook(shop, cells, hours):
    header = "Дата відключення;Час відключення;Дата включення;Час включення"
    shop.workbook("log.xlsx", {"Журнал": [header, cells]})
    assert bounds_of(check_log(shop, log="log.xlsx"), "interruption_hours") == hours


@pytest.mark.parametrize(
    ("column", "cell", "verdict"),
    [
        ("Вид робіт", "планова заміна засувки", "fail"),
        ("П/А", "П", "fail"),
        ("Причина", "свищ", "pass"),
        ("Причина", "заміна засувки", "incomplete"),
        ("Причина", "позапланові роботи", "pass"),
        ("Причина", "промивка мережі", "incomplete"),
        ("Примітка", "за планом", "incomplete"),
    ],
)
def test_planned_work_is_told_by_its_words(shop, column, cell, verdict):
    lines = (f"{HEADER};Повідомлено;{column}", f"{PASSING_ROW};10.06.2025 08:00;{cell}")
    assert check_log(shop, *lines, rulesets=["kmu-690"]).verdict == verdict


def test_a_busy_log_has_a_gap_where_months_are_missing(shop):
    rows = []
    for month in range(1, 13):
        if month not in (5, 6):
            rows += [f"{day}.{month:02}.2025 09:00;1;Z{day}" for day in range(1, 29)]
    shop.write("log.csv", "\n".join(["Початок;Тривалість, год;Район", *rows]))
    result = shop.check(rulesets=["kmu-630"], operations={"log": "log.csv"})
    assert verdicts(result, period="2025-05") == {"not_checked"}
    assert verdicts(result, period="2025-08") == {"pass"}
    assert "2025-04-29" in check_log(shop).warnings[1]


def test_a_pipe_counts_its_years_and_breaks_since_it_was_laid(shop):
    inventory = (
        "id;length_km;diameter_mm;material;Рік прокладання\nД1;2;100;ПЕ;2024\nД2;1;100;ПЕ;\n"
    )
    shop.write("mains.csv", inventory)
    rows = [f"01.03.{year} 09:00;1;Д1" for year in (2022, 2023, 2025)]
    result = check_log(
        shop, "start;duration_h;pipe", *rows, inventory="mains.csv", log_from="2022-01-01"
    )
    (rate,) = result.operations.rates
    # Д1 is observed for the 731 days from 2024, and Д2 for all 1,461 days from 2022.
    km_years = (2 * 731 + 1 * 1461) / 365
    assert (rate.breaks, rate.failure_rate_per_km_year) == (1, pytest.approx(1 / km_years))
    assert {g.defect: g.rows for g in result.operations.defects}["before_laying"] == [2, 3]
    assert system(result)["periods"]["2025"]["breaks"] == 1


def test_a_heading_says_what_the_rows_under_it_are(shop):
    lines = (f"{HEADER};Повідомлено", "Планові відключення", f"{PASSING_ROW};10.06.2025 08:00")
    assert check_log(shop, *lines, rulesets=["kmu-690"]).verdict == "fail"
    for heading, verdict in (("Хол. вода", "fail"), ("Робота бригади", "fail"), ("ГВС", "pass")):
        assert (
            check_log(shop, HEADER, PASSING_ROW, "Гаряча вода", heading, FAILING_ROW).verdict
            == verdict
        )


def test_villages_in_headings_or_beside_streets_keep_their_outages_apart(shop):
    rows = [f"0{day}.03.2025 09:00;1" for day in (1, 2, 3)]
    headed = check_log(
        shop, "Початок;Тривалість, год", "с. Іванівка", *rows[:2], "с. Лука", rows[2]
    )
    assert (headed.verdict, list(headed.indicators["zone"])) == ("pass", ["с. Іванівка", "с. Лука"])
    rows = [
        f"{row};{town};Миру" for row, town in zip(rows, ("Лубни", "Лубни", "Хорол"), strict=True)
    ]
    assert (
        check_log(shop, "Початок;Тривалість, год;Населений пункт;Вулиця", *rows).verdict == "pass"
    )


def test_a_column_of_affected_houses_may_hold_the_true_zones(shop):
    rows = [f"0{day}.01.2025 09:00;1;Миру, {day};Садова, 5" for day in (1, 2, 3)]
    result = check_log(shop, "Початок;Тривалість, год;Адреса;Відключені будинки", *rows)
    assert bounds_of(result, "interruptions", zone="Садова, 5") == [0, 3]


@pytest.mark.parametrize(("count", "verdict"), [(1, "pass"), (4, "incomplete")])
def test_a_row_that_stands_for_several_outages_stops_a_pass(shop, count, verdict):
    lines = ("Дата;Кількість відключень;Тривалість, год", f"03.03.2025;{count};3")
    assert check_log(shop, *lines).verdict == verdict


def test_a_blank_date_lies_between_those_of_its_neighbours(shop):
    rows = ("03.03.2025;08:00-10:00", ";12:00-17:00", "20.03.2025;08:00-09:00")
    result = check_log(shop, "Дата;Час", *rows)
    assert {finding.period for finding in findings(result, verdict="not_checked")} == {"2025-03"}


@pytest.mark.parametrize(
    "above",
    [
        ["Звіт станом на 01.01.2026", "Дата;Час"],
        ["Форма 3, наказ 2019 року", "Дата;Час"],
        ["Дата;Час", "Грудень 2024", "05.12;08:00-09:00", "Січень"],
        ["Дата;Час", "2024 рік", "05.12;08:00-09:00"],
    ],
)
def test_a_date_with_no_year_takes_none_from_a_signature_or_from_last_december(shop, above):
    assert bounds_of(check_log(shop, *above, "14.01;08:00-20:00"), "interruption_hours") == [12, 12]


@pytest.mark.parametrize(
    ("header", "cell", "verdict"),
    [
        ("Примітка", "також 12.06 і 21.06", "incomplete"),
        ("Примітка", "щодня до кінця місяця", "incomplete"),
        ("Причина", "без води 14 год", "incomplete"),
        ("Примітка", "без води 1 год, також замінено засувку", "pass"),
        ("Примітка", "асфальт відновлено 25.06.2025", "pass"),
        ("Дата відновлення асфальту", "25.06.2025", "pass"),
        ("Робота екскаватора, год", "9", "pass"),
    ],
)
def test_a_remark_stops_a_pass_only_if_it_is_about_the_outage(shop, header, cell, verdict):
    assert check_log(shop, f"{HEADER};{header}", f"{PASSING_ROW};{cell}").verdict == verdict


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Виконавець;Причина", "каналізація;"),
        ("Послуга;Причина", "каналізація;без холодної води"),
        ("Вид;Зниження подачі, %", "зниження;100"),
    ],
)
def test_a_row_that_may_be_an_interruption_of_water_stops_a_pass(shop, header, cells):
    lines = (f"{HEADER};{header}", f"{PASSING_ROW};водопровід;", f"{FAILING_ROW};{cells}")
    assert check_log(shop, *lines).verdict == "incomplete"
