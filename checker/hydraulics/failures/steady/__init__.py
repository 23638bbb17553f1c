"""Models with no tank, control or schedule: a steady state for each step of the patterns."""
