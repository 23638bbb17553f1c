"""The network as a graph: its links with their failure rates, its segments and its loops."""
