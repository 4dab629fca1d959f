"""These modules draw the loads, the analysis graph and the isolated sets."""
