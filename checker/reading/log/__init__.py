"""An outage log's tables to events. A cell with two readings gives an event both."""
