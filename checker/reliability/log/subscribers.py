"""The mean duration and number of interruptions per subscriber: Σ tᵢnᵢ / n and Σ nᵢ / n."""

import math
from collections.abc import Mapping, Sequence

from checker.language.messages import Message
from checker.model.indicators import Bounded, Values
from checker.model.operations import Event
from checker.reliability.log.calendar import NOT_COVERED


def per_subscriber(
    rows: Sequence[Event], total: int | None, zone_sizes: Mapping[str | None, int], covered: bool
) -> Values:
    """Planned and unplanned apart. A row with no number of its own takes its whole zone."""
    if total is None:
        return {}
    values: Values = {}
    counted = [row for row in rows if not row.reduction and "duplicate" not in row.defects]
    for prefix, planned in (("planned", True), ("unplanned", False)):
        count = minutes = 0.0
        no_size, no_length = [], []
        for row in counted:
            if row.planned != planned:
                continue
            size = zone_sizes.get(row.zone) if row.subscribers is None else row.subscribers
            if size is None:
                no_size.append(row.row)
            elif row.open_ended:
                no_length.append(row.row)
            count += size or 0
            if row.start is not None and row.end is not None:
                minutes += (size or 0) * (row.end - row.start) / 60
        for name, value, open_rows in (
            ("interruptions", count / total, no_size),
            ("minutes", minutes / total, sorted(no_size + no_length)),
        ):
            reason = Message("reason.open_rows", rows=open_rows) if covered else NOT_COVERED
            exact = covered and not open_rows
            values[f"{prefix}_{name}_per_subscriber"] = (
                value if exact else Bounded(value, value, math.inf, reason)
            )
    return values
