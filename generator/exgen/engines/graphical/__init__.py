"""The graphical engine constructs the velocities of a planar linkage, with ruler and compass."""
