"""The indicators of a network and of its consumers."""
