"""The section on the network: its figures and tables, and its maps and charts."""
