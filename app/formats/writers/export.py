"""From a run and a page's link to a picture or a file of data.

A new format is a function here and a line in ``FORMATS``.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, Protocol

import networkx as nx

from ...drawing.figure import Figure
from ...drawing.folding import Folding
from ...drawing.link import PARAMETERS, ViewLink
from ...drawing.scene import RunProgress
from ...drawing.tree import TreeDrawing
from ...search.levels import Array
from ...search.problem import N
from ...search.settings import Setting
from ...search.tree import Tree
from . import graphs, records, svg, tikz
from .bak import NO_PROOF, bak
from .comparison import Comparison, setting_name
from .figures import tree_figure
from .slides import SlideFigure, overlays
from .subject import Subject

_NOT_OF_A_PAGE = {"format", *(one.name for one in PARAMETERS if not one.is_of_page)}


class File(NamedTuple):
    name: str  # never holds a user's text
    content: bytes


class SideFigure(SlideFigure[N], Protocol[N]):
    """A problem's figure beside the tree."""

    @property
    def name(self) -> str:
        """The word for it in a file's name."""

    def in_file(self, subject: Subject[N]) -> Figure: ...

    def graph(self, subject: Subject[N]) -> nx.DiGraph[str]: ...


class ExportedKind(Protocol):
    """What an export asks of a kind of problem."""

    is_finished: bool

    def whole_menu(self) -> list[Setting]: ...

    def named_figure(self, run: Any, name: str) -> SideFigure[Any]: ...

    def lit(self, run: Any, light: str) -> Array | None: ...

    def saved(self, run: Any) -> bytes | None: ...


class Contents(NamedTuple):
    """All that a file of one run can be made from."""

    subject: Subject[Any]
    side: SideFigure[Any] | None  # in place of the tree
    query: Mapping[str, str]  # the page's link
    kind: ExportedKind

    @property
    def name(self) -> str:
        return self.side.name if self.side else "tree"

    def graph(self) -> nx.DiGraph[str]:
        if self.side:
            return self.side.graph(self.subject)
        return graphs.scene_graph(self.subject.scene(graphs.MOST_NODES))


class PictureFormat(NamedTuple):
    extension: str
    media_type: str
    write: Callable[[list[Figure]], str]
    most_nodes: int
    most_dots: int
    has_overlays: bool = False

    def of(self, contents: Contents | Comparison, link: ViewLink) -> File:
        limit = self.most_dots if link.dots or link.is_by_bound else self.most_nodes
        if isinstance(contents, Comparison):
            frames, run = [contents.figure(link, limit)], contents.runs[1]
        else:
            subject, side, run = contents.subject, contents.side, contents.subject.run
            if link.overlays:
                slides = overlays(contents.kind, subject, side, limit)
                name = f"{contents.name}-n{run.words.levels}-overlays"
                return _file(name, self.extension, tikz.tikz(slides, is_slide=True))
            frames = [side.in_file(subject) if side else tree_figure(subject, limit)]
        return _file(f"{contents.name}-n{run.words.levels}", self.extension, self.write(frames))


class DataFormat(NamedTuple):
    extension: str
    media_type: str
    write: Callable[[Contents], tuple[str, str]]  # a word for the file's name, and its text
    is_of_steps: bool = False

    def of(self, contents: Contents) -> File:
        what, text = self.write(contents)
        return _file(f"{what}-n{contents.subject.words.levels}", self.extension, text)


def _file(name: str, extension: str, text: str) -> File:
    # Only JSON can still hold half a surrogate pair, and this is how JSON writes one.
    return File(f"branchcube-{name}.{extension}", text.encode(errors="backslashreplace"))


def _dot(contents: Contents) -> tuple[str, str]:
    return contents.name, graphs.dot(contents.graph(), upwards=bool(contents.side))


def _graphml(contents: Contents) -> tuple[str, str]:
    return contents.name, graphs.graphml(contents.graph())


def _json(contents: Contents) -> tuple[str, str]:
    """The link has its settings spelt out, and is unfolded where a page would fold it."""
    subject, folding = contents.subject, contents.subject.folding
    if saved := contents.kind.saved(subject.run):
        return "tree", saved.decode()
    scene = subject.scene(records.most_json_nodes(subject.words.levels))
    query = {**contents.query, **subject.run.query(), **contents.query}
    if folding.everything:
        narrowest = Folding(folding.focus, folded=folding.folded, columns=3, rows=4)
        if "all" in query or TreeDrawing(subject.tree, narrowest).nodes < len(scene.layout.nodes):
            query["all"] = "1"
    else:
        query.pop("all", None)  # to the page, "false" is as good as "1"
    return "view", records.view_json(scene, query)


def _csv(contents: Contents) -> tuple[str, str]:
    subject = contents.subject
    return "steps", records.steps_csv(subject.words, subject.steps(records.MOST_STEPS))


def _bak(contents: Contents) -> tuple[str, str]:
    subject, run = contents.subject, contents.subject.run
    steps = subject.steps(records.MOST_STEPS, with_paths=False)
    is_unproved = run.optimum is None and RunProgress(run, None).record_value is not None
    head = f"{NO_PROOF}\n" * (contents.kind.is_finished and is_unproved)
    return "steps", head + bak(run.tree, subject.words, subject.top, steps)


FORMATS: dict[str, PictureFormat | DataFormat] = {
    "svg": PictureFormat(
        "svg", "image/svg+xml", lambda frames: svg.svg(*frames), svg.MOST_NODES, svg.MOST_DOTS
    ),
    "tikz": PictureFormat("tex", "text/x-tex", tikz.tikz, tikz.MOST_NODES, tikz.MOST_NODES, True),
    "dot": DataFormat("dot", "text/vnd.graphviz", _dot),
    "graphml": DataFormat("graphml", "application/graphml+xml", _graphml),
    "json": DataFormat("json", "application/json", _json),
    "csv": DataFormat("csv", "text/csv", _csv, is_of_steps=True),
    "bak": DataFormat("bak", "text/plain", _bak, is_of_steps=True),
}


def first_side(kind: ExportedKind, page: Mapping[str, str], rival: Any) -> dict[str, str]:
    """The link to the first run of a comparison."""
    own = {name[3:]: value for name, value in page.items() if name.startswith("vs_")}
    shared = {name: value for name, value in page.items() if not name.startswith("vs_")}
    # A run's query names no book, and omits the rare settings at their defaults.
    rules = {"as_in", *(one.name for one in kind.whole_menu() if one.is_rare)}
    link = {name: value for name, value in (shared | own).items() if name not in rules}
    return {**link, **rival.query()}


def export(
    kind: ExportedKind,
    run: Any,
    format: str,
    query: Mapping[str, str],
    rival: Any = None,
    tree: Tree[Any] | None = None,
) -> File:
    """``query`` is the whole link, and ``rival`` the run of its `vs_` parameters.

    ``tree`` stands in for the run's own where it counts the focus and that does not.
    """
    link = ViewLink.of(query)
    writer = FORMATS[format.strip()]
    if rival and link.view == "tree" and isinstance(writer, PictureFormat):
        names = link.vs_name, link.name
        if not kind.is_finished:
            menu = kind.whole_menu()
            names = setting_name(menu, rival, run), setting_name(menu, run, rival)
        return writer.of(Comparison((rival, run), names, kind.is_finished), link)
    page = {name: value for name, value in query.items() if value and name not in _NOT_OF_A_PAGE}
    if rival and link.side == "A":  # any other file is of one run
        run, tree, link, page = rival, None, link.of_rival(), first_side(kind, page, rival)
    subject = Subject(run, link, tree)
    subject.lit = kind.lit(run, link.light) if link.light else None
    side = kind.named_figure(run, link.figure) if link.view == "cube" else None
    contents = Contents(subject, side, page, kind)
    return writer.of(contents, link) if isinstance(writer, PictureFormat) else writer.of(contents)
