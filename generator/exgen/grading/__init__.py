"""Class lists, typed answers, marks and reports."""
