"""Writes projects, starters and schemas, and puts any output file safely in its place."""
