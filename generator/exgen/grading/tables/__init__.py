"""Class lists and other tables, read and written."""
