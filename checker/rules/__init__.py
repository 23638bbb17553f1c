"""Rulesets, and indicators to findings. Nothing here knows of water."""
