"""Reads tables from text files and workbooks, as people keep them."""
