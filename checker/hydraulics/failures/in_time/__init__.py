"""Models with tanks, controls or schedules: extended-period runs of each failure."""
