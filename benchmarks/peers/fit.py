"""The matched diagonal fit with NumPy, which forms one feature at a time."""

import functools
import itertools
import sys
from collections import Counter
from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from timing import timed

Column: TypeAlias = NDArray[np.float64]
DEGREE = 3
MEMORY = 10


def simulate(rows: int) -> tuple[Column, Column]:
    """The series of FitBenchmark, bit for bit."""
    bits = np.arange(1, rows + 1, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    u = (((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53) ** 2
    y = np.zeros(rows)
    y[9:] = u[9:] + u[8:-1] * u[5:-4] * u[:-9]
    return u, y


def polynomials(u: Column) -> list[Column]:
    """The sample's orthonormal polynomials at its own points, by Stieltjes's procedure."""
    values = [np.ones_like(u)]
    norm = 0.0
    for k in range(DEGREE):
        following = u * values[k]
        following -= (following @ values[k] / len(u)) * values[k] + norm * values[k - 1]
        norm = float(np.sqrt(following @ following / len(u)))
        values.append(following / norm)
    return values


def terms(u: Column) -> Iterator[list[Column]]:
    """The factors of each term but the constant, as views that copy nothing."""
    values = polynomials(u)
    for degree in range(1, DEGREE + 1):
        for lags in itertools.combinations_with_replacement(range(MEMORY), degree):
            powers = Counter(lags).items()
            yield [values[power][MEMORY - 1 - lag : len(u) - lag] for lag, power in powers]


def plain(u: Column, y: Column) -> list[float]:
    """As the formula reads: every product is a new array."""
    target = y[MEMORY - 1 :]
    coefficients = [float(target.mean())]
    for factors in terms(u):
        feature = functools.reduce(np.multiply, factors)
        coefficients.append(float(np.sum(feature * target) / np.sum(feature * feature)))
    return coefficients


def tuned(u: Column, y: Column) -> list[float]:
    """Products go into one buffer, and BLAS takes the sums, on every core."""
    target = y[MEMORY - 1 :]
    coefficients = [float(target.mean())]
    buffer = np.empty_like(target)
    for feature, *factors in terms(u):
        for factor in factors:
            feature = np.multiply(feature, factor, out=buffer)
        coefficients.append(float(feature @ target / (feature @ feature)))
    return coefficients


fit = {"plain": plain, "tuned": tuned}[sys.argv[2]]
series = simulate(int(sys.argv[1]))
for coefficient in timed(lambda: fit(*series)):
    print(coefficient)
