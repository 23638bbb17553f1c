"""What the tests of remedies share."""

from checker.remedies.kinds import DEFINITIONS


def only(kind, **bounds):
    """Return a `remedies` section that rules out every other kind, or with None every kind."""
    return {"exclude": [other for other in DEFINITIONS if other != kind], **bounds}


def station(**keys):
    """Return a pump station of two working units and one in reserve."""
    return {
        "id": "f",
        "kind": "pump_station",
        "working": 2,
        "reserve": 1,
        "failure_rate_per_h": 2e-4,
        "repair_time_h": 5,
    } | keys
