"""The kinds of remedy, one in each module.

A kind's module provides `DEFINITION`, a `RemedyDefinition` with the kind's name, its traits and
its `propose` function. `propose` is given a `RemedyContext`, and yields a `RemedySizes` for each
remedy worth checking: the sizes that the project's bounds allow, from the least work to the most,
and a function that makes the `CandidateRemedy` of one size. A candidate has a sentence for the
report, the quantities to be priced, and a function that returns a changed copy of the project
(see `edits.py`). A kind never judges whether its remedy works: the search checks and sizes it.

A new kind also needs its name in `model.remedies.RemedyKind`, its line in `_IN_ORDER` below, and
its sentence under `remedy` in each file of `templates/translations`. It is tried for the rules that
name it in their `remedies`, and for those that have no such key.
"""

from checker.model.remedies import RemedyKind
from checker.remedies.definition import RemedyDefinition
from checker.remedies.kinds import (
    add_lines,
    add_reserve,
    add_storage,
    add_valves,
    close_ring,
    double_main,
    enlarge_pipes,
    move_source,
    replace_pipes,
    shorten_interval,
    shorten_repair,
)

# They are tried in this order, the quickest to check first, since the budget may run out.
_IN_ORDER = (
    shorten_repair.DEFINITION,
    shorten_interval.DEFINITION,
    add_reserve.DEFINITION,
    add_lines.DEFINITION,
    move_source.DEFINITION,
    replace_pipes.DEFINITION,
    enlarge_pipes.DEFINITION,
    add_valves.DEFINITION,
    add_storage.DEFINITION,
    close_ring.DEFINITION,
    double_main.DEFINITION,
)

DEFINITIONS: dict[RemedyKind, RemedyDefinition] = {
    definition.kind: definition for definition in _IN_ORDER
}
