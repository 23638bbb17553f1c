"""Puts remedies together into a plan, in which each is checked on top of those before it.

`drafts` makes a plan in two ways, and `refining` makes a plan cheaper. `planner` runs them in the
order that gives the most for a small budget, and keeps the best. No plan is proved the cheapest.
"""
