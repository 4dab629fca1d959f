"""The closure engine's figures."""
