"""The `balance` key of a problem file."""
