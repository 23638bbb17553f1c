"""Fire fighting: what a project states of it, where its hydrants lie, and their heads in a fire."""
