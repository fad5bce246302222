"""The mixture's exact recurrence, with Python's fractions."""

import math
import sys
from fractions import Fraction

from chebyshev import chebyshev
from timing import timed


def moment(order: int) -> Fraction:
    if order % 2:
        return Fraction(0)
    return math.prod(range(1, order, 2)) * (Fraction(9, 10 * 2**order) + Fraction(2**order, 10))


alpha, beta = timed(lambda: chebyshev([moment(k) for k in range(2 * int(sys.argv[1]) + 1)]))
for term in alpha + beta:
    print(f"{term.numerator:x} {term.denominator:x}")
