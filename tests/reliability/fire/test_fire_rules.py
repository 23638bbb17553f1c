"""The rules on fire fighting that need no heads, and the faults of the section `fire`."""

import pytest
from support import findings, network, pipe, verdicts

# A ring S-A-B, with the dead end B-C-D and its branch C-E.
PIPES = [
    *(pipe(*ends, km=0.3) for ends in ("SA", "AB", "BS")),
    pipe("B", "C", km=0.15),
    pipe("C", "D", km=0.06),
    pipe("C", "E", km=0.04, mm=50),
]


def check(shop, fire, population=20_000, rulesets=("sp-8.13130",), pipes=PIPES, **keys):
    keys = {"network": network(*pipes)} | keys
    return shop.check(population=population, rulesets=list(rulesets), fire=fire, **keys)


def values(result, rule):
    return {finding.id: (finding.value, finding.verdict) for finding in findings(result, rule=rule)}


@pytest.mark.parametrize(
    ("fire", "named"),
    [(None, "10…15 L/s"), ({"storeys": 2}, "10 L/s"), ({"storeys": 3}, "15 L/s")],
)
def test_a_flow_that_is_not_stated_is_not_checked_and_names_the_norms(shop, fire, named):
    (finding,) = findings(check(shop, fire), rule="fire-flow")
    assert finding.verdict == "not_checked"
    assert f"at least {named}" in finding.reason


@pytest.mark.parametrize(
    ("flow", "verdict", "limit"), [(15, "pass", 15), (12, "not_checked", 15), (9.9, "fail", 10)]
)
def test_unknown_storeys_decide_only_what_both_rows_do(shop, flow, verdict, limit):
    (finding,) = findings(check(shop, {"flow_l_per_s": flow}), rule="fire-flow")
    assert (finding.verdict, finding.limit) == (verdict, limit)


def test_one_tall_consumer_outweighs_the_stated_storeys(shop):
    tall = network(*PIPES, consumers=[{"id": "A", "storeys": 5}])
    result = check(shop, {"flow_l_per_s": 12, "storeys": 2}, network=tall)
    assert verdicts(result, rule="fire-flow") == {"fail"}


def test_dead_ends_are_measured_from_the_ring_to_their_hydrants(shop):
    result = check(shop, {"hydrants": ["A", "C", "D"]})
    assert values(result, "dead-end-length") == {"B-C": (210, "fail"), "C-D": (210, "fail")}
    assert values(result, "dead-end-hydrants")["B-C"] == (2, "pass")
    # The narrow branch has no hydrant, and is no part of the fire network.
    assert verdicts(result, rule="pipe-diameter") == {"pass"}

    result = check(shop, {"hydrants": ["C", "D", "E"]})
    assert values(result, "dead-end-hydrants")["B-C"] == (3, "fail")
    assert values(result, "dead-end-length")["C-E"] == (190, "pass")
    assert values(result, "pipe-diameter")["C-E"] == (50, "fail")


def test_a_branch_that_feeds_only_a_hydrant_is_a_dead_end(shop):
    only_a = network(*PIPES, nodes=[{"id": "A", "demand_l_per_s": 1}])
    result = check(shop, {"hydrants": ["D"]}, network=only_a)
    assert verdicts(result, rule="dead-end-length") == {"fail"}


@pytest.mark.parametrize(
    ("reserves", "verdict"), [((0, 108), "not_applicable"), ((0, 107), "fail"), ((500, 0), "fail")]
)
def test_only_a_reserve_at_its_end_excuses_a_long_dead_end(shop, reserves, verdict):
    hydrants = [{"id": name, "reserve_m3": m3} for name, m3 in zip("CD", reserves, strict=True)]
    result = check(shop, {"flow_l_per_s": 10, "hydrants": hydrants}, population=5000)
    assert verdicts(result, rule="dead-end-length") == {verdict}


def test_a_repair_section_counts_the_hydrants_that_it_shuts_and_those_beyond(shop):
    valves = [{"pipe": "S-A", "node": "A"}, {"pipe": "S-A", "node": "S"}]
    valves += [{"pipe": "B-S", "node": "S"}]
    result = check(shop, {"hydrants": list("ABCDE")}, network=network(*PIPES, valves=valves))
    counts = {name: count for name, (count, _) in values(result, "section-hydrants").items()}
    assert counts == dict.fromkeys(["A-B", "B-S", "B-C", "C-D", "C-E"], 5) | {"S-A": 0}


def test_narrow_pipes_are_relaid_at_the_least_diameter(shop):
    result = check(shop, {"hydrants": ["E"]})
    (step,) = result.plan.steps
    assert [(work.elements, work.diameter_mm) for work in step.works] == [(["C-E"], 100)]


@pytest.mark.parametrize(
    ("fire", "verdict"),
    [
        ({"refill_time_h": 24}, "pass"),
        ({"refill_time_h": 48}, "not_checked"),
        ({"refill_time_h": 48, "rural": True}, "pass"),
        ({"refill_time_h": 48, "rural": False}, "fail"),
        ({"refill_time_h": 73}, "fail"),
    ],
)
def test_the_ukrainian_time_to_restore_the_reserve(shop, fire, verdict):
    assert verdicts(check(shop, fire, rulesets=["mvs-1417"])) == {verdict}


def test_a_fire_in_a_network_that_denies_fire_fighting_does_not_pass_as_a_branch(shop):
    result = check(shop, {"fires": 1}, rulesets=["dbn-v.2.5-74"], fire_fighting=False)
    assert verdicts(result, rule="branch-fire-fighting") == {"not_checked"}


def test_hydrants_come_from_a_table_with_look_alike_letters(shop):
    shop.write("hydrants.csv", "Вузол;Пожежний запас у кінці, м³\nС;\nD;120\n")
    assert list(check(shop, {"hydrants": "hydrants.csv"}).indicators["hydrant"]) == ["C", "D"]


@pytest.mark.parametrize(
    ("fire", "said"),
    [
        ({"hydrants": ["A", "Z"]}, "no node “Z”"),
        ({"hydrants": ["A", "A"]}, "hydrants"),
        ({"hydrants": []}, "hydrants"),
        ({"flow_l_per_s": 0}, "flow_l_per_s"),
        ({"flow_l_per_s": -5}, "flow_l_per_s"),
        ({"fires": 0}, "fires"),
        ({"refill_time_h": 0}, "refill_time_h"),
    ],
)
def test_a_faulty_fire_is_refused_with_its_place(shop, fire, said):
    error = shop.error(network=network(*PIPES), fire=fire)
    assert said in error
    assert "project.yaml, line" in error


def test_a_main_with_hydrants_and_no_ring_beyond_is_a_dead_end_for_fire(shop):
    pipes = [*PIPES[:3], pipe("B", "C", km=3, role="main")]
    result = check(shop, {"hydrants": ["C"]}, pipes=pipes)
    assert values(result, "dead-end-length") == {"B-C": (3000, "fail")}


def test_a_check_valve_out_of_a_dead_end_makes_no_ring_of_it(shop):
    pipes = [*PIPES, pipe("D", "A", km=0.1, status="check_valve")]
    result = check(shop, {"hydrants": ["D"]}, pipes=pipes)
    assert verdicts(result, rule="dead-end-length") == {"not_checked"}


@pytest.mark.parametrize(("each_m3", "verdict"), [(20, "not_checked"), (200, "pass")])
def test_the_stated_fire_volume_must_fit_the_tanks(shop, each_m3, verdict):
    storage = {"id": "Tanks", "kind": "storage", "tanks_m3": [each_m3, each_m3]}
    result = check(shop, {"flow_l_per_s": 15, "fires": 2, "reserve_m3": 400}, facilities=[storage])
    assert verdicts(result, rule="fire-volume") == {verdict}
