"""From a run and the explorer's link to a file in any format."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple, TypeVar

from ...drawing.folding import Folding
from ...drawing.scene import Scene
from ...drawing.tree import draw_tree
from ...messages import Refusal, _, quoted
from ...problems.subset_sum.run import SMALL_ITEMS
from . import graphs, records, svg, tikz
from .bak import bak
from .figures import cube_frames, tree_frames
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


Choice = TypeVar("Choice", Format, View)


def chosen(choices: type[Choice], name: str, field: str) -> Choice:
    if name in list(choices):
        return choices(name)
    message = _(
        "{name} is not a known value of “{field}”. Choose from: {choices}.",
        name=quoted(name),
        field=field,
        choices=", ".join(choices),
    )
    raise Refusal(message, field)


def export(
    subject: Subject,
    format: Format,
    view: View = View.TREE,
    *,
    overlays: bool = False,
    link: Mapping[str, str],
) -> File:
    """``link`` is the explorer's query for the subject, which JSON keeps."""
    if overlays and format is not Format.TIKZ:
        raise Refusal(_("Only TikZ has overlays. Choose it, or leave them out."), "overlays")
    what = view.value
    match format:
        case Format.SVG if view is View.TREE:
            text = svg.svg(*tree_frames(subject, svg.MOST_NODES))
        case Format.SVG:
            text = svg.svg(*cube_frames(subject))
        case Format.TIKZ if view is View.TREE:
            text = tikz.tikz(tree_frames(subject, tikz.MOST_NODES, overlays))
        case Format.TIKZ:
            text = tikz.tikz(cube_frames(subject, overlays))
        case Format.DOT | Format.GRAPHML:
            text = _graph(subject, format, view)
        case Format.JSON:
            scene = subject.scene(records.most_json_nodes(subject.instance))
            what, text = "view", records.view_json(scene, _whole_link(subject, scene, link))
        case Format.CSV:
            steps = subject.steps(records.MOST_STEPS)
            what, text = "steps", records.steps_csv(subject.instance, steps)
        case Format.BAK:
            steps = subject.steps(records.MOST_STEPS)
            what, text = "steps", bak(subject.run.tree, subject.top, steps)
    name = f"branchcube-{what}-n{subject.instance.n}{'-overlays' * overlays}.{format.extension}"
    # Only JSON can still hold half a surrogate pair, and this is how JSON writes one.
    return File(name, text.encode(errors="backslashreplace"))


def _graph(subject: Subject, format: Format, view: View) -> str:
    if view is View.TREE:
        graph = graphs.scene_graph(subject.scene(graphs.MOST_NODES))
    elif cube := subject.subcube():
        graph = graphs.subcube_graph(cube, subject.progress)
    else:
        message = _(
            "The cube as a graph has a limit of {limit} free items. Focus on a deeper node.",
            limit=SMALL_ITEMS,
        )
        raise Refusal(message, "focus")
    return graphs.dot(graph, view is View.CUBE) if format is Format.DOT else graphs.graphml(graph)


def _whole_link(subject: Subject, scene: Scene, link: Mapping[str, str]) -> dict[str, str]:
    """The link with its settings spelt out, and unfolded where a page would fold it."""
    rule, order, extras = subject.run.settings
    query = {"weights": link["weights"], "capacity": link["capacity"]}
    query |= {"rule": rule.value, "order": order.value, "extra": ",".join(sorted(extras))}
    query |= {name: value for name, value in link.items() if value}
    folding = subject.viewpoint.folding
    if folding.everything:
        narrowest = Folding(folding.focus, folded=folding.folded, columns=3, rows=4)
        if "all" in query or draw_tree(subject.tree, narrowest).nodes < len(scene.layout.nodes):
            query["all"] = "1"
    else:
        query.pop("all", None)  # to the page, "false" is as good as "1"
    return query
