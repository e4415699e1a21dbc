"""From a run and the explorer's link to a file in any format."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from ...drawing.figure import Figure
from ...drawing.folding import Folding
from ...drawing.scene import Scene, Viewpoint
from ...drawing.tree import TreeDrawing
from ...messages import Refusal, _
from ...problems.subset_sum.node import Node
from ...problems.subset_sum.run import Run
from ...problems.subset_sum.tree import Tree
from . import graphs, records, svg, tikz
from .bak import bak
from .cube import CubeView, cube_frames, cube_graph
from .figures import tree_frames
from .subject import Subject


class Format(StrEnum):
    SVG = "svg"
    TIKZ = "tikz"
    DOT = "dot"
    GRAPHML = "graphml"
    JSON = "json"
    CSV = "csv"
    BAK = "bak"

    @property
    def extension(self) -> str:
        return "tex" if self is Format.TIKZ else self.value


class View(StrEnum):
    TREE = "tree"
    CUBE = "cube"


MEDIA_TYPES = {
    Format.SVG: "image/svg+xml",
    Format.TIKZ: "text/x-tex",
    Format.DOT: "text/vnd.graphviz",
    Format.GRAPHML: "application/graphml+xml",
    Format.JSON: "application/json",
    Format.CSV: "text/csv",
    Format.BAK: "text/plain",
}


class File(NamedTuple):
    name: str  # never holds a user's text
    content: bytes


def export(
    run: Run,
    viewpoint: Viewpoint,
    format: Format,
    cube: CubeView | None = None,
    *,
    tree: Tree | None = None,
    overlays: bool = False,
    link: Mapping[str, str],
) -> File:
    """The tree, or with ``cube`` the cube. ``link`` is the explorer's query, which JSON keeps."""
    subject = Subject(run, viewpoint, tree)
    if overlays and format is not Format.TIKZ:
        raise Refusal(_("Only TikZ has overlays. Choose it, or leave them out."), "overlays")
    what = View.CUBE.value if cube else View.TREE.value

    def frames(limit: int) -> list[Figure]:
        if cube:
            return cube_frames(run, subject, cube, overlays)
        return tree_frames(subject, limit, overlays)

    match format:
        case Format.SVG:
            text = svg.svg(*frames(svg.MOST_NODES))
        case Format.TIKZ:
            text = tikz.tikz(frames(tikz.MOST_NODES))
        case Format.DOT | Format.GRAPHML:
            if cube:
                graph = cube_graph(run, subject, cube)
            else:
                graph = graphs.scene_graph(subject.scene(graphs.MOST_NODES))
            text = graphs.dot(graph, bool(cube)) if format is Format.DOT else graphs.graphml(graph)
        case Format.JSON:
            scene = subject.scene(records.most_json_nodes(subject.words.levels))
            what, text = "view", records.view_json(scene, _whole_link(run, subject, scene, link))
        case Format.CSV:
            steps = subject.steps(records.MOST_STEPS)
            what, text = "steps", records.steps_csv(subject.words, steps)
        case Format.BAK:
            steps = subject.steps(records.MOST_STEPS)
            what, text = "steps", bak(run.tree, subject.words, subject.top, steps)
    name = f"branchcube-{what}-n{run.instance.n}{'-overlays' * overlays}.{format.extension}"
    # Only JSON can still hold half a surrogate pair, and this is how JSON writes one.
    return File(name, text.encode(errors="backslashreplace"))


def _whole_link(
    run: Run, subject: Subject[Node], scene: Scene[Node], link: Mapping[str, str]
) -> dict[str, str]:
    """The link with its settings spelt out, and unfolded where a page would fold it."""
    rule, order, extras = run.settings
    query = {"weights": link["weights"], "capacity": link["capacity"]}
    query |= {"rule": rule.value, "order": order.value, "extra": ",".join(sorted(extras))}
    query |= {name: value for name, value in link.items() if value}
    folding = subject.viewpoint.folding
    if folding.everything:
        narrowest = Folding(folding.focus, folded=folding.folded, columns=3, rows=4)
        if "all" in query or TreeDrawing(subject.tree, narrowest).nodes < len(scene.layout.nodes):
            query["all"] = "1"
    else:
        query.pop("all", None)  # to the page, "false" is as good as "1"
    return query
