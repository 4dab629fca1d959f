"""Answers ticked on paper: the page to tick, and its reading from scans and photographs."""

GRID_FILE, READ_TABLE, REVIEW_PDF = "grid.json", "scans.csv", "review.pdf"
