"""Reads an EPANET input file to a checked model."""
