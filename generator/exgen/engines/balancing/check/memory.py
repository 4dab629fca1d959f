"""Following a loop is slow, and its design does not depend on its pose, so each design is studied once."""

from collections.abc import Callable, Sequence

import numpy as np

from exgen.common.arrays import Array

_MOST_KEPT = 50_000


class Memory:
    """This keeps what a study finds for each set of constants, unless it finds nothing."""

    def __init__(self, width: int) -> None:
        self._missing = np.full(width, np.nan)
        self._found: dict[bytes, Array] = {}

    def recall(self, constants: Sequence[Array], study: Callable[[Array], Array]) -> Array:
        """Returns a table (draw, result). `study` gives that of the rows which are new."""
        if len(self._found) > _MOST_KEPT:
            self._found.clear()
        keys = [row.tobytes() for row in np.stack(np.broadcast_arrays(*constants), axis=1)]
        new = np.array([row for row, key in enumerate(keys) if key not in self._found], dtype=int)
        table = np.array([self._found.get(key, self._missing) for key in keys]).reshape(
            len(keys), len(self._missing)
        )
        if len(new):
            table[new] = study(new)
        self._found |= {keys[row]: table[row] for row in new if np.isfinite(table[row]).all()}
        return table
