"""Reads rulesets, and applies them to indicators to give findings. Nothing here knows of water.

A ruleset's file is merged with those that it extends (`loading.py`), and each rule is compiled
into criteria, one for each kind of subject that it is checked on (`compiling.py`). A criterion has
a limit (`limits.py`), and may have a condition, `when`, and an exception, `unless`
(`expressions.py`). `engine.judge` takes each criterion to every subject and period, and
`decision.py` gives the verdict. What is missing or uncertain never passes: it is `not_checked`.
"""
