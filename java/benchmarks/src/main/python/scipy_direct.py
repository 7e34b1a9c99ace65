"""Usage: scipy_direct.py bare|direct|direct-l N EVALUATIONS. Prints the seconds per evaluation."""
import sys
import time

import numpy as np
from scipy.optimize import direct

SECONDS = 2  # As for NLopt. The cost grows with the run, so a cap only flatters it.
OVER = -1e30  # No exception can pass through direct, so this value stops it.


def main(what, n, evaluations):
    calls = 0
    start = time.perf_counter()

    def rastrigin(x):
        nonlocal calls
        calls += 1
        if calls % 1000 == 0 and time.perf_counter() - start > SECONDS:
            return OVER
        z = x - 1.2345
        return 10 * n + (z * z - 10 * np.cos(2 * np.pi * z)).sum()

    if what == "bare":
        point = np.linspace(-5, 5, n)
        while calls < evaluations and rastrigin(point) > OVER:
            pass
    else:
        direct(rastrigin, [(-5.12, 5.12)] * n, maxfun=evaluations, maxiter=10**5, vol_tol=0,
               len_tol=0, f_min=OVER, locally_biased=what == "direct-l")
    print((time.perf_counter() - start) / calls)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
