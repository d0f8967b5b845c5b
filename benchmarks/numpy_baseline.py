"""The NumPy side of the dense benchmarks. Prints one JSON object."""

import json
import sys
import time

import numpy as np


def unit_rows(matrix: np.ndarray) -> np.ndarray:
    return matrix / np.linalg.norm(matrix, axis=1, keepdims=True)


def gfw(path: str, rank: str, shift: str, limit: str) -> dict[str, object]:
    """The paper's iteration, for a fixed time."""
    matrix = np.load(path)
    factor = unit_rows(np.random.default_rng(0).standard_normal((len(matrix), int(rank))))
    begun = time.perf_counter()
    while True:
        gradient = matrix @ factor
        spent = time.perf_counter() - begun
        if spent >= float(limit):
            return {"objective": np.vdot(gradient, factor), "seconds": {"solve": spent}}
        factor = unit_rows(gradient + float(shift) * factor)


def product(size: str, rank: str, precision: str) -> dict[str, object]:
    """The mean time of a product over five seconds, after a first one."""
    dtype = np.float32 if precision == "SINGLE" else np.float64
    random = np.random.default_rng(0)
    matrix = random.standard_normal((int(size), int(size)), dtype)
    factor = random.standard_normal((int(size), int(rank)), dtype)
    result = matrix @ factor
    count, begun = 0, time.perf_counter()
    while time.perf_counter() - begun < 5:
        np.matmul(matrix, factor, out=result)
        count += 1
    return {"seconds": (time.perf_counter() - begun) / count}


if __name__ == "__main__":
    task = {"gfw": gfw, "product": product}[sys.argv[1]]
    print(json.dumps(task(*sys.argv[2:])))
