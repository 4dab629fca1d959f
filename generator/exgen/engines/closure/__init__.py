"""The closure engine finds the input-output laws of closed loops."""
