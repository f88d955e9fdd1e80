"""Uniform draws for hot loops, where drawing is a third of a run's time."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import DTypeLike

from samfo.core.problem import Array

UNSCALED = 2.0**31  # draws between this and its negative cost the least
_BLOCK = 12_000  # numbers per call: enough to spread its cost, and few enough to stay in cache


def uniform_draws(
    rng: np.random.Generator,
    shape: tuple[int, ...],
    low: float = 0.0,
    high: float = 1.0,
    dtype: DTypeLike = np.float64,
) -> Iterator[Array]:
    """Endless fresh arrays. Each draw takes 32 random bits, at half the cost of `rng.random`."""
    count = 2 * max(1, _BLOCK // (2 * math.prod(shape)))
    words = count * math.prod(shape) // 2
    while True:
        bits = rng.bit_generator.random_raw(words)
        block = bits.view(np.int32).astype(dtype)
        if high - low != 2 * UNSCALED:
            block *= (high - low) / (2 * UNSCALED)
        if low != -high:
            block += (low + high) / 2
        yield from block.reshape(count, *shape)
