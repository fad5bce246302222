"""Recomputes the oracle's answers from moments, with mpmath. It checks, and is not timed."""

import functools
import itertools
import math
import re

import numpy as np
from mpmath import mp, mpf

from .chebyshev import chebyshev

DIGITS = 200
ORDER = 62
NEWTON_STEPS = 4


def normal_moments(mean: mpf, sd: mpf) -> list[mpf]:
    raw = [mpf(1), mean]
    for k in range(1, ORDER):
        raw.append(mean * raw[k] + k * sd**2 * raw[k - 1])
    return raw


@functools.cache
def moments(law: str) -> list[mpf]:
    given = [mpf(number) for number in re.findall(r"[\d./]+", law)]
    raw = [mpf(1)]
    match law.split("(")[0], given:
        case "normal", [mean, sd]:
            return normal_moments(mean, sd)
        case "mixture", [share, mean, sd, other_share, *other]:
            both = zip(normal_moments(mean, sd), normal_moments(*other))
            return [share * first + other_share * second for first, second in both]
        case "gamma", [shape, scale]:
            for k in range(ORDER):
                raw.append(raw[k] * (shape + k) * scale)
        case "beta", [a, b]:
            for k in range(ORDER):
                raw.append(raw[k] * (a + k) / (a + b + k))
        case "poisson", [rate]:
            for k in range(ORDER):
                raw.append(rate * sum(math.comb(k, j) * raw[j] for j in range(k + 1)))
        case _:
            raise ValueError(f"unknown law {law}")
    return raw


@functools.cache
def recurrence(law: str) -> tuple[list[mpf], list[mpf]]:
    return chebyshev(moments(law))


def monic(law: str, degree: int) -> list[mpf]:
    """The coefficients, by ascending power."""
    alpha, beta = recurrence(law)
    previous: list[mpf] = []
    current = [mpf(1)]
    for k in range(degree):
        columns = itertools.zip_longest([0, *current], current, previous, fillvalue=0)
        previous, current = current, [x - alpha[k] * y - beta[k] * z for x, y, z in columns]
    return current


def values(law: str, degree: int, x: mpf) -> list[mpf]:
    alpha, beta = recurrence(law)
    psi = [mpf(0), mpf(1)]
    for k in range(degree):
        psi.append(((x - alpha[k]) * psi[-1] - mp.sqrt(beta[k]) * psi[-2]) / mp.sqrt(beta[k + 1]))
    return psi[1:]


def node(law: str, size: int, index: int) -> mpf:
    """LAPACK's eigenvalue of the Jacobi matrix, refined by Newton's method."""
    alpha, beta = (np.array(terms[:size], dtype=float) for terms in recurrence(law))
    x = mpf(np.linalg.eigvalsh(np.diag(alpha) + np.diag(np.sqrt(beta[1:]), -1))[index])
    descending = monic(law, size)[::-1]
    for _ in range(NEWTON_STEPS):
        value, slope = mp.polyval(descending, x, derivative=True)
        x -= value / slope
    return x


def answer(law: str, quantity: str, degree: int, place: str) -> mpf:
    alpha, beta = recurrence(law)
    match quantity:
        case "coefficient":
            return monic(law, degree)[int(place)] / mp.sqrt(mp.fprod(beta[: degree + 1]))
        case "value":
            return values(law, degree, mpf(float(place)))[degree]
        case "node":
            return node(law, degree, int(place))
        case "weight":
            return 1 / mp.fsum(values(law, degree - 1, node(law, degree, int(place))), squared=True)
    return {"moment": moments(law), "alpha": alpha, "beta": beta}[quantity][degree]


def agrees(line: str) -> bool:
    """To 30 digits, but for a floor that absorbs this side's rounding errors at an exact zero."""
    law, quantity, degree, place, decimal = line.split(";")
    with mp.workdps(DIGITS):
        expected = answer(law, quantity, int(degree), place)
        return bool(abs(mpf(decimal) - expected) < 1e-29 * abs(expected) + 1e-110)
