"""Reads an EPANET input file to a checked model.

`model_file.read_model` is the entry point. It splits the file into sections and lines, has
`spellings` and `statuses` rewrite old and short forms, and has `checks` find the faults. `tags`
later adds the model's [TAGS] to the pipe table. `positions` names the words of each kind of line.
"""
