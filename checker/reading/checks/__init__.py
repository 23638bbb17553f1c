"""Finds the faults that show only once a whole project has been read."""
