"""The neutral document, and how steps become its blocks."""
