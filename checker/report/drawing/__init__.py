"""Draws maps and charts as SVG. What they show is chosen in `sections` and in `comparison`."""
