"""Solves the failures of a model with tanks, controls or schedules, by extended-period simulation.

In such a model the harm that a failure does depends on when it starts. A *run* is one simulation
at mean demand, in which EPANET applies the model's own patterns, controls and rules. A *start* is
the time at which a failure begins. The *cycle* is the time after which the patterns and timetables
repeat. `method` is the entry point, and does the following for each season.

Normal operation is found first, by `normal`:

1. `start_up` runs the intact model until its tanks stop drifting, and returns a `settled` stretch.
2. `window` repeats the start-up from other states, and joins what it finds into the *window*.
3. `series` puts the steps of this or any run into arrays, and `flicker` smooths their heads.
4. `level_solver` solves the other levels of demand around moments of the run. From that,
   `window_shares` finds Dushin's a and b: the shares of time short, and interrupted.
5. `probes` chooses the few moments at which every failure is first tried.
6. `margins` measures how much head and stored water there is to spare.

A large model also needs `stand_ins`, `probe_heads` and `large_margins`, and its failures are taken
by the package `large`. Those of a small model are taken here, each with as few runs as are safe:

1. `screening` solves each at the probes, as steady states, with the projects of `season_tools`.
2. `stages` takes one failure through the steps below, and sums up in a `season_effect`.
3. `margin_check` compares what has been seen with the margins, and says whether to go on.
4. `start_search` surveys a few starts, or searches for the worst. `starts` lists the candidates.
5. `run_set` makes each run once. `runs` simulates the repair, and `recovery` what follows it.
6. `worst_of_runs` keeps the longest episodes and the least heads, and `mean_shares` averages the
   shares of time short and interrupted.
"""
