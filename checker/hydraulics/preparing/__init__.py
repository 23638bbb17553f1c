"""From a user's model, or tables, to the numbered model that the engine opens."""
