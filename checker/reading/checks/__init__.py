"""Finds the faults that show only once a whole project has been read.

`consistency` finds those that refuse a project, with the help of `network_tables`,
`towers_and_pumps` and `hydraulic_inputs`. For a project that is accepted, `plausibility` warns of
odd sizes, and `unused_keys` names the keys that nothing reads.
"""
