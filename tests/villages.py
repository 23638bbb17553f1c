"""Invented villages with a well, a pump and a tower, drawn at random from a seed."""

import random
from dataclasses import dataclass
from itertools import product

from plain_method import simulate_failures

REQUIRED_HEAD_M = 14
DAY = (
    *(0.2, 0.2, 0.2, 0.25, 0.45, 0.9, 1.5, 1.9, 1.6, 1.2, 1.1, 1.2),
    *(1.5, 1.3, 1.0, 0.9, 1.0, 1.4, 1.8, 1.8, 1.3, 0.7, 0.4, 0.2),
)
OPERATIONS = ("levels", "night", "rules", "floating")


@dataclass
class Village:
    """`text` is an EPANET model with a blank for the tower's initial level."""

    text: str
    repair_h: int
    has_standby: bool

    def model(self, initial_level_m=3.0):
        return self.text.format(level=initial_level_m)


def village(seed, most_streets=3):
    draw = random.Random(seed)
    operation = OPERATIONS[seed % len(OPERATIONS)]
    nodes = [f"N{x}{y}" for x in range(draw.randint(2, most_streets)) for y in range(2)]
    demands = {name: round(draw.uniform(0.4, 1.4), 2) for name in nodes}
    junctions = [f"{name} {draw.uniform(100, 111):.1f} {demands[name]} day" for name in nodes]

    # A tree over the nodes, and then a few pipes that close rings.
    ends = [(draw.choice(nodes[:place]), name) for place, name in enumerate(nodes) if place]
    ends += [tuple(draw.sample(nodes, 2)) for _ in range(draw.randint(1, len(nodes) - 1))]
    pipes = [
        f"P{number} {start} {end} {draw.randint(150, 600)} {draw.choice([50, 65, 80, 100])} 120"
        for number, (start, end) in enumerate(ends)
    ]
    # The pump fills the tower either directly or through the streets.
    outlet = draw.choice(["T", nodes[0], nodes[0]])
    pipes += [
        f"M{n} S {outlet} {draw.randint(200, 900)} 100 120" for n in range(draw.randint(1, 2))
    ]
    pipes += [f"R{n} T {nodes[-1 - n]} 60 100 120" for n in range(draw.randint(1, 2))]

    on_m, off_m = round(draw.uniform(1, 3.8), 1), round(draw.uniform(4.2, 4.9), 1)
    stop_hour = draw.randint(6, 10)
    controls = {
        "levels": f"[CONTROLS]\nLINK PU OPEN IF NODE T BELOW {on_m}\n"
        f"LINK PU CLOSED IF NODE T ABOVE {off_m}",
        "night": "[CONTROLS]\nLINK PU OPEN AT CLOCKTIME 9 PM\n"
        f"LINK PU CLOSED AT CLOCKTIME {stop_hour} AM",
        "rules": f"[RULES]\nRULE 1\nIF TANK T LEVEL BELOW {on_m}\nTHEN PUMP PU STATUS IS OPEN\n"
        f"RULE 2\nIF TANK T LEVEL ABOVE {off_m}\nTHEN PUMP PU STATUS IS CLOSED",
        "floating": "",
    }[operation]
    times_demand = {"night": draw.uniform(2.6, 3.4), "floating": draw.uniform(1.1, 1.6)}
    flow = sum(demands.values()) * times_demand.get(operation, draw.uniform(1.5, 2.6))
    diameter_m = (sum(demands.values()) * draw.uniform(8, 26)) ** 0.5
    has_standby = draw.random() < 0.5
    sections = [
        *("[JUNCTIONS]", *junctions, "S 98 0", "[RESERVOIRS]", "W 95"),
        *("[TANKS]", f"T 126 {{level}} 0.5 5 {diameter_m:.1f} 0", "[PIPES]", *pipes),
        *("[PUMPS]", "PU W S HEAD C"),
        *(["SPARE W S HEAD C", "[STATUS]", "SPARE Closed"] if has_standby else []),
        *("[CURVES]", f"C {flow:.1f} {draw.randint(42, 52)}", controls),
        *("[PATTERNS]", "day " + " ".join(map(str, DAY)), "[OPTIONS]", "Units LPS", ""),
    ]
    return Village("\n".join(sections), draw.choice([4, 8, 12]), has_standby)


def by_plain_method(drawn, model_file):
    """Run every failure of a village, whose model has been written to a file."""
    return simulate_failures(
        model_file,
        REQUIRED_HEAD_M,
        drawn.repair_h,
        warm_up_days=28,
        tail_h=12,
        stand_by={"PU": "SPARE"} if drawn.has_standby else None,
    )


def town(side=15, more=""):
    """Return a large model: a grid of streets with a pump at one corner and a tower at the other.

    Each street of the first row has a dead end.
    """
    draw = random.Random(side)
    junctions = ["S 100 0"]
    pipes = ["main S 0_0 300 250 120", f"riser T {side - 1}_{side - 1} 50 250 120"]
    for x, y in product(range(side), repeat=2):
        junctions.append(f"{x}_{y} {draw.uniform(100, 108):.1f} 0.1 day")
        for end in (f"{x + 1}_{y}",) * (x + 1 < side) + (f"{x}_{y + 1}",) * (y + 1 < side):
            pipes.append(f"{x}_{y}-{end} {x}_{y} {end} 120 {draw.choice([100, 150])} 120")
    for x in range(side):
        junctions.append(f"end{x} 100 0.05 day")
        pipes.append(f"spur{x} {x}_0 end{x} 80 50 120")
    sections = [
        *("[JUNCTIONS]", *junctions, "[RESERVOIRS]", "W 95"),
        *("[TANKS]", "T 130 3 0.5 5 14 0", "[PIPES]", *pipes),
        *("[PUMPS]", "PU W S HEAD C", "[CURVES]", "C 45 46", "[CONTROLS]"),
        *("LINK PU OPEN IF NODE T BELOW 3", "LINK PU CLOSED IF NODE T ABOVE 4.8"),
        *("[PATTERNS]", "day " + " ".join(map(str, DAY)), "[OPTIONS]", "Units LPS", more),
    ]
    return "\n".join(sections)
