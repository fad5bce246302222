"""Recomputes the vectors of low degree in mpmath, from definitions and by other methods than vwk's.

Moments come from densities and masses, polynomials from the Cholesky factor of the Hankel matrix,
and Gauss rules from mpmath's eigensolver. Every digit, and every bit of the double, must agree.
"""

import itertools
import json
import re
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any, Callable, Iterable

import pytest
from mpmath import mp, mpf

mp.dps = 160
VECTORS = Path(__file__).parent.parent / "vectors"
HIGHEST_DEGREE = 8
ZERO = mpf(10) ** -60


class Law:
    """A law known by its moments, with the arithmetic of vwk's law language."""

    def __init__(self, moment: Callable[[int], Any]) -> None:
        self.moment = lru_cache(maxsize=None)(moment)

    def __rmul__(self, factor: Any) -> "Law":
        return Law(lambda k: mpf(factor) ** k * self.moment(k))

    def __neg__(self) -> "Law":
        return self.__rmul__(-1)

    def __sub__(self, shift: Any) -> "Law":
        return Law(lambda k: mp.fsum(mp.binomial(k, j) * self.moment(j) * (-shift) ** (k - j)
                                     for j in range(k + 1)))

    def standardized(self) -> "Law":
        centered = self - self.moment(1)
        return centered.__rmul__(1 / mp.sqrt(centered.moment(2)))


def masses(pairs: Iterable[tuple[Any, Any]]) -> Law:
    listed = list(pairs)
    total = mp.fsum(mass for _, mass in listed)
    return Law(lambda k: mp.fsum(mass * mpf(x) ** k for x, mass in listed) / total)


def up_to(last: Any, mass: Callable[[int], Any]) -> Law:
    return masses((k, mass(k)) for k in range(int(last) + 1))


def symmetric(even: Callable[[int], Any], mean: Any, scale: Any) -> Law:
    return Law(lambda k: 0 if k % 2 else even(k) * mpf(scale) ** k) - (-mean)


def negbinomial(r: Any, p: Any) -> Law:
    odds = (1 - p) / p
    return Law(lambda k: mp.fsum(mp.stirling2(k, j) * mp.rf(r, j) * odds**j for j in range(k + 1)))


LAWS: dict[str, Any] = {
    "normal": lambda mean, sd: symmetric(lambda k: mp.fac2(k - 1), mean, sd),
    "exponential": lambda rate: Law(lambda k: mp.factorial(k) / rate**k),
    "gamma": lambda a, scale: Law(lambda k: mp.gamma(a + k) / mp.gamma(a) * scale**k),
    "uniform": lambda a, b: Law(lambda k: (b ** (k + 1) - a ** (k + 1)) / (k + 1) / (b - a)),
    "beta": lambda a, b: Law(lambda k: mp.beta(a + k, b) / mp.beta(a, b)),
    "binomial": lambda n, p: up_to(n, lambda k: mp.binomial(n, k) * (p / (1 - p)) ** k),
    "bernoulli": lambda p: masses([(0, 1 - p), (1, p)]),
    "poisson": lambda rate: Law(lambda k: mp.bell(k, rate)),
    "negbinomial": negbinomial,
    "betabinomial": lambda n, a, b: up_to(
        n, lambda k: mp.binomial(n, k) * mp.beta(k + a, n - k + b)),
    "hypergeometric": lambda total, good, n: up_to(
        n, lambda k: mp.binomial(good, k) * mp.binomial(total - good, n - k)),
    "laplace": lambda mean, scale: symmetric(mp.factorial, mean, scale),
    "student": lambda df: symmetric(
        lambda k: mp.beta(mpf(k + 1) / 2, (df - k) / 2) / mp.beta(0.5, df / 2), 0, mp.sqrt(df)),
    "lognormal": lambda mu, sigma: Law(lambda k: mp.exp(k * mu + (k * sigma) ** 2 / 2)),
    "discrete": lambda *points: masses((x, 1) for x in points),
    "weighted": lambda *flat: masses(zip(flat[::2], flat[1::2])),
    "mixture": lambda *flat: Law(
        lambda k: mp.fsum(w * law.moment(k) for w, law in zip(flat[::2], flat[1::2]))),
    "moments": lambda *given: Law(lambda k: given[k]),
    "centered": lambda law: law - law.moment(1),
    "standardized": Law.standardized,
    "sqrt": mp.sqrt,
    "mpf": mpf,
}


@lru_cache(maxsize=None)
def read(text: str) -> Any:
    """A law or an exact value of the vectors, which is a Python expression but for its colons."""
    python = re.sub(r"^discrete(?=.*:)", "weighted", text).replace(":", ",")
    return eval(re.sub(r"\d+", r"mpf('\g<0>')", python), {"__builtins__": {}}, LAWS)


@lru_cache(maxsize=None)
def polynomial(law: Law, degree: int) -> list[Any]:
    """The coefficients of psi: the last row of the inverse of the Hankel matrix's factor."""
    size = degree + 1
    factor = mp.cholesky(mp.matrix([[law.moment(i + j) for j in range(size)] for i in range(size)]))
    row = [mpf(0)] * degree + [1 / factor[degree, degree]]
    for j in reversed(range(degree)):
        row[j] = -mp.fsum(row[i] * factor[i, j] for i in range(j + 1, size)) / factor[j, j]
    return row


def inner(law: Law, left: list[Any], right: list[Any]) -> Any:
    return mp.fsum(a * b * law.moment(i + j)
                   for i, a in enumerate(left) for j, b in enumerate(right))


def alpha(law: Law, k: int) -> Any:
    return inner(law, [0] + polynomial(law, k), polynomial(law, k))


def beta(law: Law, k: int) -> Any:
    return (polynomial(law, k - 1)[-1] / polynomial(law, k)[-1]) ** 2 if k else mpf(1)


@lru_cache(maxsize=None)
def rule(law: Law, size: int) -> list[tuple[Any, Any]]:
    jacobi = mp.diag([alpha(law, k) for k in range(size)])
    for k in range(1, size):
        jacobi[k, k - 1] = jacobi[k - 1, k] = mp.sqrt(beta(law, k))
    nodes, vectors = mp.eigsy(jacobi)
    return sorted((nodes[i], vectors[0, i] ** 2) for i in range(size))


def penalty(law: Law, case: dict[str, Any]) -> Any:
    """Each Gaussian polynomial is correlated with the signal on its own, and the parts summed."""
    degree, signal = case["degree"], mp.matrix(case["signal"])
    mean = law.moment(1)
    gaussian = LAWS["normal"](mean, mp.sqrt(law.moment(2) - mean**2))
    indices = sorted((index for index in itertools.product(range(degree + 1), repeat=case["memory"])
                      if sum(index) <= degree), key=lambda index: (-sum(index), index), reverse=True)
    estimate = mp.zeros(len(indices), 1)
    for outer in indices:
        wiener = mp.matrix([mp.fprod(inner(law, polynomial(gaussian, k), polynomial(law, j))
                                     for k, j in zip(outer, index)) for index in indices])
        norm = 1 if case["estimator"] == "fixed-norm" else mp.fdot(wiener, wiener)
        estimate += wiener * mp.fdot(wiener, signal) / norm
    return mp.norm(estimate - signal) ** 2


QUANTITIES: dict[str, Callable[[Law, dict[str, Any]], Any]] = {
    "moment": lambda law, case: mpf(law.moment(case["degree"])),
    "alpha": lambda law, case: alpha(law, case["degree"]),
    "beta": lambda law, case: beta(law, case["degree"]),
    "coefficient": lambda law, case: polynomial(law, case["degree"])[case["index"]],
    "value": lambda law, case: mp.fsum(
        c * mpf(case["x"]) ** j for j, c in enumerate(polynomial(law, case["degree"]))),
    "node": lambda law, case: rule(law, case["degree"])[case["index"]][0],
    "weight": lambda law, case: rule(law, case["degree"])[case["index"]][1],
    "penalty": penalty,
}


def assert_agrees(value: Any, case: dict[str, Any]) -> None:
    if case["decimal"] == "0":
        assert abs(value) < ZERO * max(1, mpf(case["scale"])), case["id"]
        return
    # Cut to 70 digits, a value that is a rounding tie becomes exactly that tie again.
    near = Fraction(mp.nstr(value, 70))
    unit = Fraction(10) ** (int(mp.floor(mp.log10(abs(mpf(case["decimal"]))) + ZERO)) - 19)
    assert round(near / unit) * unit == Fraction(case["decimal"]), case["id"]
    assert float(near) == case["double"] == float.fromhex(case["hex"]), case["id"]


@pytest.mark.parametrize("name", sorted(path.stem for path in VECTORS.glob("*.csv")))
def test_mpmath_finds_the_same_digits(name: str) -> None:
    checked = 0
    for group in json.loads((VECTORS / f"{name}.json").read_text(encoding="utf-8"))["groups"]:
        for case in group["cases"]:
            if case["result"] == "valid" and case["degree"] <= HIGHEST_DEGREE:
                assert_agrees(QUANTITIES[group["quantity"]](read(group["law"]), case), case)
                if "exact" in case:
                    assert_agrees(read(case["exact"]), case)
                checked += 1
    assert checked > 50
