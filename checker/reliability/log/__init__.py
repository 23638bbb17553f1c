"""The indicators that an outage log shows."""
