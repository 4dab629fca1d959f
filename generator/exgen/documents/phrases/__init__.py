"""The phrase books, which hold every sentence."""
