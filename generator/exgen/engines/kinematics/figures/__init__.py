"""The kinematics engine's figures."""
