"""The only code that touches the solver. It runs EPANET in worker processes."""
