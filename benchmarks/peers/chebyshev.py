"""Chebyshev's algorithm, on fractions or on mpmath's numbers."""

from fractions import Fraction
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    import mpmath

Number = TypeVar("Number", Fraction, "mpmath.mpf")


def chebyshev(moments: list[Number]) -> tuple[list[Number], list[Number]]:
    """The alphas and betas that the moments determine. Entry i of row k is E[pi_k x^(k+i)]."""
    zero = moments[0] - moments[0]
    row, previous = moments, [moments[0]] + [zero] * (len(moments) + 1)
    alpha: list[Number] = []
    beta: list[Number] = []
    while row:
        beta.append(row[0] / previous[0])
        if len(row) == 1:
            break
        alpha.append(row[1] / row[0] - previous[1] / previous[0])
        a, b = alpha[-1], beta[-1]
        row, previous = [row[i] - a * row[i - 1] - b * previous[i] for i in range(2, len(row))], row
    return alpha, beta
