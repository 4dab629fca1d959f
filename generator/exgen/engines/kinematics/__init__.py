"""The kinematics engine finds velocities and accelerations, and what happens at contacts."""
