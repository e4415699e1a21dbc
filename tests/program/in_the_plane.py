"""Branch and bound in two variables, by trying every corner. It shares no code with the product.

A program is its sense (1 or -1), its costs, and rows a, b, c for ax + by ≤ c, over x, y ≥ 0.
"""

import re
from fractions import Fraction
from itertools import combinations, product
from math import floor
from typing import NamedTuple

_FAR = 30


class Taken(NamedTuple):
    path: str
    status: str
    point: tuple | None
    value: Fraction | None
    record: Fraction | None  # before the step


def read(lines):
    """From the objective and the constraints as a page shows them, with positive coefficients."""

    def entries(line):
        return [int(entry or 1) for entry in re.findall(r"\b(\d*)[xy]\b", line)]

    signs = [1 if "≤" in line else -1 for line in lines[1:-1]]
    rows = [
        [sign * number for number in (*entries(line), int(line.split()[-1]))]
        for sign, line in zip(signs, lines[1:-1], strict=True)
    ]
    return 1 if lines[0].startswith("max") else -1, entries(lines[0]), rows


def value_of(program, point):
    return sum(cost * x for cost, x in zip(program[1], point, strict=True))


def fits(rows, point):
    return all(a * point[0] + b * point[1] <= c for a, b, c in rows)


def solutions(program, more=()):
    return [point for point in product(range(_FAR), repeat=2) if fits([*program[2], *more], point)]


def optimum(program):
    return program[0] * max(program[0] * value_of(program, point) for point in solutions(program))


def best_corners(program, more=()):
    rows = [*program[2], *more, (-1, 0, 0), (0, -1, 0), (1, 0, _FAR), (0, 1, _FAR)]
    crossings = {
        (Fraction(c * e - b * f, a * e - b * d), Fraction(a * f - c * d, a * e - b * d))
        for (a, b, c), (d, e, f) in combinations(rows, 2)
        if a * e != b * d
    }
    worth = {one: program[0] * value_of(program, one) for one in crossings if fits(rows, one)}
    return [one for one in worth if worth[one] == max(worth.values())]


def children(point, axis):
    """The row that rounds up, and the one that rounds down."""
    below = floor(point[axis])
    return (axis - 1, -axis, -below - 1), (1 - axis, axis, below)


def steps(program):
    """Depth first, rounding up first, on the first fractional variable."""
    waiting, record = [("", [])], None
    while waiting:
        path, more = waiting.pop()
        if not (corners := best_corners(program, more)):
            yield Taken(path, "C0", None, None, record)
            continue
        (point,) = corners  # no relaxation has two optima
        value = value_of(program, point)
        beats = record is None or program[0] * value > program[0] * record
        axes = [axis for axis in (0, 1) if point[axis] % 1]
        status = "C1" if not axes else "branch" if beats else "B"
        yield Taken(path, status, point, value, record)
        if status == "C1" and beats:
            record = value
        if status == "branch":
            up, down = children(point, axes[0])
            waiting += [(path + "0", [*more, down]), (path + "1", [*more, up])]
