"""The algebra that derivations share. Only this package and the engines' derivations use SymPy."""
