"""An open EPANET project: one moment of it, or a run over time."""
