"""Computes the indicators of observed supply from the events of an outage log.

Each zone's figures are computed twice: for the least that its rows can mean, and for the most.
Where the two differ, the figure is a range (`Bounded`) whose reason names the rows.

`analysis.analyse_log` is the entry point. It runs the modules in this order:

1. `coverage` finds the days that the log speaks for, and `calendar` lays out the year under check.
2. `inventory` lists the pipes that breaks are counted against.
3. `windows` gives each row the time within which it lies, and `zone_rows` sorts the rows by zone
   and by month.
4. `zones` computes a zone's indicators. `outages` joins its overlapping rows, `months` adds them
   up, and `worst_case` does the same for the most that they can mean.
5. `subscribers` adds the means per subscriber, and `notices` the counts of rows and the times of
   notice. `ambiguity` words the reason for any range.
6. `rates` measures failure rates and seasonal factors over all the years of the log, and `history`
   lists those years, the repeated pipes and the defective rows.
7. `system` computes the figures of the whole system.
"""
