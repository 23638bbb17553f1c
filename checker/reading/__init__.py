"""Turns a project's files into a Project, and keeps the place of every value for messages.

`project.load_project` is the entry point. It works in this order:

1. `text` reads and decodes each file, within the sizes in `limits`.
2. `yaml` parses the project file into a *tree*: nested lists and `located.LocatedDict` mappings.
3. `tables` replaces each table that the tree names by its rows, and `log` makes the log's events.
4. `validation` turns the tree into a Project.
5. `epanet` reads the network's model, and `network_names` settles the names of pipes and nodes.
6. `checks` looks for the faults that show only in the project as a whole.
"""
