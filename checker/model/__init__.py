"""What a project and a result are. Nothing here reads or writes a file.

The modules follow the data:

1. `project` is the input, with a module for each section: `network`, `facility`, `hydraulics`,
   `operations` and `remedies`. The `epanet` modules hold a network that comes as a model, and
   `ruleset` holds a norm. `base` and `values` give them their field types.
2. `problems` and `account` say what was wrong with the input, and what became of each part of it.
3. `indicators` holds the figures that are computed.
4. `result` is the output, and `details` holds what its tables and pictures are made of.
"""
