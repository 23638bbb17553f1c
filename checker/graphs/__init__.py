"""Graph algorithms on numbered vertices. None recurses, and none knows of water.

networkx does the searching wherever it has the algorithm. It is imported inside the functions that
call it, so that a project with no network does not wait for it to load.
"""
