"""Static balancing: the energy, the condition that makes it constant, and the designs that meet it."""
