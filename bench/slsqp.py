"""The peer: SciPy's SLSQP from 20 starts, with exact gradients. Reads problems as JSON and prints seconds and values."""

import json
import math
import os
import sys
import time

# Idle threads would count as processor time.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from scipy.optimize import minimize

STARTS = 20


def solve(problem, random):
    Q, f, B, H, b = (np.array(problem[key], dtype=float) for key in "QfBHb")
    A, lam, delta = B.T @ B, problem["lambda"], problem["delta"]

    def objective(x):
        Qx, Ax, Hx = Q @ x, A @ x, H @ x
        xi, h = x @ Ax / 2 - lam, x @ Hx / 2 - b @ x
        # SLSQP steps outside the ellipse, where h can reach zero.
        floored = max(h, delta / 2)
        gradient = Qx - f + xi / floored * Ax
        if h == floored:
            gradient -= xi**2 / (2 * h**2) * (Hx - b)
        return x @ Qx / 2 - f @ x + xi**2 / (2 * floored), gradient

    inside = {"type": "ineq", "fun": lambda x: x @ H @ x / 2 - b @ x - delta, "jac": lambda x: H @ x - b}
    centre = np.linalg.solve(H, b)
    axes = np.linalg.inv(np.linalg.cholesky(-H)).T * np.sqrt(-b @ centre - 2 * delta)
    best = np.inf
    for _ in range(STARTS):
        u = random.normal(size=len(f))
        start = centre + axes @ u * random.random() ** (1 / len(f)) / np.linalg.norm(u)
        result = minimize(objective, start, jac=True, method="SLSQP", constraints=[inside])
        if inside["fun"](result.x) > -1e-6:
            best = min(best, result.fun)
    return best


def quadratic(form, sign=1):
    square, linear = np.array(form["square"], dtype=float), np.array(form["linear"], dtype=float)
    both = square + square.T
    return (lambda x: sign * (x @ square @ x + linear @ x + form["constant"])), (lambda x: sign * (both @ x + linear))


def solve_program(program, random):
    """The least value, under max that of the negative."""
    height, slope = quadratic(program["q"], -1 if program["sense"] == "max" else 1)
    xi, pull = quadratic(program["well"]) if program["well"] else (None, None)

    def objective(x):
        return (height(x) + xi(x) ** 2, slope(x) + 2 * xi(x) * pull(x)) if xi else (height(x), slope(x))

    constraints = []
    for one in program["constraints"]:
        fun, jac = quadratic(one["k"], -1 if one["sign"] == "<=" else 1)
        constraints.append({"type": "eq" if one["sign"] == "=" else "ineq", "fun": fun, "jac": jac})
    best = np.inf
    for _ in range(STARTS):
        result = minimize(objective, 2 * random.normal(size=program["n"]), jac=True, method="SLSQP", constraints=constraints)
        rooms = [-abs(one["fun"](result.x)) if one["type"] == "eq" else one["fun"](result.x) for one in constraints]
        if min(rooms, default=0) > -1e-6:
            best = min(best, result.fun)
    return best


def compiled(source, outside):
    """A function from the Python that bench/general.mjs writes. Outside its domain it gives `outside`."""
    function = eval("lambda x: " + source, {**vars(math), "array": np.array})

    def guarded(x):
        try:
            return function(x.tolist())
        except (ArithmeticError, ValueError):
            return outside

    return guarded


def solve_general(problem, random):
    n = problem["n"]
    objective = compiled("(%s, array(%s))" % tuple(problem["objective"]), (1e100, np.zeros(n)))
    constraints = [
        {"type": kind, "fun": compiled(value, -1e100), "jac": compiled("array(%s)" % gradient, np.zeros(n))}
        for kind, value, gradient in problem["rows"]
    ]
    best = np.inf
    for _ in range(STARTS):
        starts = (3 * random.normal(size=n) for _ in range(100))
        start = next((x for x in starts if objective(x)[0] < 1e100), np.ones(n))
        result = minimize(objective, start, jac=True, method="SLSQP", constraints=constraints)
        rooms = [-abs(one["fun"](result.x)) if one["type"] == "eq" else one["fun"](result.x) for one in constraints]
        if min(rooms, default=0) > -1e-6:
            best = min(best, result.fun)
    return best


results = []
for problem in json.load(sys.stdin):
    began, used = time.perf_counter(), time.process_time()
    method = solve_general if "rows" in problem else solve_program if "constraints" in problem else solve
    value = method(problem, np.random.default_rng(0))
    times = {"ms": 1000 * (time.perf_counter() - began), "cpu": 1000 * (time.process_time() - used)}
    results.append({**times, "value": value if np.isfinite(value) else None})
print(json.dumps(results))
