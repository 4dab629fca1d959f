"""The part of the key that marks formulas, made from the boxed laws of any engine."""
