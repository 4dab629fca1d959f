"""The kinematics engine's derivations."""
