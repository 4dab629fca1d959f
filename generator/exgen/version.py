"""The version of exgen, apart from the package's root so that any layer may read it."""

VERSION = "0.2.0"
