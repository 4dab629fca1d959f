"""These derivations are about one body on a spherical joint, in matrix notation."""
