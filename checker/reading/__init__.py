"""Files to a Project."""
