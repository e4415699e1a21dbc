"""The tree and the cube as networkx graphs."""

from __future__ import annotations

import networkx as nx

from ...messages import Refusal, _, grouped
from ...search.tree import STEP_LIMIT
from .cube import symmetric_chains
from .run import Run

CUBE_GRAPH_ITEMS = 16


def tree_graph(run: Run, path: str = "") -> nx.DiGraph[str]:
    """The branching tree, or the subtree at ``path``, with paths for nodes.

    Nodes carry ``status``, ``residual``, ``k_min``, ``k_max`` and ``vector``, the residual in the
    solver's integer unit; arcs carry ``bit``.

    >>> import branchcube
    >>> graph = branchcube.tree_graph(branchcube.solve([9, 8, 7, 4, 3], 14))
    >>> len(graph), graph.nodes["00"]["vector"]
    (11, '00111')
    """
    tree = run.own_tree()
    top = tree.find(path)
    summary = tree.summary(top)
    if summary is None or summary.nodes > STEP_LIMIT:
        message = _(
            "A graph holds at most {limit} nodes. Give the path of a smaller subtree.",
            limit=grouped(STEP_LIMIT),
        )
        raise Refusal(message, "path")
    graph: nx.DiGraph[str] = nx.DiGraph()
    stack = [top]
    while stack:
        node = stack.pop()
        graph.add_node(
            node.path,
            status=node.status.value,
            residual=node.residual,
            k_min=node.k_min,
            k_max=node.k_max,
            vector=node.vector(run.instance),
        )
        if node is not top:
            graph.add_edge(node.path[:-1], node.path, bit=node.bits & 1)
        if not node.is_leaf:
            stack += reversed(tree.children(node))
    return graph


def cube_graph(run: Run) -> nx.DiGraph[str]:
    """The Hasse diagram of the Boolean cube, with vectors for nodes and arcs pointing up.

    Nodes carry ``weight``, ``fits``, ``chain`` (the index of their symmetric chain) and ``leaf``
    ("C0" or "C1" for a leaf's vector, else None).

    >>> import branchcube
    >>> cube = branchcube.cube_graph(branchcube.solve([9, 8, 7, 4, 3], 14))
    >>> sorted(vector for vector, leaf in cube.nodes(data="leaf") if leaf == "C1")
    ['00111', '01010', '10010']
    """
    instance, tree = run.instance, run.own_tree()
    n = instance.n
    if n > CUBE_GRAPH_ITEMS:
        message = _(
            "The cube is built as a graph for at most {limit} items. Use fewer.",
            limit=CUBE_GRAPH_ITEMS,
        )
        raise Refusal(message, "weights")
    leaves = {leaf.vector(instance): leaf.status.value for leaf in tree.leaves(tree.root)}
    graph: nx.DiGraph[str] = nx.DiGraph()
    for index, chain in enumerate(symmetric_chains(n)):
        for vector in (f"{vertex:0{n}b}" for vertex in chain):
            weight = instance.weigh(vector)
            fits = weight <= instance.capacity
            graph.add_node(vector, weight=weight, fits=fits, chain=index, leaf=leaves.get(vector))
            zeros = (place for place, bit in enumerate(vector) if bit == "0")
            graph.add_edges_from((vector, f"{vector[:i]}1{vector[i + 1 :]}") for i in zeros)
    return graph
