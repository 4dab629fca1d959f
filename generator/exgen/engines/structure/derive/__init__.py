"""The derivations work on the twists that the joints allow."""
