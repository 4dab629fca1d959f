"""The checks work on the actions that the joints transmit."""
