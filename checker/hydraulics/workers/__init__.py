"""Processes that solve, and the batches of work that they are sent."""
