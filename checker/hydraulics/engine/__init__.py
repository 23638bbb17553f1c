"""An open EPANET project: one moment of it, or a run over time.

`Snapshots` solves steady states, and `Simulation` runs over time. Both drive an `EpanetProject`,
which reaches EPANET through `toolkit`. Both ask `Connectivity` which nodes are cut off, and
`siphons` notes whose water has crossed a height that it could not climb.
"""
