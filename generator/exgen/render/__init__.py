"""The neutral document, and its typesetting."""
