"""The `vodonorm` command. Each subcommand reads its arguments, calls the library, and prints.

`main` lists the subcommands. The docstring of each is its `--help` text, and the names of its
parameters give the names of its options.
"""
