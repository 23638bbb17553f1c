"""Who is short of water, and for how long, in normal operation and in each failure."""
