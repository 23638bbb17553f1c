"""What a project and a result are. Nothing here reads or writes a file."""
