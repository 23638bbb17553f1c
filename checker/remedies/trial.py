"""The name under which `report.groups` imports `scoring.distance_from_limit`."""

from checker.remedies.scoring import distance_from_limit as shortfall

__all__ = ["shortfall"]
