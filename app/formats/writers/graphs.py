"""The tree or the cube on screen as a graph, in GraphML or DOT."""

from __future__ import annotations

import io

import networkx as nx

from ...drawing.figure import Colour, plain
from ...drawing.notes import item_label, item_name, labelled, standing
from ...drawing.scene import Phase, Progress, Scene
from ...drawing.tree_figure import caption
from ...pacing import paced
from ...problems.subset_sum.antichain import lifted_vector
from ...problems.subset_sum.figures.cube_layout import CubeDrawing
from ...problems.subset_sum.instance import Instance
from .records import node_fields

MOST_NODES = 20_000
ROOT = "root"

_SOLID = {"style": "filled", "fontcolor": "white", "penwidth": "0"}
_DOT_LOOKS = {
    "branch": {"shape": "ellipse"},
    "waiting": {"shape": "ellipse", "style": "dashed"},
    "fold": {"shape": "house", "style": "filled", "fillcolor": f"#{Colour.ACCENT_WASH.value}"},
    "C0": {"shape": "box", "fillcolor": f"#{Colour.C0.value}", **_SOLID},
    "C1": {"shape": "diamond", "fillcolor": f"#{Colour.C1.value}", "margin": "0", **_SOLID},
    "B": {"shape": "hexagon", "fillcolor": f"#{Colour.EXTRA.value}", **_SOLID},
    "D": {"shape": "octagon", "fillcolor": f"#{Colour.EXTRA.value}", **_SOLID},
    "fits": {"shape": "ellipse", "style": "filled", "fillcolor": f"#{Colour.HELD.value}"},
    "heavy": {"shape": "ellipse"},
}


def scene_graph(scene: Scene) -> nx.DiGraph[str]:
    instance = scene.progress.run.instance
    graph = _graph(scene.progress, scene.layout.top.path)
    for placed, phase in scene.shown():
        node, path = placed.node, placed.node.path
        lines = [text for text, _font in caption(instance, placed)]
        if phase is Phase.WAITING:
            kind, lines = "waiting", ["?"]
        elif node.is_leaf:
            kind, lines = node.status.value, [node.status + " ★" * scene.is_starred(node), *lines]
        else:
            kind = "fold" if placed.is_folded else "branch"
            lines.insert(0, labelled(instance, node.residual))
        fields = node_fields(scene, placed, phase)
        known = {name: value for name, value in fields.items() if value is not None}
        graph.add_node(path or ROOT, **known, kind=kind, label="\n".join(lines))
        if node != scene.layout.top:
            depth, bit = node.depth - 1, node.bits & 1
            item = f"{item_label(instance, depth)} {item_name(instance, depth)}".strip()
            label = f"1\n{item}" if bit else "0"
            graph.add_edge(path[:-1] or ROOT, path, bit=bit, label=label, **_item(instance, depth))
    return graph


def subcube_graph(cube: CubeDrawing, progress: Progress) -> nx.DiGraph[str]:
    """The Hasse diagram with its arcs pointing up."""
    instance, top = progress.run.instance, cube.top
    is_lifted = top.depth + cube.dimension > instance.n
    leaves = {
        lifted_vector(instance, leaf) if is_lifted else leaf.vector(instance): leaf.status.value
        for leaf in cube.leaves
        if progress.has_taken(leaf)
    }
    graph = _graph(progress, top.path)
    for vertex, weight in paced(enumerate(cube.weight), 32):
        vector, fits = top.path + bin(vertex | 1 << cube.dimension)[3:], weight <= instance.capacity
        graph.add_node(
            vector,
            weight=instance.unit.text(weight),
            fits=fits,
            chain=cube.column[vertex],
            kind=leaves.get(vector, "fits" if fits else "heavy"),
            label=f"{vector[top.depth :]}\n{labelled(instance, weight)}",
        )
        for depth in range(top.depth, len(vector)):
            if vector[depth] == "1":
                item = _item(instance, depth) if depth < instance.n else {}
                graph.add_edge(f"{vector[:depth]}0{vector[depth + 1 :]}", vector, **item)
    return graph


def _graph(progress: Progress, top: str) -> nx.DiGraph[str]:
    instance = progress.run.instance
    return nx.DiGraph(
        label=standing(progress, top),
        capacity=instance.unit.text(instance.capacity),
        weights=" ".join(map(instance.unit.text, instance.weights)),
        names="\n".join(plain(item.name or "") for item in instance.items).rstrip("\n"),
        unit_prefix=plain(instance.unit.prefix),
        unit_suffix=plain(instance.unit.suffix),
    )


def _item(instance: Instance, depth: int) -> dict[str, str]:
    weight, _position, name = instance.items[depth]
    return {"item_weight": instance.unit.text(weight), **({"item": plain(name)} if name else {})}


def graphml(graph: nx.DiGraph[str]) -> str:
    file = io.BytesIO()
    nx.write_graphml_xml(graph, file, named_key_ids=True)
    return file.getvalue().decode()


def dot(graph: nx.DiGraph[str], upwards: bool = False) -> str:
    direction = {"rankdir": "BT"} if upwards else {"ordering": "out"}
    font = {"fontname": "Helvetica", "fontsize": "11"}
    lines = [
        f"graph {_attributes({'label': graph.graph['label'], **direction, **font})}",
        f"node {_attributes(font)}",
        f"edge {_attributes({**font, 'arrowhead': 'none', 'color': f'#{Colour.STROKE.value}'})}",
    ]
    for name, fields in paced(graph.nodes.items()):
        ring = {"peripheries": "2", "penwidth": "2"} if fields.get("selected") else {}
        looks = {"label": fields["label"], "class": fields["kind"], **_DOT_LOOKS[fields["kind"]]}
        lines.append(f"{_quoted(name)} {_attributes(looks | ring)}")
    for (start, end), fields in paced(graph.edges.items()):
        style = "dashed" if fields.get("bit") == 0 else "solid"
        looks = {"label": fields.get("label", ""), "style": style}
        lines.append(f"{_quoted(start)} -> {_quoted(end)} {_attributes(looks)}")
    return "digraph branchcube {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _attributes(values: dict[str, str]) -> str:
    return "[" + ", ".join(f"{name}={_quoted(text)}" for name, text in values.items() if text) + "]"


# Graphviz reads backslash escapes and HTML entities even in a plain label.
_DOT_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "&": "&amp;"})


def _quoted(text: str) -> str:
    return f'"{text.translate(_DOT_ESCAPES)}"'
