"""F14–F23, of fixed dimension, as in Mirjalili's code; F20 is the standard Hartmann-6."""

from functools import partial
from typing import Any

import numpy as np

from samfo.core.problem import Array, Problem, RowFunction
from samfo.problems.family import Family

_HOLE_GRID = np.array([-32.0, -16, 0, 16, 32])
_HOLE_DEPTHS = np.arange(1.0, 26).reshape(5, 5)
_KOWALIK_A = np.array(
    [0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246]
)
_KOWALIK_B = 1 / np.array([0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16])
_HARTMANN_C = np.array([1, 1.2, 3, 3.2])
_HARTMANN_3_A = np.array([[3, 10, 30], [0.1, 10, 35], [3, 10, 30], [0.1, 10, 35]])
_HARTMANN_3_P = np.array(
    [
        [0.3689, 0.117, 0.2673],
        [0.4699, 0.4387, 0.747],
        [0.1091, 0.8732, 0.5547],
        [0.03815, 0.5743, 0.8828],
    ]
)
_HARTMANN_6_A = np.array(
    [
        [10, 3, 17, 3.5, 1.7, 8],
        [0.05, 10, 17, 0.1, 8, 14],
        [3, 3.5, 1.7, 10, 17, 8],
        [17, 8, 0.05, 10, 0.1, 14],
    ]
)
_HARTMANN_6_P = np.array(
    [
        [0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886],
        [0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991],
        [0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.665],  # Mirjalili's code has 0.1415
        [0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381],
    ]
)
_SHEKEL_A = np.array(
    [
        [4, 4, 4, 4],
        [1, 1, 1, 1],
        [8, 8, 8, 8],
        [6, 6, 6, 6],
        [3, 7, 3, 7],
        [2, 9, 2, 9],
        [5, 5, 3, 3],
        [8, 1, 8, 1],
        [6, 2, 6, 2],
        [7, 3.6, 7, 3.6],
    ]
)
_SHEKEL_C = np.array([0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3, 0.7, 0.5, 0.5])


def foxholes(x: Array) -> Array:
    squares = np.square(x[:, :, None] - _HOLE_GRID)
    sixth = squares * squares * squares
    holes = 1 / (_HOLE_DEPTHS + sixth[:, 0, None, :] + sixth[:, 1, :, None])
    return 1 / (1 / 500 + holes.reshape(len(x), 25).sum(axis=1))


def kowalik(x: Array) -> Array:
    b, (x1, x2, x3, x4) = _KOWALIK_B, x.T[:, :, None]
    with np.errstate(all="ignore"):  # there are poles inside the box
        residuals = _KOWALIK_A - x1 * (b * b + b * x2) / (b * b + b * x3 + x4)
        return np.fmin(np.vecdot(residuals, residuals), np.inf)  # NaN becomes inf


def six_hump_camel(x: Array) -> Array:
    square_1, square_2 = np.square(x).T
    first = square_1 * (4 + square_1 * (square_1 / 3 - 2.1))
    return first + x[:, 0] * x[:, 1] + 4 * square_2 * (square_2 - 1)


def branin(x: Array) -> Array:
    x1, x2 = x.T
    valley = x2 - 5.1 / (4 * np.pi**2) * x1 * x1 + 5 / np.pi * x1 - 6
    return valley * valley + 10 * (1 - 1 / (8 * np.pi)) * np.cos(x1) + 10


def goldstein_price(x: Array) -> Array:
    x1, x2 = x.T
    s, w = x1 + x2, 2 * x1 - 3 * x2
    return (1 + (s + 1) ** 2 * (19 + s * (3 * s - 14))) * (30 + w * w * (18 + w * (3 * w - 16)))


def hartmann(x: Array, a: Array, p: Array) -> Array:
    return -np.vecdot(np.exp(-np.vecdot(np.square(x[:, None, :] - p), a)), _HARTMANN_C)


def shekel(x: Array, wells: int) -> Array:
    offsets = x[:, None, :] - _SHEKEL_A[:wells]
    return -(1 / (_SHEKEL_C[:wells] + np.vecdot(offsets, offsets))).sum(axis=1)


# fmt: off
_TABLE: list[tuple[str, str, RowFunction, Any, float, list[float]]] = [
    ("f14", "Shekel's foxholes", foxholes, (-65.536, 65.536), 0.998003837794,
     [-31.97833, -31.97833]),
    ("f15", "Kowalik", kowalik, (-5, 5), 0.000307485987806,
     [0.19283345, 0.19083624, 0.12311729, 0.13576599]),
    ("f16", "Six-hump camel", six_hump_camel, (-5, 5), -1.031628453490,
     [0.08984201, -0.71265640]),
    ("f17", "Branin", branin, [(-5, 10), (0, 15)], 0.397887357730, [np.pi, 2.275]),
    ("f18", "Goldstein-Price", goldstein_price, (-2, 2), 3.0, [0, -1]),
    ("f19", "Hartmann-3", partial(hartmann, a=_HARTMANN_3_A, p=_HARTMANN_3_P), (0, 1),
     -3.862782147821, [0.11461434, 0.55564885, 0.85254695]),
    ("f20", "Hartmann-6", partial(hartmann, a=_HARTMANN_6_A, p=_HARTMANN_6_P), (0, 1),
     -3.322368011416, [0.20168951, 0.15001069, 0.47687397, 0.27533243, 0.31165162, 0.65730053]),
    ("f21", "Shekel-5", partial(shekel, wells=5), (0, 10), -10.153199679058,
     [4.00003715, 4.00013328, 4.00003715, 4.00013328]),
    ("f22", "Shekel-7", partial(shekel, wells=7), (0, 10), -10.402940566819,
     [4.00057291, 4.00068936, 3.99948971, 3.99960616]),
    ("f23", "Shekel-10", partial(shekel, wells=10), (0, 10), -10.536409816692,
     [4.00074653, 4.00059293, 3.99966340, 3.99950980]),
]
# fmt: on


def build(name: str) -> Problem:
    title, objective, box, optimum, minimizer = next(row[1:] for row in _TABLE if row[0] == name)
    bounds = np.broadcast_to(box, (len(minimizer), 2)).astype(float, order="C")
    return Problem(name, objective, bounds, optimum, np.array(minimizer, float), title=title)


FAMILY = Family(names=tuple(row[0] for row in _TABLE), build=build, shown_name=str.upper)
