"""The method as its definition states it, slowly, sharing no code with the product."""

from dataclasses import dataclass
from itertools import product


@dataclass(frozen=True)
class NaiveStep:
    path: str
    status: str
    residual: int
    k_min: int | None
    k_max: int | None
    vector: str | None
    record: int | None
    record_path: str | None
    waiting: tuple[str, ...]
    """The list after the step, in the order in which it would be emptied."""


def weight_of(weights, bits):
    return sum(weight for weight, bit in zip(weights, bits, strict=False) if bit == "1")


def bit_strings(length):
    return ["".join(bits) for bits in product("01", repeat=length)]


def is_inside(small, large):
    return all(a <= b for a, b in zip(small, large, strict=True))


def brute_force(weights, capacity, path=""):
    """The best total among the vectors that begin with `path`; None if none of them fits."""
    totals = [weight_of(weights, path + rest) for rest in bit_strings(len(weights) - len(path))]
    return max((total for total in totals if total <= capacity), default=None)


def how_many_fit(items, residual):
    return max(k for k in range(len(items) + 1) if sum(items[:k]) <= residual)


def naive_run(weights, capacity, rule="cardinality", order="depth", extras=()):
    weights = sorted(weights, reverse=True)
    n = len(weights)

    def upper(path):
        packed = weight_of(weights, path)
        return packed + min(capacity - packed, sum(weights[len(path) :]))

    def taking_order(oldest_first):
        if order == "breadth":
            return list(oldest_first)
        if order == "best":
            return sorted(oldest_first, key=upper)[::-1]  # stable, so the newest of equals leads
        return list(reversed(oldest_first))

    steps, split, waiting = [], set(), [""]
    record = record_path = None
    while waiting:
        path = taking_order(waiting)[0]
        waiting.remove(path)
        free = weights[len(path) :]
        residual = capacity - weight_of(weights, path)
        k_min = k_max = vector = None
        if residual >= 0:
            k_min, k_max = how_many_fit(free, residual), how_many_fit(free[::-1], residual)
        positive = {"cardinality": k_min == k_max, "all-fit": k_min == len(free), "none": not free}

        if residual < 0:
            status, vector = "C0", path.ljust(n, "0")
        elif positive[rule]:
            status, vector = "C1", (path + "1" * k_min).ljust(n, "0")
            if record is None or weight_of(weights, vector) > record:
                record, record_path = weight_of(weights, vector), path
        elif "record" in extras and record is not None and upper(path) <= record:
            status = "B"
        elif "dominance" in extras and (len(path), residual) in split:
            status = "D"
        else:
            status = "branch"
            split.add((len(path), residual))
            waiting += [path + bit for bit in ("01" if order in ("depth", "best") else "10")]

        listed = tuple(taking_order(waiting))
        steps.append(
            NaiveStep(path, status, residual, k_min, k_max, vector, record, record_path, listed)
        )
    return steps
