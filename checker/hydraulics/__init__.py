"""The only code that touches EPANET. Its entry point is `solver.Solver`.

The folders follow the stages of the work:

- `preparing` turns a model into one that can be solved by pressure, with numbers for names;
- `engine` holds an open EPANET project, and solves one moment or runs over time;
- `failures` finds who is short of water in each failure, by steady states or by runs in time;
- `fire` finds the heads in fires, and `events.py` what follows when several elements are out;
- `workers` spreads that over processes.
"""
