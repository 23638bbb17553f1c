"""Computes a project's indicators, with one module for each method. Start at `analysis.py`."""
