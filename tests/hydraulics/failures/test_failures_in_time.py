"""Runs in time, against hand calculations. `cases/time` holds many more, as data."""

import math

import pytest
from plain_method import simulate_failures
from support import consumers, findings, real_model, verdicts
from villages import DAY

import checker
from checker.hydraulics.engine.codes import LinkValue
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.solver import HydraulicProblem
from checker.model.project import Notes

AT_MEAN_DEMAND = {"required_head_m": 14, "demand_cv": 0}
PUMPS_NEVER_FAIL = {"pump_failure_rate_per_h": 0}
NOTHING_FAILS = {"failure_rate_per_km_year": 0, "pump_failure_rate_per_h": 0}
# A tower of 8 m holds 50.27 m³ in a metre, which lasts 2.79 h at 5 l/s.
HOURS_IN_A_METRE = math.pi * 4**2 / (5 * 3.6)
TOWER = """
    [JUNCTIONS]
    A 100 5
    [RESERVOIRS]
    R 95
    [TANKS]
    T 125 4.5 0.5 5 8 0
    [PIPES]
    P1 T A 100 100 130
    P2 T A 100 100 130
    [PUMPS]
    PU R T HEAD C
    [CURVES]
    C 12 35
    [OPTIONS]
    Units LPS
"""
BY_LEVEL = "[CONTROLS]\nLINK PU OPEN IF NODE T BELOW 1.5\nLINK PU CLOSED IF NODE T ABOVE 4.8\n"
BY_NIGHT = "[CONTROLS]\nLINK PU OPEN AT CLOCKTIME 8 PM\nLINK PU CLOSED AT CLOCKTIME 8 AM\n"
TWO_MAINS = """
    [JUNCTIONS]
    A 100 5
    [RESERVOIRS]
    R 130
    [PIPES]
    P1 R A 1000 100 130
    P2 R A 1000 100 130
    [OPTIONS]
    Units LPS
"""
PUMPED = """
    [JUNCTIONS]
    A 100 5
    [RESERVOIRS]
    R 95
    [CURVES]
    C 8 35
    [OPTIONS]
    Units LPS
"""


def check(shop, model, network=None, **keys):
    """Check a model at mean demand. Pumps take 12 h to repair, unless `network` says otherwise."""
    stated = {"pump_repair_time_h": 12} | (network or {})
    return shop.check_model(model, stated, **({"hydraulics": AT_MEAN_DEMAND} | keys))


def longest_interruptions_h(result):
    return consumers(result, "longest_interruption_h")


def verdict_by_id(result, rule):
    return {finding.id: finding.verdict for finding in findings(result, rule=rule)}


def test_the_story_of_the_worst_failure(shop):
    """The pump fails just as it is called, with a metre of water left."""
    result = check(shop, TOWER + BY_LEVEL, rulesets=["kmu-630"])
    story = result.network.worst_failures["A"]
    assert (story.kind, story.id, story.shortage, story.tank) == ("pump", "PU", "interruption", "T")
    hours = (story.tank_empties_after_h, story.supply_fails_after_h, story.water_returns_after_h)
    assert hours == pytest.approx((HOURS_IN_A_METRE, HOURS_IN_A_METRE, 12), abs=0.02)


def test_the_story_gives_the_time_of_day(shop):
    schedule = "[CONTROLS]\nLINK P2 CLOSED AT CLOCKTIME 11:15 PM\nLINK P2 OPEN AT CLOCKTIME 6 AM\n"
    model = TWO_MAINS + schedule + "[TIMES]\nStart ClockTime 7 AM"
    story = check(shop, model, rulesets=["kmu-630"]).network.worst_failures["A"]
    hours, minutes = map(int, story.starts_at.split(":"))
    assert (story.id, story.tank) == ("P1", None)
    assert (hours + minutes / 60 + story.supply_fails_after_h) % 24 == pytest.approx(23.25)
    assert story.water_returns_after_h - story.supply_fails_after_h == pytest.approx(6.75)


def test_a_consumer_that_passes_has_no_story(shop):
    result = check(shop, TOWER + BY_LEVEL, {"pump_repair_time_h": 5}, rulesets=["kmu-630"])
    assert longest_interruptions_h(result)["A"] > 2
    assert result.network.worst_failures == {}


def test_a_tower_that_missed_its_filling_runs_dry_after_the_repair(shop):
    """The tower holds 301.6 m³, and gains 43.2 m³ an hour from 00:00 until it is full.

    It stops filling at 08:00, and by midnight 288 m³ are gone. A repair of 3 h empties it only the
    next evening.
    """
    model = TOWER.replace("PU R T HEAD C", "").replace("T 125 4.5 0.5 5 8 0", "T 125 4 0.5 6.5 8 0")
    model += "[JUNCTIONS]\nU 100 0\nD 100 0\n[RESERVOIRS]\nHILL 160\n[VALVES]\nV U D 150 FCV 17\n"
    model += "[PIPES]\nMAIN HILL U 100 150 130\nUP D T 10 150 130\nTIE R A 10 100 130 0 Closed\n"
    model += "[CONTROLS]\nLINK UP OPEN AT CLOCKTIME 12 AM\nLINK UP CLOSED AT CLOCKTIME 8 AM"
    result = check(shop, model, {"repair_time_h": 3}, rulesets=["kmu-630"], category="II")
    # From 05:00, when it holds 13.6 + 5 · 43.2 m³, nothing comes in for 19 h.
    lasts_h = (13.6 + 5 * 43.2) / 18
    assert longest_interruptions_h(result)["A"] == pytest.approx(19 - lasts_h, abs=0.1)
    story = result.network.worst_failures["A"]
    assert story.repair_h == 3 < story.tank_empties_after_h == story.supply_fails_after_h


@pytest.mark.parametrize("share", [0.66, 0.74])
def test_supply_through_an_empty_tank_is_its_inflow(shop, share):
    """A valve limits the second inlet. At 66 % the interruption must not break into pieces."""
    model = f"""
        [JUNCTIONS]
        A 100 10
        U 100 0
        D 100 0
        [RESERVOIRS]
        R 150
        [TANKS]
        T 125 2 0.5 3 2 0
        [PIPES]
        M1 R T 1000 150 130
        M2 R U 10 150 130
        M3 D T 10 150 130
        P1 T A 100 150 130
        P2 T A 100 150 130
        [VALVES]
        V U D 150 FCV {10 * share} 0
        [OPTIONS]
        Units LPS
    """
    result = check(shop, model)
    assert consumers(result, "lowest_supply_share")["A"] == pytest.approx(share, abs=0.01)
    # The tank holds at most 7.9 m³, which makes up the missing 3.4 l/s for 0.6 h.
    assert longest_interruptions_h(result)["A"] == (
        pytest.approx(11.45, abs=0.15) if share < 0.7 else 0
    )


def test_a_full_tank_does_not_cut_an_interruption_into_pieces(shop):
    """With the main out, A shares a thin pipe with the 2 l/s that keep the tank full.

    At 70 % of A's demand, that pipe loses 24.2 m by Hazen–Williams. The 5.8 m that are left give
    A less than 70 %, so it is interrupted for the whole repair.
    """
    model = """
        [JUNCTIONS]
        A 100 1
        B 20 2
        D 40 0
        [RESERVOIRS]
        R 130
        [TANKS]
        T 50 3 0 3 4 0
        [PIPES]
        MAIN R A 100 150 130
        THIN R A 490 50 130
        IN D T 10 100 130
        OUT T B 10 100 130
        [VALVES]
        V A D 100 FCV 2.4
        [OPTIONS]
        Units LPS
    """
    assert longest_interruptions_h(check(shop, model))["A"] == pytest.approx(12, abs=0.3)


def test_a_hunting_pump_does_not_cut_an_interruption_into_pieces(shop):
    """On the thin main alone, the pump trips on its suction as soon as it starts: half supply."""
    model = PUMPED.replace("R 95", "R 90") + "[JUNCTIONS]\nS 70 0\n[PUMPS]\nPU S A HEAD C\n"
    model += "[PIPES]\nMAIN R S 100 150 130\nTHIN R S 1000 80 130\n[RULES]\nRULE 1\n"
    model += "IF NODE S PRESSURE < 15\nTHEN PUMP PU STATUS IS CLOSED\nELSE PUMP PU STATUS IS OPEN"
    result = check(shop, model, PUMPS_NEVER_FAIL)
    assert longest_interruptions_h(result)["A"] == pytest.approx(12, abs=0.3)


@pytest.mark.parametrize(("minutes", "hours"), [(2, 8), (20, 4)])
def test_water_that_is_back_for_a_moment_does_not_end_an_interruption(shop, minutes, hours):
    model = PUMPED + "[PUMPS]\nPU R A HEAD C\n[CONTROLS]\n"
    for off, on in (("1:00", "5:00"), (f"5:{minutes:02}", "9:00")):
        model += f"LINK PU CLOSED AT CLOCKTIME {off}\nLINK PU OPEN AT CLOCKTIME {on}\n"
    result = check(shop, model, PUMPS_NEVER_FAIL)
    assert longest_interruptions_h(result)["A"] == pytest.approx(hours, abs=0.01)


def test_a_tank_that_runs_dry_in_normal_use_is_named_with_its_day(shop):
    """With no inflow, 4 m at 0.5 l/s last 4.65 days."""
    model = TOWER.replace("A 100 5", "A 100 0.5") + "[STATUS]\nPU Closed"
    result = check(shop, model, rulesets=["kmu-630"])
    assert "Tank T runs dry with no failure, first on day 5" in " ".join(result.warnings)
    assert verdicts(result, rule="daily-interruption") == {"fail"}


def test_nothing_passes_on_a_tank_that_is_still_falling(shop):
    """4 m of a tank 80 m wide last 465 days at 0.5 l/s. B has a reservoir of its own."""
    model = TOWER.replace("A 100 5", "A 100 0.5\nB 70 1").replace("0.5 5 8 0", "0.5 5 80 0")
    model += "[STATUS]\nPU Closed\n[PIPES]\nB1 R B 10 100 130\nB2 R B 10 100 130"
    result = check(shop, model, rulesets=["kmu-630"])
    judged = verdict_by_id(result, "daily-interruption")
    assert judged == {"A": "not_checked", "B": "pass"}
    assert "empty on day 465" in " ".join(result.warnings)


@pytest.mark.parametrize("level_m", [1, 5])
def test_a_tank_that_stays_where_it_starts_is_taken_as_low(shop, level_m):
    """A valve lets in just the demand, so the tower never wins back what a failure has cost it."""
    model = TOWER.replace("PU R T HEAD C", "").replace("T 125 4.5", f"T 125 {level_m}")
    model = model.replace("R 95", "R 160") + "[JUNCTIONS]\nU 100 0\nD 100 0\n"
    model += "[VALVES]\nV U D 150 FCV 5\n[PIPES]\nMAIN R U 100 150 130\nUP D T 10 150 130\n"
    result = check(shop, model)
    assert longest_interruptions_h(result)["A"] == pytest.approx(12, abs=0.2)
    assert any("tank T has been drawn down" in warning for warning in result.warnings)


def test_every_way_of_locking_on_to_the_clock_is_found(shop):
    """The tower is lowest by night in one settled operation, and before the peak in another."""
    model = TOWER.replace("A 100 5", "A 100 5 day").replace("0.5 5 8 0", "0.5 5 15 0")
    model = model.replace("C 12 35", "C 10 35") + BY_LEVEL
    model += "[PATTERNS]\nday " + " ".join(map(str, DAY)) + "\n[TIMES]\n"
    ours, plain = [], []
    for hour in (0, 8, 16):
        result = check(shop, model + f"Pattern Start {hour}\nStart ClockTime {hour}")
        ours.append(longest_interruptions_h(result)["A"])
        truth = simulate_failures(
            shop.folder / "model.inp", 14, 12, range(72), ["PU"], warm_up_days=40
        )
        plain.append(truth.longest_h["PU"]["A"])
    assert max(plain) > min(plain) + 2
    assert min(ours) > max(plain) - 0.3
    assert max(ours) < max(plain) + 1


@pytest.mark.parametrize(
    ("pumps", "hours"),
    [
        ("[STATUS]\nB Closed\n[CONTROLS]\nLINK A OPEN AT TIME 0", 0),
        (
            "[STATUS]\nB Closed\n[CONTROLS]\nLINK A OPEN AT CLOCKTIME 12 AM\n"
            "LINK B CLOSED AT CLOCKTIME 12 AM\nLINK A CLOSED AT CLOCKTIME 12 PM\n"
            "LINK B OPEN AT CLOCKTIME 12 PM",
            0,
        ),
        ("[STATUS]\nB Closed\n[RULES]\nRULE 1\nIF SYSTEM TIME >= 0\nTHEN PUMP A STATUS IS OPEN", 0),
        ("[PUMPS]\nX R A HEAD C PATTERN off\n[PATTERNS]\noff 0\n[STATUS]\nB Closed", 0),
    ],
    ids=["control", "pumps that take turns", "rule", "speed pattern"],
)
def test_a_standby_takes_over(shop, pumps, hours):
    model = PUMPED + "[PUMPS]\nA R A HEAD C\nB R A HEAD C\n" + pumps
    assert longest_interruptions_h(check(shop, model)) == {"A": hours}


def test_a_standby_behind_a_closed_pipe_does_not_help(shop):
    model = PUMPED + "[JUNCTIONS]\nD 95 0\n[PIPES]\nOUT D A 5 100 130 0 Closed\n"
    model += "[PUMPS]\nA R A HEAD C\nB R D HEAD C\n[STATUS]\nB Closed"
    assert longest_interruptions_h(check(shop, model)) == {"A": 12}


def test_a_standby_keeps_the_hours_of_the_pump_that_it_replaces(shop):
    """The duty pump rests for 3 h a night, and its standby does not fill that gap."""
    model = PUMPED + "[PUMPS]\nA R A HEAD C\nB R A HEAD C\n[STATUS]\nB Closed\n"
    model += "[CONTROLS]\nLINK A CLOSED AT CLOCKTIME 1 AM\nLINK A OPEN AT CLOCKTIME 4 AM"
    figures = check(shop, model).indicators["consumer"]["A"]
    assert (figures["longest_interruption_h"], figures["failure_rate_per_year"]) == (3, 365)


def test_a_standby_with_hours_of_its_own_works_both_shifts(shop):
    """Only PU's suction pipe fails. Both pumps are off only from 21:00 to 22:00."""
    model = PUMPED + "[JUNCTIONS]\nS 90 0\n[PIPES]\nIN R S 5 150 130\n"
    model += "[PUMPS]\nPU S A HEAD C\nPV R A HEAD C\n[CONTROLS]\n"
    for pump, on, off in (("PU", "10 PM", "8 AM"), ("PV", "7 AM", "9 PM")):
        model += f"LINK {pump} OPEN AT CLOCKTIME {on}\nLINK {pump} CLOSED AT CLOCKTIME {off}\n"
    result = check(shop, model, PUMPS_NEVER_FAIL)
    assert longest_interruptions_h(result)["A"] == pytest.approx(1, abs=0.01)


def test_a_schedule_begins_again_from_the_first_status(shop):
    """P2 is closed in the file and opens at hour 16 of 24, so it is closed for 16 h each day."""
    model = TWO_MAINS + "[STATUS]\nP2 Closed\n[CONTROLS]\nLINK P2 OPEN AT TIME 16\n"
    assert longest_interruptions_h(check(shop, model + "[TIMES]\nDuration 24")) == {"A": 12}


def test_a_pump_may_feed_a_full_tank_or_draw_from_an_empty_one(shop):
    """The booster draws on a sump that the weak well cannot keep filled, so B gets 3 l/s of 5."""
    model = TOWER + "[TANKS]\nSUMP 90 1 0 2 3 0\n[JUNCTIONS]\nW 80 -3\nB 100 5\n[PIPES]\n"
    model += "IN W SUMP 10 100 130\n[PUMPS]\nBOOST SUMP B HEAD C"
    shares = consumers(check(shop, model, NOTHING_FAILS), "lowest_supply_share")
    assert shares == pytest.approx({"A": 1, "B": 0.6}, abs=0.01)


@pytest.mark.parametrize("minute", [0, 4, 8])
@pytest.mark.parametrize("by_rule", [False, True])
def test_a_timed_stop_is_obeyed_while_the_tower_is_full(shop, by_rule, minute):
    """Filling stops at about 08:00. The 4.5 m last 12.6 h of the 16 h until it starts again."""
    orders = [("OPEN", "0:00"), ("CLOSED", f"8:{minute:02}")]
    if by_rule:
        model = TOWER + "[RULES]\n"
        for status, time in orders:
            model += (
                f"RULE {status}\nIF SYSTEM CLOCKTIME = {time}\nTHEN PUMP PU STATUS IS {status}\n"
            )
    else:
        model = TOWER.replace("PU R T HEAD C", "") + "[RESERVOIRS]\nHILL 160\n"
        model += "[PIPES]\nUP HILL T 300 100 130\n[CONTROLS]\n"
        model += "".join(f"LINK UP {status} AT CLOCKTIME {time}\n" for status, time in orders)
    result = check(shop, model.replace("C 12 35", "C 30 35"), NOTHING_FAILS)
    assert longest_interruptions_h(result)["A"] == pytest.approx(
        16 - 4.5 * HOURS_IN_A_METRE, abs=0.25
    )


def test_a_disabled_control_does_nothing(shop):
    model = TOWER + BY_LEVEL + "LINK P1 CLOSED IF NODE A ABOVE 1 DISABLED"
    assert longest_interruptions_h(check(shop, model, PUMPS_NEVER_FAIL)) == {"A": 0}


def test_an_inflow_is_not_forced_through_its_failed_pipe(shop):
    """The narrow main alone gives less than half of the demand."""
    model = TWO_MAINS.replace("P1 R A 1000 100", "P1 W A 10 100").replace("1000 100", "3000 45")
    result = check(shop, model + "[JUNCTIONS]\nW 100 -4.5")
    assert result.indicators["pipe"]["P1"]["longest_interruption_h"] == 12
    assert result.network.unsolved_states == []


def test_a_steady_interruption_joins_those_of_normal_operation(shop):
    """A peak from 18:00 to 20:00 starves A every day, and a repair of 5 h may follow it."""
    model = TWO_MAINS.replace("P2 R A 1000 100 130", "")
    hydraulics = AT_MEAN_DEMAND | {"hourly_factors": [1] * 18 + [9] * 2 + [1] * 4}
    assert longest_interruptions_h(
        check(shop, model, {"repair_time_h": 5}, hydraulics=hydraulics)
    ) == {"A": 7}


def test_a_shortage_that_outlasts_the_run_cannot_pass(shop):
    """Once the tower has fallen, a control shuts the wide pipe, and none opens it again."""
    model = (
        TOWER.replace("P2 T A 100 100", "P2 T A 80 45")
        + "[CONTROLS]\nLINK P1 CLOSED IF NODE T BELOW 3"
    )
    pipes = [{"id": name, "failure_rate_per_km_year": 0} for name in ("P1", "P2")]
    result = check(shop, model, {"pipes": pipes}, rulesets=["dbn-v.2.5-74"])
    (finding,) = findings(result, rule="reduction-time")
    assert finding.verdict == "not_checked"
    assert "had not come back" in finding.reason


def test_a_run_that_does_not_converge_leaves_only_what_it_reaches_uncertain(
    shop, monkeypatch, no_workers
):
    """The pump's failure is unsolved. It can reach A and C, but not B, and C fails anyway."""
    start = Simulation.start

    def failing_with_the_pump_out(self, moment, *more):
        if more and not more[0].links.isdisjoint(self.model.pumps):
            raise NotConverged
        start(self, moment, *more)

    monkeypatch.setattr(Simulation, "start", failing_with_the_pump_out)
    model = TOWER + BY_LEVEL + "[JUNCTIONS]\nB 70 1\nC 100 0.1\n[PIPES]\nB1 R B 10 100 130\n"
    model += "B2 R B 10 100 130\nC1 A C 10 150 130"
    result = check(shop, model, rulesets=["dbn-v.2.5-74"], fire_fighting=False)
    assert result.network.unsolved_states == ["PU"]
    judged = verdict_by_id(result, "interruption")
    assert judged == {"A": "not_checked", "B": "pass", "C": "fail"}
    assert verdicts(result, rule="branch-diameter") == {"fail"}


def test_a_cut_off_is_a_failure_even_if_normal_operation_does_not_converge(shop):
    model = TWO_MAINS + "[JUNCTIONS]\nC 100 0.1\n[PIPES]\nC1 A C 10 100 130\n"
    model += "[CONTROLS]\nLINK P1 CLOSED IF NODE A ABOVE 27\nLINK P1 OPEN IF NODE A BELOW 26.9"
    result = check(shop, model, rulesets=["kmu-630"])
    judged = verdict_by_id(result, "daily-interruption")
    assert judged == {"A": "not_checked", "C": "fail"}


def test_a_failure_with_no_repair_time_is_not_passed(shop):
    """With no repair time for pipes, only a harmless pipe passes. A pump may fail A anyway."""
    result = check(
        shop,
        TOWER + BY_LEVEL,
        {"repair_time_h": None, "pump_repair_time_h": 1},
        rulesets=["kmu-630"],
    )
    assert verdicts(result, rule="daily-interruption") == {"pass"}
    single_riser = TOWER.replace("P2 T A 100 100 130", "") + BY_LEVEL
    result = check(
        shop, single_riser, {"repair_time_h": None, "pump_repair_time_h": 1}, rulesets=["kmu-630"]
    )
    assert verdicts(result, rule="daily-interruption") == {"not_checked"}
    result = check(shop, single_riser, {"repair_time_h": None}, rulesets=["kmu-630"])
    assert verdicts(result, rule="daily-interruption") == {"fail"}


def test_a_status_range_that_holds_no_link_is_refused(shop):
    shop.write("model.inp", TWO_MAINS + "[STATUS]\nP1 Closed 0")
    assert "no link lies from P1 to Closed" in shop.error(network={"file": "model.inp"})


@pytest.mark.parametrize(("repair_h", "verdict"), [(5, "pass"), (7, "not_checked"), (9, "fail")])
def test_a_large_model_passes_nothing_near_a_limit(shop, repair_h, verdict):
    """A large model with a cycle of two days. The tower lasts 2.8 h, and the limit is 6 h."""
    model = TOWER + BY_LEVEL + "[PATTERNS]\n1 1 0.5\n[TIMES]\nPattern Timestep 24\n"
    for number in range(200):
        model += f"[JUNCTIONS]\nX{number} 100 0\n[PIPES]\nX{number} A X{number} 10 100 130\n"
    stated = {"failure_rate_per_km_year": 0, "pump_repair_time_h": repair_h}
    result = check(shop, model, stated, rulesets=["kmu-630"], remedies={"shortest_repair_h": 9})
    assert longest_interruptions_h(result)["A"] == pytest.approx(
        repair_h - HOURS_IN_A_METRE, abs=0.1
    )
    assert verdicts(result, rule="daily-interruption") == {verdict}


def test_a_pump_of_constant_power_does_not_stay_stalled(shop):
    """In ky10, a cold start leaves the pump before the valve RV-4 with no flow, for good."""
    stated = {"file": str(real_model("ky10")), "failure_rate_per_km_year": 1, "repair_time_h": 8}
    project = checker.load_project(shop.project(network=stated, hydraulics={"required_head_m": 20}))
    problem = HydraulicProblem(project.network.model, project.hydraulics, {"J-590": 20})
    preparation = problem.prepared(Notes())
    with opened_project(preparation.model) as opened:
        simulation = Simulation(opened, Connectivity(preparation.model), demand_factor=1)
        simulation.start(simulation.first_moment())
        simulation.run(24 * 3600 + 8 * 3600)
        flow_gpm = opened.toolkit.link_value(preparation.link_numbers["~@Pump-11"], LinkValue.FLOW)
    assert flow_gpm > 100
