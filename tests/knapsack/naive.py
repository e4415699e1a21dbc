"""The definitions, followed to the letter and slowly. It shares nothing with the product."""

from fractions import Fraction
from itertools import product
from math import floor


def best_value(profits, weights, capacity, fixed=()):
    """By trying every subset that agrees with `fixed`; None if none fits."""
    fixed = dict(fixed)
    choices = [[fixed[i]] if i in fixed else [0, 1] for i in range(len(profits))]
    return max(
        (
            sum(p * x for p, x in zip(profits, bits, strict=True))
            for bits in product(*choices)
            if sum(w * x for w, x in zip(weights, bits, strict=True)) <= capacity
        ),
        default=None,
    )


class Subproblem:
    def __init__(self, problem, settings, path="", fixed=()):
        self.problem, self.settings, self.path, self.fixed = problem, settings, path, dict(fixed)
        profits, weights, capacity = problem
        bound, branch, offer = settings
        value = sum(profits[i] for i, x in self.fixed.items() if x)
        room = capacity - sum(weights[i] for i, x in self.fixed.items() if x)
        self.bound = self.offer = self.item = None
        if room < 0:
            return
        self.free = given = [i for i in range(len(profits)) if i not in self.fixed]
        free = sorted(given, key=lambda i: -Fraction(profits[i], weights[i]))
        split, left, lp, greedy = None, room, Fraction(value), value
        for i in free:
            if weights[i] <= left:
                lp += profits[i] * (split is None)
                greedy, left = greedy + profits[i], left - weights[i]
            elif split is None and left:
                split, lp = i, lp + Fraction(profits[i] * left, weights[i])
        self.bound = {
            "lp": lp,
            "floor": floor(lp),
            "ratio": value + sum(room * Fraction(profits[i], weights[i]) for i in free[:1]),
            "sum": value + sum(profits[i] for i in free),
        }[bound]
        self.item = (
            split if branch == "split" else [*(given if branch == "given" else free), None][0]
        )
        offers = {"packed": value, "leaf": None, "greedy": greedy}
        self.offer = greedy if self.item is None else offers[offer]

    def halves(self, item):
        return [
            Subproblem(self.problem, self.settings, f"{self.path}{x}", {**self.fixed, item: x})
            for x in (1, 0)
        ]

    def verdict(self, record):
        """Its status, and the record after it."""
        if self.bound is None:
            return "C0", record
        if self.offer is not None:
            record = max(self.offer, record or 0)
        if self.item is None or self.offer == self.bound:
            return "C1", record
        return "B" if record is not None and self.bound <= record else "branch", record


def steps(problem, bound, branch, offer, order):
    """The node, its status, the record and the global bound, for each step."""
    waiting, record = [Subproblem(problem, (bound, branch, offer))], None
    while waiting:
        if order.startswith("best"):
            node = max(reversed(waiting), key=lambda n: (n.bound is None, n.bound or 0))
        else:
            node = waiting[0 if order == "breadth" else -1]
        waiting.remove(node)
        status, record = node.verdict(record)
        if status == "branch":
            waiting += node.halves(node.item)[:: -1 if order in ("depth", "best") else 1]
        known = [value for value in [record, *(n.bound for n in waiting)] if value is not None]
        yield node, status, record, max(known, default=None)


def fewest_nodes(problem, settings):
    """Over every way to drive the run, move by move."""
    known = {}

    def rest(waiting, record):
        key = frozenset(frozenset(node.fixed.items()) for node in waiting), record
        if key not in known:
            sizes = []
            for node in waiting:
                others = [other for other in waiting if other is not node]
                status, after = node.verdict(record)
                splits = map(node.halves, node.free) if status == "branch" else [[]]
                sizes += [1 + rest(others + halves, after) for halves in splits]
            known[key] = min(sizes, default=0)
        return known[key]

    return rest([Subproblem(problem, settings)], None)
