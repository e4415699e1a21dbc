"""What is on screen as a graph, in GraphML or DOT."""

from __future__ import annotations

import io

import networkx as nx

from ...drawing.captions import caption
from ...drawing.figure import Colour
from ...drawing.notes import standing
from ...drawing.scene import RunProgress, Scene
from ...drawing.wordings import with_common
from ...pacing import paced
from ...search.paths import ROOT, parent_of
from ...search.problem import N
from .records import node_fields

MOST_NODES = 20_000

_SOLID = {"style": "filled", "fontcolor": "white", "penwidth": "0"}
_DOT_LOOKS = {
    "branch": {"shape": "ellipse"},
    "waiting": {"shape": "ellipse", "style": "dashed"},
    "fold": {"shape": "house", "style": "filled", "fillcolor": Colour.ACCENT_WASH.light},
    "C0": {"shape": "box", "fillcolor": Colour.C0.light, **_SOLID},
    "C1": {"shape": "diamond", "fillcolor": Colour.C1.light, "margin": "0", **_SOLID},
    "B": {"shape": "hexagon", "fillcolor": Colour.EXTRA.light, **_SOLID},
    "D": {"shape": "octagon", "fillcolor": Colour.EXTRA.light, **_SOLID},
    "cut": {"shape": "invtrapezium", "fillcolor": Colour.MUTED.light, **_SOLID},
    "fits": {"shape": "ellipse", "style": "filled", "fillcolor": Colour.HELD.light},
    "heavy": {"shape": "ellipse"},
}


def scene_graph(scene: Scene[N]) -> nx.DiGraph[str]:
    words, graph = scene.words, empty_graph(scene.progress, scene.layout.top.path)
    kinds = with_common(words.kinds)
    for placed, phase in scene.shown():
        node, path, kind = placed.node, placed.node.path, placed.kind(phase)
        is_waiting = kind == "waiting"
        mark, *lines = kinds[kind if is_waiting else node.status].marked(words.facts(node))
        below = [] if is_waiting else caption(words, placed)
        is_secret = scene.progress.is_hidden and scene.is_unfinished(placed)
        lines += [text for text, _font in below[: 1 if is_secret else None]]
        star = " ★" * (not (is_waiting or placed.is_folded) and scene.is_starred(node))
        fields = node_fields(scene, placed, phase)
        known = {name: value for name, value in fields.items() if value is not None}
        graph.add_node(
            path or ROOT, **known, kind=kind, label="\n".join(filter(None, [mark + star, *lines]))
        )
        if node is not scene.layout.top:
            level = "" if node.place else " ".join(words.level(node.depth - 1)).strip()
            bit = {"bit": int(path[-1])} if scene.layout.drawing.tree.is_binary else {}
            label = f"{words.arc(node)}\n{level}".strip()
            graph.add_edge(
                parent_of(path) or ROOT, path, **bit, label=label, **words.arc_data(node)
            )
    return graph


def empty_graph(progress: RunProgress[N], top: str) -> nx.DiGraph[str]:
    label = "\n".join([standing(progress, top), *progress.run.words.warnings()])
    graph: nx.DiGraph[str] = nx.DiGraph(label=label)
    graph.graph |= progress.run.words.instance_data()
    return graph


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
        f"edge {_attributes({**font, 'arrowhead': 'none', 'color': Colour.STROKE.light})}",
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
