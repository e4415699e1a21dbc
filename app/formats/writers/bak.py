"""The steps in the format of the Branch-and-bound Analysis Kit, which GrUMPy reads."""

from collections.abc import Hashable, Iterable, Iterator
from fractions import Fraction

from ...drawing.words import Words
from ...search.loop import Step
from ...search.paths import arcs_of, place_of
from ...search.problem import Bound, N, Status
from ...search.tree import Tree


def bak(tree: Tree[N], words: Words[N], top: N, steps: Iterable[tuple[int, Step[N]]]) -> str:
    """The step's number stands for the time. The way down to ``top`` comes first, at time 0."""
    return "".join(f"{line}\n" for line in _lines(tree, words, top, steps))


def _lines(
    tree: Tree[N], words: Words[N], top: N, steps: Iterable[tuple[int, Step[N]]]
) -> Iterator[str]:
    problem = tree.problem
    ids: dict[Hashable, int] = {tree.root.key: 1}

    def number(value: Bound) -> str:
        text = words.number(value)
        return repr(float(Fraction(text))) if "/" in text else text

    def named(node: N) -> str:
        parent, side = (ids[node.parent_key], "LR"[node.place > 0]) if node.depth else (0, "M")
        return f"{ids.setdefault(node.key, len(ids) + 1)} {parent} {side}"

    def branched(time: int, node: N) -> Iterator[str]:
        bound = problem.bound(node) or 0
        distance, variables = words.branching_data(node)
        yield f"{time} branched {named(node)} {number(bound)} {distance} {variables}"
        for child in tree.children(node):
            own = problem.bound(child)
            yield f"{time} candidate {named(child)} {number(bound if own is None else own)}"

    above = tree.root
    for arc in arcs_of(top.path):
        yield from branched(0, above)
        above = tree.children(above)[place_of(arc)]

    best: tuple[int, N] | None = None
    for time, (node, _record) in steps:
        if not node.is_leaf:
            if (value := problem.offer(node)) is not None and (best is None or value > best[0]):
                best = value, node
                yield f"{time} heuristic {number(value)}"
            yield from branched(time, node)
        elif node.status is Status.C1 and (value := problem.offer(node)) is not None:
            yield f"{time} integer {named(node)} {number(value)}"
            if best is None or value >= best[0]:
                best = value, node
            else:  # GrUMPy takes the latest solution for the incumbent, even a worse one
                kind = f"integer {named(best[1])}" if best[1].is_leaf else "heuristic"
                yield f"{time} {kind} {number(best[0])}"
        else:
            yield f"{time} {'infeasible' if node.status is Status.C0 else 'fathomed'} {named(node)}"
