"""Turns the tables of a dispatcher's outage log into events, one for each row.

A cell that can be read in two ways is never guessed at. Its event holds both the least and the
most that the row can mean, and a defect that names the ambiguity.

`events.read_log` is the entry point. It runs the modules in this order:

1. `headings` finds the year, month, service or place that a heading gives the rows under it.
2. `stated_times` collects what each row says of its start, end and notice. It draws on
   `time_columns`, on `durations`, and on `rival_times` for the times in other columns. Single
   cells are read by `moments`, with `numeric_moments` and `worded_moments`.
3. `times` makes an event of each row, with its shortest and its longest extent.
4. `place_columns` picks out the cells that say where each row was.
5. `services`, `meanings` and `remarks` read the words in each row: its service, its kind, whether
   it was planned, and any remark that makes it ambiguous.
6. `zones` gives each event its zones. `places` parses names and addresses for it, and
   `similar_places` finds the names that may mean one place.
7. `row_order` uses a row's neighbours where its date is missing or its year looks mistyped.

`time_values` and `cells` hold the types and helpers that several of these share.
"""
