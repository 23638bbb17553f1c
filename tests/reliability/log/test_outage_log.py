"""Observed supply, against a minute-by-minute count and hand calculations."""

from datetime import date, datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import consumers, findings, network, pipe, system, verdicts

from checker.reliability.log.rates import poisson_interval

ORIGIN = datetime(2023, 12, 30)
MINUTES_PER_DAY = 1440
# A row is its start, its length and whether it is a reduction. Times are in steps of ten minutes,
# so that rows often touch. Starts lie around the turn of the year and the ends of two months.
ROWS = st.lists(
    st.tuples(
        st.integers(0, 600) | st.integers(4500, 4900) | st.integers(8700, 9100),
        st.integers(1, 300),
        st.booleans(),
    ),
    min_size=1,
    max_size=12,
)


def check_log(shop, rows, header="start,end", rulesets=("kmu-630",), **settings):
    """Check a log of 2024. `settings` go into `operations`."""
    shop.write("log.csv", "\n".join([header, *rows]))
    return shop.check(
        rulesets=list(rulesets), operations={"log": "log.csv", "year": 2024} | settings
    )


def figures_in(result, name, zone="all"):
    return result.indicators["zone"][zone]["periods"][name]


def rows_by_defect(result):
    return {group.defect: group.rows for group in result.operations.defects}


def runs_of_minutes(is_off):
    """Return the first minute of each run without water, and the minute after its last."""
    changes = np.flatnonzero(np.diff(np.concatenate([[0], is_off, [0]])))
    return list(zip(changes[::2], changes[1::2], strict=True))


@given(ROWS)
def test_indicators_agree_with_counting_minutes(shop, rows):
    # Each has one flag for every minute from ORIGIN.
    is_off = np.zeros(100_000, bool)
    is_reduced = np.zeros(100_000, bool)
    lines = []
    for start_step, length_steps, is_reduction in rows:
        start, end = 10 * start_step, 10 * (start_step + length_steps)
        flags = is_reduced if is_reduction else is_off
        flags[start:end] = True
        kind = "reduction" if is_reduction else ""
        lines.append(
            f"{ORIGIN + timedelta(minutes=start)},{ORIGIN + timedelta(minutes=end)},{kind}"
        )
    result = check_log(shop, lines, "start,end,kind", rulesets=[])

    for name, first_day, days in (("2024-01", 2, 31), ("2024-02", 33, 29)):
        month = slice(MINUTES_PER_DAY * first_day, MINUTES_PER_DAY * (first_day + days))
        lengths_h = []
        for start, end in runs_of_minutes(is_off):
            # An outage that began before the year belongs to January.
            runs_into_the_year = name == "2024-01" and start < month.start < end
            if month.start <= start < month.stop or runs_into_the_year:
                lengths_h.append((end - start) / 60)
        off_h = is_off[month].sum() / 60
        reduced_h = (is_reduced & ~is_off)[month].sum() / 60
        daily_off_h = [day.sum() / 60 for day in np.split(is_off[month], days)]
        expected = {
            "interruptions": len(lengths_h),
            "longest_interruption_h": max(lengths_h, default=0),
            "interruption_hours": off_h,
            "reduction_hours": reduced_h,
            "max_daily_interruption_h": max(daily_off_h),
            "availability": 1 - (off_h + 0.3 * reduced_h) / (24 * days),
            "failure_free_day_share": 1 - len(lengths_h) / days,
        }
        assert {key: figures_in(result, name)[key] for key in expected} == pytest.approx(expected)


def test_dushins_table_of_accidents_gives_his_monthly_means(shop):
    """Dushin, "Оценка надежности снабжения водой потребителей…": months by year, 2006 to 2017."""
    # Each month's accidents in each year, and the mean that he prints.
    table = [
        ("0 0 0 0 3 2 1 1 1 2 0 2", 1.0),
        ("2 5 3 0 6 1 2 4 0 2 1 1", 2.3),
        ("1 3 5 2 1 0 2 5 2 1 0 3", 2.1),
        ("4 4 6 2 8 6 9 5 6 3 4 3", 5.0),
        ("6 6 9 2 11 6 6 4 4 1 4 1", 5.0),
        ("0 3 7 6 7 5 3 2 13 2 7 1", 4.7),
        ("4 7 7 12 14 4 6 6 8 10 4 6", 7.3),
        ("9 9 5 6 9 8 7 5 1 6 2 0", 5.6),
        ("5 8 11 7 7 5 5 5 3 7 2 0", 5.4),
        ("9 2 8 7 3 6 4 7 5 6 4 3", 5.3),
        ("12 4 3 2 5 1 5 4 5 8 7 4", 5.0),
        ("2 0 2 2 3 7 3 4 2 3 2 1", 2.6),
    ]
    rows = []
    for month, (counts, _) in enumerate(table, 1):
        for year, count in enumerate(counts.split(), 2006):
            rows += [f"{year}-{month:02}-{day + 1:02} 10:00," for day in range(int(count))]
    months = check_log(shop, rows, year=2017).operations.months
    printed = [mean for _, mean in table]
    assert len(rows) == 615
    assert [month.mean_breaks for month in months] == pytest.approx(printed, abs=0.0501)
    # July has 88 accidents in its 12 · 31 days, and the twelve years have 4,383 days.
    assert months[6].failure_factor == pytest.approx(88 / (12 * 31) / (615 / 4383))


@pytest.mark.parametrize(("other", "verdict"), [("11:00", "not_checked"), ("17:00", "fail")])
def test_a_row_with_no_end_can_fail_but_never_pass(shop, other, verdict):
    result = check_log(shop, ["2024-03-01 10:00,", f"2024-03-09 10:00,2024-03-09 {other}"])
    assert verdicts(result, period="2024-03", rule="daily-interruption") == {verdict}
    assert verdicts(result, period="2024-03", rule="monthly-interruptions") == {"pass"}
    assert verdicts(result, period="2024-04") == {"pass"}


def test_no_row_vanishes(shop):
    shop.write("mains.csv", "id,length_m,diameter_mm\na,500,100\nb,500,0\n")
    rows = ["2024-03-01 10:00,2024-03-01 09:00,a", *["2024-04-01 10:00,2024-04-01 11:00,a"] * 2]
    rows += ["2024-05-01 10:00,2024-05-01 11:00,c", "2024-06-01,2024-06-01,b", "soon,,a"]
    result = check_log(shop, rows, "start,end,pipe", inventory="mains.csv")
    assert rows_by_defect(result) == {
        "end_before_start": [2],
        "duplicate": [4],
        "unknown_pipe": [5],
        "no_start_time": [6],
        "no_start": [7],
        "unreadable_cell": [7],
        "zero_diameter": [3],
    }
    assert system(result)["periods"]["2024"]["breaks_per_km_year"] == 5
    assert verdicts(result, rule="daily-interruption") == {"not_checked"}


def test_limits_are_judged_by_zone_and_a_row_with_none_may_be_anyones(shop):
    rows = [
        f"2024-03-0{day} 10:00,2024-03-0{day} 11:00,{zone}"
        for day, zone in enumerate(["Центр", "центр ", "B", "B"], 1)
    ]
    assert check_log(shop, rows, "start,end,zone").verdict == "pass"
    result = check_log(shop, [*rows, "2024-03-09 10:00,2024-03-09 11:00,"], "start,end,zone")
    assert verdicts(result, id="Центр", period="2024-03", indicator="interruptions") == {
        "not_checked"
    }


def test_months_outside_the_log_are_not_checked(shop):
    rows = ["2024-03-01 10:00,2024-03-01 11:00"]
    result = check_log(shop, rows, log_from="2024-02-15", log_to="2024-10-31")
    unchecked = {finding.period for finding in findings(result, verdict="not_checked")}
    assert unchecked == {"2024-01", "2024-02", "2024-11", "2024-12"}
    assert verdicts(check_log(shop, rows, year=2023)) == {"not_checked"}


def test_a_year_still_running_is_not_checked_to_its_end(shop):
    year = date.today().year
    result = check_log(shop, [f"{year}-01-01 00:00,{year}-01-01 00:10"], year=year)
    assert verdicts(result, period=f"{year}-12") == {"not_checked"}


def test_a_busy_log_that_falls_silent_has_stopped(shop):
    rows = []
    for day in range(1, 29):
        rows += [f"2024-01-{day:02} 0{hour}:00,2024-01-{day:02} 0{hour}:10" for hour in (1, 5)]
    assert verdicts(check_log(shop, rows), period="2024-07") == {"not_checked"}


def test_daylight_saving_and_offsets(shop):
    rows = ["2024-03-31 01:00,2024-03-31 08:00", "2024-06-30T22:00:00Z,2024-07-01T02:00:00+03:00"]
    result = check_log(shop, rows, time_zone="Europe/Kyiv")
    assert figures_in(result, "2024-03")["interruption_hours"] == 6
    assert figures_in(result, "2024-03")["period_hours"] == 743
    assert figures_in(result, "2024-06")["interruptions"] == 0
    assert figures_in(result, "2024-07")["interruption_hours"] == 1


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Дата відключення;Дата включення", "31.12.2024 20:30;31.12.2024 24:00"),
        (
            "Дата отключения;Время отключения;Дата включения;Время включения",
            "31.12.24;20:30;01.01.25;0:00",
        ),
        ("Дата;Час відключення;Час включення", "31.12.2024;20.30;00.00"),
        ("Початок;Тривалість", "31 грудня 2024 20:30;3:30"),
        ("start;Тривалість, хв", "12/31/2024 8:30 PM;210"),
        ("start;duration_h", "31/12/2024 20:30;3,5"),
    ],
)
def test_a_dispatchers_columns(shop, header, row):
    (event,) = check_log(shop, [row], header).operations.longest
    assert (event.start, event.hours) == (datetime(2024, 12, 31, 20, 30), 3.5)


def test_day_and_month_order_comes_from_the_whole_column_or_is_asked_for(shop):
    rows = ["03/04/2024 10:00,03/04/2024 11:00"]
    with pytest.raises(Exception, match="date_format"):
        check_log(shop, rows)
    assert (
        figures_in(check_log(shop, rows, date_format="day_first"), "2024-04")["interruptions"] == 1
    )
    assert (
        figures_in(check_log(shop, [*rows, "05/13/2024 10:00,"]), "2024-03")["interruptions"] == 1
    )


def test_refunds(shop):
    result = check_log(shop, ["2024-03-01 12:00,2024-03-02 08:00"], rulesets=["kmu-630", "rf-354"])
    refunds = {finding.rule: finding.refund_percent for finding in findings(result, verdict="fail")}
    assert refunds == pytest.approx(
        {"daily-interruption": 6.6, "monthly-hours": 1.8, "single-interruption": 2.4}
    )
    (advice,) = result.advice
    assert "2024-03-01 12:00 (20 h, rows 2)" in advice.description
    assert result.remedies == []


@pytest.mark.parametrize(("holidays", "planned"), [([], "pass"), (["2024-03-08"], "fail")])
def test_notices(shop, holidays, planned):
    rows = [
        "2024-03-18 09:00,2024-03-18 10:00,так,2024-03-04 16:00",
        "2024-04-02 09:00,2024-04-02 10:00,ні,2024-04-02 12:01",
        "2024-05-02 09:00,2024-05-02 10:00,ні,",
    ]
    result = check_log(shop, rows, "start,end,planned,notified", ["kmu-690"], holidays=holidays)
    assert {f.period: f.verdict for f in result.findings if "notice" in f.rule} == {
        "2024-03": planned,
        "2024-04": "fail",
        "2024-05": "not_checked",
    }


def test_means_per_subscriber(shop):
    rows = ["2024-01-05 09:00,2024-01-05 11:00,yes,100", "2024-02-05 09:00,2024-02-05 09:30,no,400"]
    result = check_log(shop, rows, "start,end,planned,subscribers", subscribers=1000)
    quarter = system(result)["periods"]["2024-Q1"]
    expected = {
        "planned_minutes_per_subscriber": 12,
        "planned_interruptions_per_subscriber": 0.1,
        "unplanned_minutes_per_subscriber": 12,
        "unplanned_interruptions_per_subscriber": 0.4,
    }
    assert {key: quarter[key] for key in expected} == pytest.approx(expected)
    assert quarter["breaks"] == 1


@pytest.mark.parametrize("count", [0, 1, 7])
def test_poisson_interval_leaves_its_tails(count):
    def chance_of_at_most(events, mean):
        return sum(
            np.exp(-mean) * mean**k / np.prod(np.arange(1, k + 1)) for k in range(events + 1)
        )

    low, high = poisson_interval(count)
    assert chance_of_at_most(count, high) == pytest.approx(0.025)
    assert chance_of_at_most(count - 1, low) == pytest.approx(0.975 if count else 0)


def test_a_network_can_take_the_measured_rates(shop):
    log = [
        {"start": f"2023-0{month}-01 10:00", "duration_h": 5, "pipe": "S-A"} for month in (1, 2, 3)
    ]
    pipes = network(
        pipe("S", "A", 2), pipe("S", "B", 1, 300), material="steel", measured_rates=True
    )
    result = shop.check(network=pipes, operations={"log": log})
    assert consumers(result, "failure_rate_per_year") == pytest.approx(
        {"A": 3, "B": -np.log(0.025)}
    )
    assert result.operations.rates[0].mean_repair_h == 5
    assert result.operations.repeated_pipes[0].breaks == 3


def one_row_a_day(*zones):
    return [f"0{day}.03.2024 08:00;1;{zone}" for day, zone in enumerate(zones, 1)]


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("start;start_time;end;end_time", ["05.03.2024;08:00;31.04.2024;10:00"]),
        ("start;end", ["05.03.2024 08:00;09.03"]),
        ("Дата;Тривалість, год", ["05.03.2024;4", "05.03.2024;3"]),
        ("Район;Початок;Кінець;Причина", ["Усього міста;05.03.2024 08:00;05.03.2024 22:00;"]),
        ("start;duration_h;zone", one_row_a_day("вул. Миру, 5", "вул.Миру, 5", "вул. Миру 5")),
        ("start;duration_h;zone", one_row_a_day("A", "-//-", "-//-")),
        ("start;duration_h;zone", one_row_a_day("A", "A", "A, B")),
    ],
)
def test_loosely_typed_rows_do_not_turn_into_a_pass(shop, header, rows):
    assert verdicts(check_log(shop, rows, header), period="2024-03") & {"fail", "not_checked"}
