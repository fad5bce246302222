"""SciPy behind vwk's line protocol: vwk hunt -- python3 examples/scipy_adapter.py

SciPy's polynomials and rules live on standard intervals, with classical scaling. This
adapter moves them to the law's variable, and normalises them as a careful user would.
"""

import json
import math
import sys
from fractions import Fraction
from typing import Any, Callable, NamedTuple, Optional

import numpy as np
from scipy import special


class Family(NamedTuple):
    """The law of shift + scale * t, where t has one of SciPy's weight functions."""

    shift: float
    scale: float
    roots: Callable[[int], Any]
    classical: Callable[[int, float], float]
    squared_norm: Callable[[int], Fraction]
    leading_sign: int = 1


def rising(start: Fraction, count: int) -> Fraction:
    return math.prod((start + k for k in range(count)), start=Fraction(1))


def hermite(mean: float, sd: float) -> Family:
    return Family(mean, sd, special.roots_hermitenorm, special.eval_hermitenorm,
                  lambda n: Fraction(math.factorial(n)))


def legendre(lower: float, upper: float) -> Family:
    return Family((lower + upper) / 2, (upper - lower) / 2, special.roots_legendre,
                  special.eval_legendre, lambda n: Fraction(1, 2 * n + 1))


def laguerre(shape: float, scale: float) -> Family:
    return Family(0, scale, lambda n: special.roots_genlaguerre(n, shape - 1),
                  lambda n, t: special.eval_genlaguerre(n, shape - 1, t),
                  lambda n: rising(Fraction(shape), n) / math.factorial(n), leading_sign=-1)


def jacobi(a: float, b: float) -> Family:
    def squared_norm(n: int) -> Fraction:
        total = Fraction(a) + Fraction(b)
        below = math.factorial(n) * (2 * n + total - 1) * rising(total, n - 1)
        return rising(Fraction(a), n) * rising(Fraction(b), n) / below if n else Fraction(1)

    return Family(0.5, 0.5, lambda n: special.roots_jacobi(n, b - 1, a - 1),
                  lambda n, t: special.eval_jacobi(n, b - 1, a - 1, t), squared_norm)


FAMILIES: dict[str, Callable[..., Family]] = {
    "normal": hermite,
    "uniform": legendre,
    "exponential": lambda rate: laguerre(1, 1 / rate),
    "gamma": laguerre,
    "beta": jacobi,
}


def over_root(value: float, square: Fraction) -> float:
    """value / sqrt(square), also where the square is beyond the range of doubles."""
    half = (square.numerator.bit_length() - square.denominator.bit_length()) // 2
    return math.ldexp(value / math.sqrt(square / Fraction(4) ** half), -half)


def answer(query: dict[str, Any]) -> Optional[float]:
    """The number that the query names, or None where SciPy has no function for it."""
    if query["family"] not in FAMILIES or query["quantity"] not in ("value", "node", "weight"):
        return None
    family = FAMILIES[query["family"]](**query["parameters"])
    n = query["degree"]
    with np.errstate(all="ignore"):
        if query["quantity"] == "value":
            value = family.classical(n, (query["x"] - family.shift) / family.scale)
            return over_root(family.leading_sign**n * float(value), family.squared_norm(n))
        nodes, weights = family.roots(n)
        if query["quantity"] == "node":
            return float(family.shift + family.scale * nodes[query["index"]])
        return float(weights[query["index"]] / weights.sum())


if __name__ == "__main__":
    for line in sys.stdin:
        try:
            number = answer(json.loads(line))
            print("unsupported" if number is None else repr(number), flush=True)
        except (ValueError, ArithmeticError):
            print("refused", flush=True)
