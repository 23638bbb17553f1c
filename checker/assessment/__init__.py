"""One check of one project: its indicators, its findings, and what explains them."""
