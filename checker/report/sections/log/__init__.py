"""The section on the outage log: the year that was checked, and all the years of the log."""
