"""Solves the failures of a large model that runs in time, leaving out all the runs that it can.

It uses the normal operation and the runs of `in_time`, and only chooses otherwise which to make.
`method` is the entry point. A failure goes down this list only as far as it must:

1. `sifting` settles dead ends by the graph. For other pipes, `estimates` gives how far heads fall
   and tanks stray, by sensitivity, and `forecast` says whether that is *mild*.
2. `solving` takes the rest. `probing` has EPANET solve each at some probes, and forecasts it again.
3. `search` runs it in time, from starts that others put forward, and `evidence` judges the runs.
   - `survey` tries many in a sketch of the model (`scouting`), first those from `draining`.
   - `projection` and `spells` find those for harm that comes at once.
   - `near_misses` finds those at which friction and a sunken tank add up.
   - `precedents` offers those of a neighbour, or its whole answer.

`effects` sums up with error bounds. `reuse` tells which answers a remedy has left untouched.
"""
