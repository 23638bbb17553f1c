"""Makes and runs a *sketch*: a small model whose tanks and pumps behave as a large one's do.

A sketch keeps every source, tank, pump, valve and control, and the links that are to fail. The rest
of the pipes are replaced by a few that carry the same flows. It runs about ten times faster, and
so can be tried from many starts, to find those that are worth a run of the whole model.

`skeleton` takes the junctions out, `drawing` writes the model that is left, and `running` runs it.
"""
