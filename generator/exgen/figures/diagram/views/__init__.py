"""The choice of the pose that a diagram shows, and of the place from which it is seen."""
