"""What a picture keeps back while the class is asked, as static/js/explorer/asking.js does."""

from collections.abc import Collection, Iterable
from copy import copy

from ..search.paths import parent_of
from ..search.problem import N, Status
from .link import ViewLink
from .panel import Panel
from .scene import DrawnRun, Layout, Phase, RunProgress, Scene
from .wordings import with_common
from .words import Words


def progress_of(run: DrawnRun[N], link: ViewLink) -> RunProgress[N]:
    """While the next node is asked for, the run stands at the step before."""
    # As on a page, a run by hand has no step to go to before its first move.
    step = link.step if run.playable else None
    if not (step and link.hide and link.ask == "next"):
        return RunProgress(run, step, link.hide)
    now = RunProgress(run, step)
    listed = run.tree.moment(step - 1, 1).waiting if step > 1 else ()
    is_choice = now.current is not None and now.current.path in [node.path for node in listed]
    return RunProgress(run, step - is_choice)


def asked_in(panel: Panel, progress: RunProgress[N], link: ViewLink) -> Panel:
    """Where bounds are asked for, a node on the list tells nothing, as in an exercise."""
    if link.ask != "bound" or not progress.step:
        return panel
    return panel._replace(exercise="unworked" if progress.is_hidden else "worked")


def grown(scene: Scene[N], link: ViewLink) -> Scene[N]:
    """Only the nodes so far, with no room left for those to come."""
    layout, progress = scene.layout, scene.progress
    own = None if link.selected is None else layout.all.get(link.selected)
    is_past = own and not progress.is_hidden and progress.has_taken(own.node)
    scene = Scene(layout, progress, link.selected if is_past else None)
    phases = {placed.node.path: phase for placed, phase in scene.shown()}
    all_nodes = [placed.node for placed in layout.all.values()]
    layout.change(lambda one: one if one.node.path in phases else None)
    layout.change(lambda one: one._replace(summary=None) if scene.is_unfinished(one) else one)
    if not layout.is_cropped:
        _close_up(layout)
    scene.untold = {path for path, phase in phases.items() if phase is Phase.WAITING}
    if (told := told_on_the_list(scene.words, all_nodes, link.ask)) is not None:
        scene.words = _veiled(scene.words, scene.untold, told)
    return scene


def has_bounds(words: Words[N]) -> bool:
    """Whether a node on the list has a bound to show, and so to ask for."""
    return "{bound}" in with_common(words.kinds)["waiting"].inside


def told_on_the_list(words: Words[N], nodes: Iterable[N], ask: str) -> Collection[str] | None:
    """The facts that a waiting node keeps under this question, or None for all."""
    if ask in ("", "next") or not has_bounds(words):
        return None
    if ask == "bound":
        return {"badge"}
    # An infeasible node would stand out by what it lacks, so the others lack that too.
    return next((words.facts(node).keys() for node in nodes if node.status is Status.C0), None)


def only(names: Collection[str], facts: dict[str, str]) -> dict[str, str]:
    return {"at_most": "?", "bound": "?"} | {name: facts[name] for name in facts if name in names}


def _close_up(layout: Layout[N]) -> None:
    """A column for each end, and each parent midway over its children."""
    children: dict[str, list[str]] = {path: [] for path in layout.all}
    for path in list(layout.all)[1:]:
        children[parent_of(path)].append(path)
    places: dict[str, float] = {}
    stack = [layout.top.path]
    while stack:
        path = stack.pop()
        stack += reversed(children[path])
        if not children[path]:
            places[path] = len(places)
    layout.left, layout.right = -0.5, len(places) - 0.5
    for path, below in reversed(children.items()):
        if below:
            places[path] = (places[below[0]] + places[below[-1]]) / 2
    layout.change(lambda one: one._replace(x=places[one.node.path]))


def _veiled(words: Words[N], paths: Collection[str], told: Collection[str]) -> Words[N]:
    def facts(node: N) -> dict[str, str]:
        return only(told, words.facts(node)) if node.path in paths else words.facts(node)

    blind = copy(words)
    blind.facts = facts  # type: ignore[method-assign]
    return blind
