"""Where the templates and the bank are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_CHECKOUT = _PACKAGE.parent.parent
_ROOT = _CHECKOUT if _PACKAGE.parent.name == "generator" else _PACKAGE / "_shipped"

TEMPLATES = _ROOT / "templates"
BANK = _ROOT / "problem_bank"
