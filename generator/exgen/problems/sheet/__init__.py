"""Sheet files."""
