"""A Project to indicators. One file for each method."""
