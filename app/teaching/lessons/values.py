"""The values that a lesson may ask the solver for. A name is looked up; nothing is evaluated."""

import operator
from collections.abc import Callable, Iterable
from decimal import Context, Decimal, localcontext
from math import comb
from typing import Any, TypeVar

from ...messages import Refusal, _, quoted
from ...problems.subset_sum.cube import comparable_pair
from ...search.tree import Summary
from .model import BestSubset, Path, Value, Vector
from .scope import Scope, unknown

T = TypeVar("T")

_EXACT = Context(prec=200)


def _known(value: T | None) -> T:
    if value is None:
        raise LookupError
    return value


def _amount(scope: Scope, amount: int | None) -> Decimal:
    return Decimal(scope.instance.unit.text(_known(amount)))


def _joined(scope: Scope, weights: Iterable[int], sign: str = " + ") -> str:
    return sign.join(map(scope.instance.unit.text, weights)) or "∅"


def _taken(scope: Scope, bits: str) -> list[int]:
    return [weight for weight, bit in zip(scope.instance.weights, bits, strict=False) if bit == "1"]


def _free(scope: Scope) -> tuple[int, ...]:
    return scope.instance.weights[scope.node.depth :]


def _lightest(scope: Scope) -> tuple[int, ...]:
    return _free(scope)[::-1][: _known(scope.node.k_max)]


def _greedy(scope: Scope) -> list[int]:
    taken: list[int] = []
    for weight in _free(scope):
        if sum(taken) + weight <= scope.node.residual:
            taken.append(weight)
    return taken


def _counts(scope: Scope) -> Summary:
    return _known(scope.run.counts)


def _vector(scope: Scope, path: str | None = None) -> str:
    return _known(scope.run.tree.find(scope.path if path is None else path).vector(scope.instance))


def _best(scope: Scope) -> str:
    return _vector(scope, _known(scope.run.solution).path)


def step_of(scope: Scope) -> int:
    return _known(scope.run.tree.step_of(scope.node))


def _record(scope: Scope, step: int) -> Decimal:
    return _amount(scope, next(scope.run.tree.steps(step - 1)).record if step else None)


def _relation(scope: Scope) -> str:
    one, other = int(_vector(scope), 2), int(_vector(scope, scope.other_path), 2)
    return "inside" if one & other == one else "contains" if one & other == other else "neither"


def _antichain(scope: Scope) -> str:
    tree = scope.run.tree
    vectors = [vector for leaf in tree.leaves(tree.root) if (vector := leaf.vector(tree.instance))]
    return "no" if comparable_pair(vectors) else "yes"


VALUES: dict[str, Callable[[Scope], Value]] = {
    # Of the number of items
    "n": lambda s: s.n,
    "subsets": lambda s: 1 << s.n,
    "full_nodes": lambda s: (2 << s.n) - 1,
    "middle": lambda s: s.n // 2,
    "chains": lambda s: comb(s.n, s.n // 2),
    "lifted_chains": lambda s: comb(s.n + 1, (s.n + 1) // 2),
    "bound": lambda s: s.settings.rule.bound(s.n),
    # Of the instance and its run
    "weights": lambda s: _joined(s, s.instance.weights, ", "),
    "capacity": lambda s: _amount(s, s.instance.capacity),
    "total": lambda s: _amount(s, s.instance.total),
    "optimum": lambda s: _amount(s, s.run.optimum),
    "optimum_sum": lambda s: _joined(s, _taken(s, _best(s))),
    "best_subset": lambda s: BestSubset(_best(s)),
    "nodes": lambda s: _counts(s).nodes,
    "leaves": lambda s: _counts(s).leaves,
    "c0": lambda s: _counts(s).c0,
    "c1": lambda s: _counts(s).c1,
    "antichain": _antichain,
    # Of a node
    "path": lambda s: Path(s.node.path),
    "depth": lambda s: s.node.depth,
    "step": step_of,
    "status": lambda s: s.node.status.value,
    "packed": lambda s: _amount(s, s.instance.capacity - s.node.residual),
    "packed_sum": lambda s: _joined(s, _taken(s, s.path)),
    "room": lambda s: _amount(s, s.node.residual),
    "next": lambda s: _amount(s, _free(s)[0]),
    "free": lambda s: len(_free(s)),
    "free_weights": lambda s: _joined(s, _free(s), ", "),
    "free_total": lambda s: _amount(s, sum(_free(s))),
    "below": lambda s: 1 << len(_free(s)),
    "subtree": lambda s: _known(s.run.tree.summary(s.node)).nodes,
    "greedy": lambda s: _amount(s, sum(_greedy(s))),
    "greedy_sum": lambda s: _joined(s, _greedy(s)),
    "greedy_count": lambda s: len(_greedy(s)),
    "k_min": lambda s: _known(s.node.k_min),
    "k_max": lambda s: _known(s.node.k_max),
    "gap": lambda s: _known(s.node.k_max) - _known(s.node.k_min),
    "heaviest_sum": lambda s: _joined(s, _free(s)[: _known(s.node.k_min)]),
    "lightest_sum": lambda s: _joined(s, _lightest(s)),
    "lightest": lambda s: _amount(s, sum(_lightest(s))),
    "upper": lambda s: _amount(s, s.instance.upper_bound(s.node.depth, s.node.residual)),
    "record": lambda s: _record(s, step_of(s) - 1),
    "record_after": lambda s: _record(s, step_of(s)),
    "twin": lambda s: Path(_known(s.run.tree.twin(s.node)).path),
    # Of a leaf's vector, and of those that it is mistaken for
    "vector": lambda s: Vector(_vector(s)),
    "value": lambda s: _amount(s, s.instance.weigh(_vector(s))),
    "value_sum": lambda s: _joined(s, _taken(s, _vector(s))),
    "trimmed": lambda s: _amount(s, sum(_taken(s, _vector(s))[:-1])),
    "relation": _relation,
    "with_zeros": lambda s: Vector(s.path.ljust(s.n, "0")),
    "with_ones": lambda s: Vector(s.path.ljust(s.n, "1")),
    "with_lightest": lambda s: Vector(s.path + ("1" * len(_lightest(s))).zfill(len(_free(s)))),
}

_SIGNS: dict[str, Callable[[Any, Any], Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "/": lambda left, right: round(Decimal(left) / right, 2),
    "<": lambda left, right: "yes" if left < right else "no",
    ">": lambda left, right: "yes" if left > right else "no",
    "=": lambda left, right: "yes" if left == right else "no",
    "vs": lambda left, right: "less" if left < right else "more" if left > right else "equal",
}
_WORDS = (
    ("yes", "no"),
    ("less", "equal", "more"),
    ("inside", "contains", "neither"),
    ("branch", "C0", "C1", "B", "D"),
)


def is_word(value: Value) -> bool:
    """Whether the value can be the key of an option."""
    return any(value in words for words in _WORDS)


def options_in(words: list[str]) -> dict[str, str]:
    for word in words:
        if "=" not in word:
            raise Refusal(_("{text} must have the form name=value.", text=quoted(word)))
    return {name: value for name, _sign, value in (word.partition("=") for word in words)}


def compute(text: str, scope: Scope) -> Value:
    """``nodes rule=none``, or two such terms with one sign between them."""
    words = text.split()
    place = next((place for place, word in enumerate(words) if word in _SIGNS), None)
    if place is None:
        return _term(words, scope)
    left, right = _term(words[:place], scope), _term(words[place + 1 :], scope)
    if isinstance(left, str) or isinstance(right, str):
        if words[place] != "=":
            raise Refusal(_("{text} needs a number on each side.", text=quoted(text)))
    elif words[place] == "/" and not right:
        raise Refusal(_("{text} divides by zero.", text=quoted(text)))
    with localcontext(_EXACT):
        return _SIGNS[words[place]](left, right)


def _term(words: list[str], scope: Scope) -> Value:
    name, *options = words or [""]
    if name.isdecimal() and len(name) <= 30 and not options:
        return int(name)
    if is_word(name) and not options:
        return name
    if name not in VALUES:
        raise unknown(name, ", ".join(VALUES))
    try:
        return VALUES[name](scope.changed(options_in(options)))
    except LookupError:
        message = _(
            "This node has no {name}. Change the instance, or choose another node.",
            name=quoted(name),
        )
        raise Refusal(message) from None
