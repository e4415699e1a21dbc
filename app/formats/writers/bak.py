"""The steps in the format of the Branch-and-bound Analysis Kit, which GrUMPy reads."""

from collections.abc import Iterable, Iterator

from ...problems.subset_sum.method import Step
from ...problems.subset_sum.node import Node, Status
from ...search.tree import Tree


def bak(tree: Tree, top: Node, steps: Iterable[tuple[int, Step]]) -> str:
    """The step's number stands for the time. The way down to ``top`` comes first, at time 0."""
    return "".join(f"{line}\n" for line in _lines(tree, top, steps))


def _lines(tree: Tree, top: Node, steps: Iterable[tuple[int, Step]]) -> Iterator[str]:
    instance, text = tree.instance, tree.instance.unit.text
    ids = {0: 0, tree.root.key: 1}

    def named(node: Node) -> str:
        direction = "RL"[node.bits & 1] if node.depth else "M"
        return f"{ids.setdefault(node.key, len(ids))} {ids[node.key >> 1]} {direction}"

    def bound(node: Node) -> str:
        return text(instance.upper_bound(node.depth, node.residual))

    def branched(time: int, node: Node) -> Iterator[str]:
        gap, free = (node.k_max or 0) - (node.k_min or 0), instance.n - node.depth
        yield f"{time} branched {named(node)} {bound(node)} {gap} {free}"
        for child in tree.children(node):
            yield f"{time} candidate {named(child)} {bound(child)}"

    above = tree.root
    for bit in top.path:
        yield from branched(0, above)
        above = tree.children(above)[bit == "0"]

    best: Node | None = None
    for time, (node, _record) in steps:
        if not node.is_leaf:
            yield from branched(time, node)
        elif node.status is Status.C1:
            yield f"{time} integer {named(node)} {text(node.weight(instance))}"
            if best is None or node.weight(instance) >= best.weight(instance):
                best = node
            else:  # GrUMPy takes the latest integer line for the incumbent, even a worse one
                yield f"{time} integer {named(best)} {text(best.weight(instance))}"
        else:
            yield f"{time} {'infeasible' if node.status is Status.C0 else 'fathomed'} {named(node)}"
