"""The shortcuts of large models, against the plain method and the cases with known answers."""

import json

import pytest
from case_runner import OWN_CASES, faults_of
from plain_method import INTACT, simulate_failures
from support import consumers
from villages import REQUIRED_HEAD_M, by_plain_method, town, village

import checker
from checker.hydraulics.results import hours_of
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import local_pool
from checker.model.indicators import plain
from checker.reliability.analysis import analyse

CASES_IN_TIME = sorted(file.parent for file in (OWN_CASES / "time").rglob("expected.json"))
TWIN_ENDS = """[JUNCTIONS]
twin1 100 0.05 day
twin2 100 0.05 day
[PIPES]
to1 7_7 twin1 80 50 120
to2 7_7 twin2 80 50 120"""


@pytest.mark.parametrize("folder", CASES_IN_TIME, ids=lambda folder: folder.name)
def test_a_case_keeps_its_figures_and_its_failures(folder, tmp_path, as_a_city):
    """The bounds are wider, so a pass may be withheld. Nothing else may change."""
    faults = faults_of(folder, tmp_path)
    if (tmp_path / "result.json").exists():
        result = json.loads((tmp_path / "result.json").read_bytes())
        is_withheld = any(finding["verdict"] == "not_checked" for finding in result["findings"])
        withheld = ("'verdict': 'pass'", "exit status is 3, expected [0]")
        faults = [f for f in faults if not (is_withheld and any(w in f for w in withheld))]
    assert faults == []


def load(shop, model, repair_h=12, **hydraulics):
    shop.write("model.inp", model)
    stated = {
        "file": "model.inp",
        "failure_rate_per_km_year": 1,
        "pump_failure_rate_per_h": 1e-4,
        "repair_time_h": repair_h,
        "pump_repair_time_h": repair_h,
    }
    hydraulics = {"required_head_m": REQUIRED_HEAD_M, "demand_cv": 0.1} | hydraulics
    path = shop.project(network=stated, hydraulics=hydraulics, rulesets=[])
    return checker.load_project(path)


def supply_of(project, solver=None):
    return analyse(project, solver or Solver(lambda: local_pool(1))).network.supply


def interruptions_by_link(supply):
    solved = supply.solved
    names = list(solved.problem.required_heads_m)
    found = {}
    for index, outcome in solved.outcomes.items():
        (shortfall,) = outcome.seasons
        listed = [names[consumer] for consumer in shortfall.consumers]
        hours = dict(zip(listed, hours_of(shortfall.interruptions), strict=True))
        found[supply.failures[index].id] = hours
    return found


def assert_none_is_short(supply, truth):
    """Whoever is interrupted with no failure too is held to the bound, since pumps may shift."""
    ours = interruptions_by_link(supply)
    bounded = {subject.id: subject.values["longest_interruption_h"] for subject in supply.consumers}
    for link in truth.longest_h.keys() - {INTACT}:
        for name, hours in truth.longest_h[link].items():
            if truth.longest_h[INTACT][name]:
                assert getattr(bounded[name], "high", bounded[name]) >= hours - 0.3, (link, name)
            else:
                assert ours[link].get(name, 0) >= hours - 0.3, (link, name)


@pytest.mark.parametrize("seed", range(8))
def test_a_village_against_the_plain_method(shop, seed, as_a_city):
    drawn = village(seed, most_streets=2)
    supply = supply_of(load(shop, drawn.model(), drawn.repair_h))
    truth = by_plain_method(drawn, shop.folder / "model.inp")
    assert_none_is_short(supply, truth)


def test_a_town_against_the_plain_method(shop):
    supply = supply_of(load(shop, town(), required_head_m=22))
    links = ["PU", "main", "riser", "0_0-1_0", "7_7-8_7", "13_14-14_14", "spur3"]
    truth = simulate_failures(shop.folder / "model.inp", 22, 12, links=links, warm_up_days=28)
    assert min(truth.longest_h["PU"].values()) > 3
    assert_none_is_short(supply, truth)
    assert not any(interruptions_by_link(supply)["7_7-8_7"].values())


def test_a_towns_probabilities_against_the_method_of_small_models(shop, monkeypatch, no_workers):
    project = load(shop, town(side=7), required_head_m=25)
    thorough = supply_of(project)
    monkeypatch.setattr("checker.hydraulics.preparing.prepared.SMALL_MODEL_NODES", 0)
    quick = supply_of(project)
    assert thorough.solved.solution.normal[0].shortfall.short.max() > 0.02
    for one, other in zip(quick.consumers, thorough.consumers, strict=True):
        # The first is allowed a hundredth of its limit in category II besides.
        for name, slack in (("design_supply_probability", 3e-4), ("minimum_supply_probability", 0)):
            exact = plain(other.values[name])
            assert plain(one.values[name]) == pytest.approx(exact, abs=0.15 * (1 - exact) + slack)


def test_most_failures_of_a_town_are_not_solved_and_the_stages_are_shown(shop):
    totals = {}
    solver = Solver(lambda: local_pool(1), lambda stage, _, total: totals.update({stage: total}))
    supply_of(load(shop, town()), solver)
    assert list(totals) == ["normal", "sifting", "solving"]
    assert totals["solving"] < totals["sifting"] / 5


def test_any_number_of_jobs_and_dask_give_the_same_result(shop):
    from distributed import LocalCluster

    project = load(shop, town())
    one, three = (checker.check(project, jobs=jobs) for jobs in (1, 3))
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as cluster:
        on_dask = checker.check(project, scheduler=cluster.scheduler_address)
    assert one.as_json() == three.as_json() == on_dask.as_json()
    assert min(consumers(one, "longest_interruption_h").values()) > 3


@pytest.mark.parametrize(
    ("change", "is_local"),
    [
        ("[PIPES]\nring end7 end8 120 50 120", True),
        ("[PIPES]\nsecond S 14_14 900 250 120", False),
    ],
)
def test_a_changed_model_keeps_only_what_is_untouched(shop, change, is_local):
    solver = Solver(lambda: local_pool(1))
    supply_of(load(shop, town()), solver)
    first_work = solver.dispatcher.work
    changed = load(shop, town(more=change))
    again = supply_of(changed, solver)
    assert (solver.dispatcher.work - first_work < first_work / 4) == is_local

    fresh = supply_of(changed)
    ours, theirs = interruptions_by_link(again), interruptions_by_link(fresh)
    assert ours["spur7"].get("end7", 0) == (0 if is_local else 12)
    for link, by_consumer in theirs.items():
        for name, hours in by_consumer.items():
            assert ours[link].get(name, 0) == pytest.approx(hours, abs=0.3), (link, name)


def test_only_a_ring_between_level_heads_is_tried_on_a_small_allowance(shop):
    """The two dead ends draw alike from a far street. The pump's outlet stands well above both."""
    solver = Solver(lambda: local_pool(1))
    problem = supply_of(load(shop, town(more=TWIN_ENDS)), solver).solved.problem
    pairs = [("twin1", "twin2"), ("twin1", "S")]
    assert solver.can_solve_again(problem)
    solver.dispatcher.allowance = solver.dispatcher.work / 10
    assert not solver.can_solve_again(problem)
    assert solver.affordable_pipes(problem, pairs) == [True, False]


def test_who_has_water_with_the_tower_empty(shop):
    """The pump rests whenever the tower is high, unless it has no controls."""
    with_controls = town()
    without = with_controls.replace("LINK PU CLOSED IF NODE T ABOVE 4.8", "")
    counts = [
        len(supply_of(load(shop, model)).solved.solution.normal[0].needing_no_tank)
        for model in (with_controls, without)
    ]
    assert counts == [0, 15 * 15 + 15]
