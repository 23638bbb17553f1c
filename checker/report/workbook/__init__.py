"""The report as a workbook. `tables` says what its sheets hold, and `writer` writes them."""
