"""The peer that finds only the optimum: Horowitz and Sahni's method in NumPy."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray


def best_total(weights: Sequence[int], capacity: int) -> int:
    half = len(weights) // 2
    left, right = _sorted_sums(weights[:half]), _sorted_sums(weights[half:])
    # Ascending, so that the searches curves through the other half once.
    room = capacity - left[: left.searchsorted(capacity, "right")][::-1]
    fill = right[right.searchsorted(room, "right") - 1]
    return capacity - int((room - fill).min())


def _sorted_sums(weights: Sequence[int]) -> NDArray[np.int64]:
    sums = np.zeros(1 << len(weights), np.int64)
    for index, weight in enumerate(weights):
        known = 1 << index
        np.add(sums[:known], weight, out=sums[known : 2 * known])
        sums[: 2 * known].sort(kind="stable")  # timsort merges the two sorted runs in one pass
    return sums
