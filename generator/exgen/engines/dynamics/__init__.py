"""The dynamics engine: masses and inertias, kinetic and dynamic torsors, kinetic energy, sizing."""
