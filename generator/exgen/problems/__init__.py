"""Reading and validating problem and sheet files."""
