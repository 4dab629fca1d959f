"""Typed formulas: how they are read, judged and carried. `templates/html/formula*.js` mirror it."""
