"""Finds who is short of water, and for how long, in normal operation and in each failure.

`method.py` says what the solver needs from a method. `steady` serves models with no tank, control
or schedule, and `in_time` serves all others. `large` spares a large model most of those runs.

For each consumer, failure and season, each method finds:

- Dushin's a, the share of time short of the design supply, and Dushin's b, the share of time
  interrupted (under 70 % of demand). Both are means over the 19 levels of demand in `levels.py`.
  The code calls them `short` and `interrupted`, and together the two *shares*.
- The longest interruption and the longest reduction at mean demand, for the worst start of the
  failure. Either is an *episode* (`episodes.py`).

They work on *grades*: at any head, a consumer is FULL, REDUCED or INTERRUPTED. An array's
shape is given as the names of its axes, such as (step, consumer), and `axes.py` numbers them.

`bottlenecks.py` stands apart. It tells the search for remedies which pipes take the most head.
"""
