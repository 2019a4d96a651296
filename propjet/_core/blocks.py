"""Evaluating an elementwise formula on a large field, a block of rows at a time."""

from collections.abc import Callable
from typing import Any

import numpy as np

from propjet._core.checks import Array, Symbolic

# Few enough points for a formula's intermediate arrays to stay in the processor's cache.
_BLOCK = 30_000


def blockwise(formula: Callable[..., Array], *operands: Any) -> Array:
    """``formula(*operands)``, without intermediate arrays as large as the result."""
    if any(isinstance(each, Symbolic) for each in operands):
        return formula(*operands)
    whole = np.broadcast(*operands)
    if whole.size <= _BLOCK:
        return formula(*operands)
    result = np.empty(whole.shape)
    has_rows = [np.ndim(each) == whole.ndim and len(each) > 1 for each in operands]
    step = max(1, _BLOCK * len(result) // whole.size)
    for start in range(0, len(result), step):
        rows = slice(start, start + step)
        result[rows] = formula(
            *(each[rows] if cut else each for each, cut in zip(operands, has_rows, strict=True))
        )
    return result
