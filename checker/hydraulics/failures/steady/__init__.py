"""Solves the failures of a model with no tank, control or schedule, by steady states.

Nothing in such a model remembers the past, so one steady state for each season, step of the
patterns and level of demand is exact. Each distinct demand among those is a *point*. The intact
network is solved at every point, and a failure at as few as will give every consumer's grades.

The modules work in this order:

1. `method` is the entry point, and calls the rest.
2. `demand_table` lists the points in rising order of demand, with the share of time of each.
3. `states` solves the intact network at every point, and then each failure at the peaks. It gets
   the failure's grades at the other points from the first of these that applies:
   - `grading`, from a solve at every point, if the project asks for `full_loop`;
   - `scaling`, from the one solve at the peak, for a mild failure in a simple network;
   - `bisection`, from solves at the ends of ever smaller ranges of points.
4. `shortfall` weighs the grades into Dushin's a and b: the share of time short of the design
   supply, and the share of time interrupted.
5. `method` adds the longest interruptions and reductions, which depend on the repair time.
"""
