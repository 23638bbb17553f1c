"""Projects back to files, and the one way in which any file is written."""
