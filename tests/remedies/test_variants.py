"""How findings change between variants of a project: flip factors, and `compare`."""

import json

import pytest
from remedy_support import only, station
from support import network, pipe, vodonorm


@pytest.mark.parametrize("hydraulics", [None, {"required_head_m": 25}])
def test_a_verdict_flips_at_its_factor(shop, hydraulics):
    def checked(factor):
        nodes = [{"id": "S", "head_m": 40}, {"id": "A", "elevation_m": 0, "demand_l_per_s": 1}]
        return shop.check(
            rulesets=["naimanov-ua", "naimanov-blocks", "dushin"],
            network=network(pipe("S", "A"), nodes=nodes, failure_rate_per_km_year=factor),
            facilities=[station(failure_rate_per_h=4e-4 * factor, repair_time_h=40)],
            hydraulics=hydraulics,
            remedies=only(None),
        )

    fragile = [finding for finding in checked(1).findings if finding.flip_factor]
    assert len(fragile) == (15 if hydraulics else 13)
    for finding in fragile:
        (again,) = [f for f in checked(finding.flip_factor).findings if f.key == finding.key]
        assert again.value == pytest.approx(finding.limit, rel=1e-7)


def test_compare_shows_what_was_mended_and_what_broke(shop):
    first = shop.project(
        "a.yaml",
        rulesets=["kmu-630"],
        network=network(pipe("S", "A"), pipe("S", "B", repair_time_h=2)),
    )
    second = shop.project(
        "b.yaml",
        rulesets=["kmu-630"],
        network=network(pipe("S", "A", repair_time_h=2), pipe("S", "B")),
    )
    outputs = [shop.folder / f"both.{ending}" for ending in ("json", "html", "xlsx")]
    options = []
    for output in outputs:
        options += ["-o", output]
    assert vodonorm("compare", first, second, *options).exit_code == 0
    variant = json.loads(outputs[0].read_bytes())["variants"][1]
    assert [shift["after"]["id"] for shift in variant["mended"]] == ["A"]
    assert [shift["after"]["id"] for shift in variant["broken"]] == ["B"]
    assert "Mended: b" in outputs[1].read_text("utf-8")


def test_compare_matches_months_across_years(shop):
    log = [
        {"start": f"{year}-03-01 10:00", "duration_h": hours}
        for year, hours in ((2023, 9), (2024, 1))
    ]
    years = [
        shop.project(f"{y}.yaml", rulesets=["kmu-630"], operations={"log": log, "year": y})
        for y in (2023, 2024)
    ]
    run = vodonorm("compare", *years, "-o", shop.folder / "years.html")
    assert "Mended: 1" in run.stdout
    assert "Broken: 0" in run.stdout
