"""The Newton-Euler equations of all the solids are solved at once, to check the isolations."""
