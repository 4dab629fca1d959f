"""The value of a formula in a batch of states."""
