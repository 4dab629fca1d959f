"""Answer files, read into submissions."""
