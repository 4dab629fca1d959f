"""The table of question kinds, gathered from the modules of `kinds`."""

import importlib
import pkgutil

from exgen.questions import kinds
from exgen.questions.kind import Kind


def _gather() -> dict[str, Kind]:
    table = {}
    for found in pkgutil.iter_modules(kinds.__path__):
        module = importlib.import_module(f"{kinds.__name__}.{found.name}")
        for kind in (module.KIND,) if hasattr(module, "KIND") else module.KINDS:
            table[kind.name] = kind
    return dict(sorted(table.items()))


KINDS = _gather()
