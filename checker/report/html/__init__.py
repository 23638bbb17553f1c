"""The report as an HTML page, and that page as a PDF."""
