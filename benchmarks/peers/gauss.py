"""mpmath's Gauss-Hermite rule, run once, and scaled to the standard normal law."""

import sys
import time

from mpmath import mp

size, mp.dps = int(sys.argv[1]), int(sys.argv[2])
start = time.perf_counter()
nodes, weights = mp.gauss_quadrature(size, "hermite")
print(time.perf_counter() - start)
for node in nodes:
    print(node * mp.sqrt(2))
for weight in weights:
    print(weight / mp.sqrt(mp.pi))
