"""The type of numerical arrays. In the solver, an array has one row for each state of a batch."""

from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
