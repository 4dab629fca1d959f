"""Linear algebra on stacks of matrices (state, row, column). Entries that are not finite count as 0."""

import numpy as np

from exgen.common.arrays import Array

# A singular value below this is rounding, in a matrix whose entries are of the order of 1.
RANK_FLOOR = 1e-10


def finite(matrix: Array) -> Array:
    """Return the array with zeros in place of NaN and infinities."""
    return np.nan_to_num(matrix, nan=0.0, posinf=0.0, neginf=0.0)


def singular_values(matrix: Array) -> Array:
    """Return each matrix's singular values, the largest first."""
    if 0 in matrix.shape:
        return np.zeros((len(matrix), 0))
    return np.asarray(np.linalg.svd(finite(matrix), compute_uv=False))


def ranks(matrix: Array, floor: float = 1e-8) -> Array:
    """Count each matrix's singular values above `floor`.

    >>> ranks(np.array([[[1.0, 2.0], [2.0, 4.0]], [[1.0, 0.0], [0.0, 1.0]]])).tolist()
    [1, 2]
    """
    return np.asarray((singular_values(matrix) > floor).sum(axis=1))


def pseudo_inverse(matrix: Array, floor: float = RANK_FLOOR) -> Array:
    """Return V Σ⁺ Uᵀ for each matrix U Σ Vᵀ, where Σ⁺ inverts the singular values above `floor`."""
    if 0 in matrix.shape:
        return matrix.transpose(0, 2, 1)
    left, values, right = np.linalg.svd(finite(matrix), full_matrices=False)
    inverted = np.where(values > floor, 1 / np.maximum(values, floor), 0)
    return np.asarray((right.transpose(0, 2, 1) * inverted[:, None, :]) @ left.transpose(0, 2, 1))


def kernel(matrix: Array, floor: float = 1e-8) -> Array:
    """Return an orthonormal basis of the kernel of one matrix (not a stack), as rows.

    >>> np.abs(kernel(np.array([[1.0, 0.0]]))).tolist()
    [[0.0, 1.0]]
    """
    if 0 in matrix.shape:
        return np.eye(matrix.shape[1])
    _, values, right = np.linalg.svd(finite(matrix))
    return np.asarray(right[int((values > floor).sum()) :])


def applied(matrix: Array, vectors: Array) -> Array:
    """Multiply each matrix by the vector of the same state."""
    return np.asarray(np.einsum("nij,nj->ni", matrix, vectors))
