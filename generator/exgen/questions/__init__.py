"""The kinds of question, and the statement that precedes them."""
