"""Writes projects, starters and schemas, and puts any output file safely in its place.

`project_folder` and `epanet_file` serve `vodonorm improve`, `starter` and `starter_workbook` serve
`init`, and `schema` serves `schema`. `files` and `own_folder` keep the user's own files from harm.
"""
