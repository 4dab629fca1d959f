"""The checker evaluates the formulas of dynamics from raw coordinates."""
