"""The statics engine: loads, the efforts that hold a mechanism, joint actions and friction."""
