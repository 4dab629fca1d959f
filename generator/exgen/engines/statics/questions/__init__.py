"""These modules hold the kinds of question about forces."""
