"""Online forms of a built sheet."""
