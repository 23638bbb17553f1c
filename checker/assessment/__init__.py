"""One check of one project: its indicators, its findings, and what explains them.

Start at `assessor.Assessor`, which computes the indicators, adds the `reliability_zones`, and has
the rules judge them. The search for remedies calls it again for each variant. `critical` finds the
failures that break a limit each on its own, and `explanation` gathers what a report shows besides
the findings. `pump_sizing` stands apart, and serves `vodonorm pumps`.
"""
