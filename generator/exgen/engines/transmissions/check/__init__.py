"""This package follows a mechanism in time numerically, apart from every derivation."""
