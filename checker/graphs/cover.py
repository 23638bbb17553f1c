"""Weighted set cover: the cheapest choice of sets that together hold every item."""

from collections.abc import Sequence

import numpy as np

# The solver stops once it has proved its choice to be this close to the cheapest.
_GAP = 0.005
# Counting branches, and not seconds, gives the same choice on every machine.
_MOST_BRANCHES = 200


def cheapest_cover(sets: Sequence[Sequence[int]], costs: Sequence[float]) -> list[int]:
    """Return the positions of the cheapest sets that hold every item which any set holds."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import csc_array

    if not sets:
        return []
    _, rows = np.unique(np.concatenate(sets), return_inverse=True)
    column_starts = np.cumsum([0, *map(len, sets)])
    holds = csc_array((np.ones(len(rows)), rows, column_starts))
    # HiGHS wants costs near 1. Of free sets, it should still take as few as it can.
    weights = np.array(costs, float) / (float(np.median(costs)) or 1) + 1e-6
    solution = milp(
        weights,
        constraints=LinearConstraint(holds, lb=1),
        integrality=np.ones(len(sets)),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": _GAP, "node_limit": _MOST_BRANCHES},
    )
    if solution.x is None:
        return []
    chosen: list[int] = np.flatnonzero(solution.x > 0.5).tolist()
    return chosen
