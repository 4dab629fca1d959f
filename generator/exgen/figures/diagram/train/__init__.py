"""The side view of wheels on parallel axes, unfolded into one plane."""
