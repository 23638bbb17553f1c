"""Large made-up pipe tables, for the benchmarks of checks by connection."""

import math
import random
from collections.abc import Callable, Iterator
from pathlib import Path

# The start and the end of each pipe.
PipeEnds = Iterator[tuple[int, int]]
NetworkShape = Callable[[int, random.Random], PipeEnds]

USUAL_RULESETS = "dbn-v.2.5-74, kmu-630"
PROJECT = """
category: III
fire_fighting: false
rulesets: [{rulesets}]
network: {{pipes: pipes.csv, sources: [0], material: cast_iron, repair_time_h: 12}}
"""


def branched(count: int, generator: random.Random) -> PipeEnds:
    """Each node hangs from one of the 50 before it, so paths are thousands of pipes long."""
    for node in range(1, count + 1):
        yield generator.randrange(max(0, node - 50), node), node


def bushy(count: int, generator: random.Random) -> PipeEnds:
    """Each node hangs from any one before it, so paths are a dozen pipes long."""
    for node in range(1, count + 1):
        yield generator.randrange(node), node


def looped(count: int, generator: random.Random) -> PipeEnds:
    """A street grid of four fifths of the pipes, with dead ends."""
    side = math.isqrt(count * 2 // 5)
    crossings = side * side
    for node in range(crossings):
        is_last_in_row = (node + 1) % side == 0
        if not is_last_in_row:
            yield node, node + 1
        if node + side < crossings:
            yield node, node + side
    dead_ends = count - 2 * side * (side - 1)
    for node in range(crossings, crossings + dead_ends):
        yield generator.randrange(node), node


def write_project(
    folder: Path, shape: NetworkShape, pipe_count: int, rulesets: str = USUAL_RULESETS
) -> None:
    """Write a project and its pipe table, which is the same in every run."""
    generator = random.Random(0)
    rows = ["from,to,diameter_mm,length_m\n"]
    for start, end in shape(pipe_count, generator):
        rows.append(f"{start},{end},100,{generator.randint(20, 300)}\n")
    (folder / "pipes.csv").write_text("".join(rows))
    (folder / "project.yaml").write_text(PROJECT.format(rulesets=rulesets))
