"""Laws that no way of keeping a log or a table may break."""

from datetime import datetime, timedelta

from habits import LOG_HABITS, TABLE_HABITS, saved
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from support import findings

import checker

ZONES = ("Центр", "Заріччя", "Новий Світ", "вул. Миру, 5")
YEAR = {"year": 2025, "log_from": "2025-01-01", "log_to": "2025-12-31"}
ORIGIN = datetime(2025, 1, 1)
# A day, a quarter of an hour in it, a length in quarters of an hour, and a zone.
QUIET_OUTAGES = st.lists(
    st.tuples(st.integers(0, 364), st.integers(0, 95), st.integers(1, 8), st.sampled_from(ZONES)),
    max_size=5,
)
ONE_LONG = st.tuples(st.integers(0, 360), st.integers(0, 60), st.integers(25, 35)).map(
    lambda o: [o]
)
THREE_SHORT = st.tuples(st.integers(0, 11), st.integers(0, 80)).map(
    lambda o: [(31 * o[0] + day, o[1], 4) for day in (2, 9, 16)]
)


def log_of(outages):
    rows = []
    for day, quarter, length, zone in sorted(outages):
        start = ORIGIN + timedelta(days=day, minutes=15 * quarter)
        end = start + timedelta(minutes=15 * length)
        rows.append({"Початок": start, "Кінець": end, "Район": zone, "Причина": "Свищ"})
    return rows


def outcome(shop, sheets, as_workbook, section, key, **keys):
    """The result, or None where the files are refused."""
    name = saved(shop, sheets, as_workbook)
    keys[section] = keys[section] | {key: name}
    try:
        return shop.check(rulesets=["kmu-630"], **keys)
    except checker.InputError:
        return None


def assert_no_silent_pass(result):
    """The ruleset's own warning, that it is repealed, says nothing of the files."""
    if result and result.verdict == "pass":
        assert [
            text for text in result.warnings[:4] if "repealed" not in text and "loops" not in text
        ]


@settings(max_examples=250)
@given(
    QUIET_OUTAGES,
    ONE_LONG | THREE_SHORT,
    st.sampled_from(ZONES),
    st.lists(st.sampled_from(LOG_HABITS), min_size=1, max_size=4, unique=True),
    st.randoms(use_true_random=True),
)
def test_a_failing_log_never_passes_silently(shop, quiet, breaking, zone, habits, random):
    sheets = {"Аркуш1": log_of([*quiet, *((*outage, zone) for outage in breaking)])}
    assume(outcome(shop, sheets, False, "operations", "log", operations=YEAR).verdict == "fail")
    for habit in sorted(habits, key=LOG_HABITS.index):
        sheets = habit(sheets, random)
    assert_no_silent_pass(
        outcome(shop, sheets, random.random() < 0.5, "operations", "log", operations=YEAR)
    )


@settings(max_examples=120)
@given(
    st.integers(3, 6),
    st.sampled_from(["dead end", "closed pipe"]),
    st.lists(st.sampled_from(TABLE_HABITS), min_size=1, max_size=3, unique=True),
    st.randoms(use_true_random=True),
)
def test_a_failing_pipe_table_never_passes_silently(shop, size, fault, habits, random):
    nodes = ["S", *(f"К{number}" for number in range(1, size))]
    ends = list(zip(nodes, [*nodes[1:], "S"], strict=True))
    ends += [(nodes[1], "К9")] if fault == "dead end" else []
    rows = [
        {"Від": a, "До": b, "Довжина, м": 100 + 50 * index, "Діаметр, мм": 100, "Стан": "діюча"}
        for index, (a, b) in enumerate(ends)
    ]
    rows[-1]["Стан"] = "закрита" if fault == "closed pipe" else "діюча"
    stated = {"sources": ["S"], "material": "steel", "repair_time_h": 8}
    sheets = {"Аркуш1": rows}
    assert outcome(shop, sheets, False, "network", "pipes", network=stated).verdict == "fail"
    for habit in sorted(habits, key=TABLE_HABITS.index):
        sheets = habit(sheets, random)
    assert_no_silent_pass(
        outcome(shop, sheets, random.random() < 0.5, "network", "pipes", network=stated)
    )


MARCH_OUTAGES = st.tuples(
    st.integers(58, 64), st.integers(0, 95), st.integers(1, 40), st.sampled_from(ZONES[:2])
)


@given(
    st.lists(MARCH_OUTAGES, min_size=1, max_size=6),
    MARCH_OUTAGES,
    st.sampled_from(["Початок", "Кінець", "Район", None]),
)
@example([(60, 0, 4, "Центр"), (60, 5, 4, "Центр"), (62, 0, 4, "Центр")], (60, 3, 4, "Центр"), None)
def test_another_outage_never_turns_a_fail_into_a_pass(shop, outages, another, blanked):
    rows, (added,) = log_of(outages), log_of([another])

    def failing(rows, verdict):
        name = saved(shop, {"Аркуш1": rows}, False)
        rulesets = ["kmu-630", "rf-354", "naimanov-ua"]
        result = shop.check(rulesets=rulesets, operations=YEAR | {"log": name})
        return {finding.key for finding in findings(result, verdict=verdict)}

    more = [*rows, added | ({blanked: None} if blanked else {})]
    turned = {indicator for *_, indicator in failing(rows, "fail") & failing(more, "pass")}
    # A row that overlaps others joins them into one event, which may start in another month.
    joins = any(
        row["Район"] == added["Район"]
        and row["Початок"] <= added["Кінець"]
        and added["Початок"] <= row["Кінець"]
        for row in rows
    )
    of_events = {"interruptions", "failure_free_day_share", "longest_interruption_h"}
    assert turned <= (of_events if joins else set())


BLOCKS = st.builds(
    lambda kind, rate, hours, reserve: {
        "kind": kind,
        "failure_rate_per_year": rate,
        "repair_time_h": hours,
        "working": 1,
        "reserve": reserve,
    },
    st.sampled_from(["intake", "pump_station", "main", "treatment", "storage"]),
    st.sampled_from([0.1, 3, 11, 40]),
    st.sampled_from([2, 7, 30]),
    st.integers(0, 2),
)


@given(st.lists(BLOCKS, min_size=1, max_size=3), BLOCKS, st.booleans())
def test_a_block_in_series_never_turns_a_fail_into_a_pass(shop, blocks, another, with_network):
    rulesets = ["naimanov-ua", "naimanov-ru", "naimanov-blocks", "kmu-630", "dbn-v.2.5-74"]
    pipes = [{"from": "S", "to": "A", "length_km": 1}]
    stated = {"pipes": pipes, "sources": ["S"], "failure_rate_per_km_year": 1, "repair_time_h": 4}
    no_remedies = {"exclude": ["add_reserve", "shorten_repair", "shorten_interval", "double_main"]}

    def failing(blocks):
        result = shop.check(
            rulesets=rulesets,
            facilities=[block | {"id": f"F{index}"} for index, block in enumerate(blocks)],
            network=stated if with_network else None,
            remedies=no_remedies,
        )
        return {finding.key for finding in findings(result, verdict="fail")}

    assert failing(blocks) <= failing([*blocks, another])


def vaguely(row, way):
    """A row that says less, and nothing false."""
    start, end = row["Початок"], row["Кінець"]
    minutes = (end - start) // timedelta(minutes=1)
    return (
        row
        | {
            "as it is": {},
            "no start time": {"Початок": start.date()},
            "no end time": {"Кінець": end.date()},
            "dates alone": {"Початок": start.date(), "Кінець": end.date()},
            "date and duration": {
                "Початок": start.date(),
                "Кінець": None,
                "Тривалість, хв": minutes,
            },
            "no end": {"Кінець": None},
            "no start": {"Початок": None},
            "no zone": {"Район": None},
            "partial": {"Вид": "часткове"},
        }[way]
    )


BOUNDED_FIGURES = (
    "interruptions",
    "interruption_hours",
    "longest_interruption_h",
    "max_daily_interruption_h",
)
WAYS = st.sampled_from(
    [
        *("as it is", "no start time", "no end time", "dates alone", "date and duration"),
        *("no end", "no start", "no zone", "partial"),
    ]
)
AROUND_THE_TURN_OF_A_MONTH = st.tuples(
    st.integers(-2, 1) | st.integers(57, 60),
    st.integers(0, 95),
    st.integers(1, 120),
    st.sampled_from(ZONES[:2]),
)


@settings(max_examples=150)
@given(st.lists(st.tuples(AROUND_THE_TURN_OF_A_MONTH, WAYS), min_size=1, max_size=6))
def test_the_truth_is_never_worse_than_the_range_of_a_vague_log(shop, outages):
    anchors = log_of([(200, 0, 1, zone) for zone in ZONES[:2]])
    exact = [log_of([outage])[0] for outage, _ in outages]
    vague = [vaguely(row, way) for row, (_, way) in zip(exact, outages, strict=True)]
    truth, ranges = (
        outcome(shop, {"A": rows + anchors}, False, "operations", "log", operations=YEAR).indicators
        for rows in (exact, vague)
    )
    for zone in ZONES[:2]:
        for period, figures in ranges["zone"][zone]["periods"].items():
            for name in BOUNDED_FIGURES:
                most = figures.get("bounds", {}).get(name, [figures[name]] * 2)[1]
                assert truth["zone"][zone]["periods"][period][name] <= most + 1e-9, (period, name)
