"""Measures that mend failing findings. Each is applied to a copy of the project and checked."""
