"""The whole check of 10,000 and of 100,000 pipes, branched and looped."""

import math
import random
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import best, check, print_growth

PROJECT = """
category: III
fire_fighting: false
rulesets: [dbn-v.2.5-74, kmu-630]
network: {pipes: pipes.csv, sources: [0], material: cast_iron, repair_time_h: 12}
"""


def branched(count: int, generator: random.Random) -> Iterator[tuple[int, int]]:
    """Each node hangs from one of the 50 before it, so paths are thousands of pipes long."""
    return ((generator.randrange(max(0, node - 50), node), node) for node in range(1, count + 1))


def looped(count: int, generator: random.Random) -> Iterator[tuple[int, int]]:
    """A street grid of four fifths of the pipes, with dead ends."""
    side = math.isqrt(count * 2 // 5)
    for node in range(side * side):
        yield from [(node, node + 1)] * ((node + 1) % side > 0)
        yield from [(node, node + side)] * (node + side < side * side)
    for node in range(side * side, side * side + count - 2 * side * (side - 1)):
        yield generator.randrange(node), node


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    (folder / "project.yaml").write_text(PROJECT)
    for shape in (branched, looped):
        runs = []
        for count, repeats in ((10_000, 3), (100_000, 1)):
            generator = random.Random(0)
            rows = (
                f"{a},{b},100,{generator.randint(20, 300)}\n" for a, b in shape(count, generator)
            )
            (folder / "pipes.csv").write_text("from,to,diameter_mm,length_m\n" + "".join(rows))
            runs.append(best([check(folder, folder / "result.json") for _ in range(repeats)]))
        print_growth(shape.__name__, *runs)
