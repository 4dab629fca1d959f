"""The closure engine's derivations."""
