"""A Result to pages, charts, a workbook, JSON and terminal text."""
