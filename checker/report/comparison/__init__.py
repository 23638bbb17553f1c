"""Sets the results of several variants, or of several years, side by side.

`variants` finds what each one changed against the first. `tables` and `charts` show that.
"""
