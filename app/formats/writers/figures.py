"""The figure of a subject, or one figure a step for Beamer's overlays."""

from ...drawing.figure import Figure
from ...drawing.scene import Progress, Scene
from ...drawing.tree_figure import TreeFigures
from ...messages import Refusal, _, grouped
from ...pacing import paced
from ...problems.subset_sum.antichain import check_antichain
from ...problems.subset_sum.figures.cube_figure import CubeFigures
from ...problems.subset_sum.figures.levels_figure import levels_figure
from ...problems.subset_sum.node import Node
from ...problems.subset_sum.run import SMALL_ITEMS
from .subject import Subject

MOST_OVERLAYS = 100
# TeX draws the whole picture again for each overlay.
_MOST_OVERLAID_DIMENSIONS = 8


def tree_frames(subject: Subject, limit: int, overlays: bool = False) -> list[Figure]:
    scene = subject.scene(limit)
    figures = TreeFigures(scene.layout)
    if not overlays:
        return [figures.of(scene)]
    nodes = [placed.node for placed in scene.layout.nodes.values()]
    return [figures.of(Scene(scene.layout, progress)) for progress in _moments(subject, nodes)]


def cube_frames(subject: Subject, overlays: bool = False) -> list[Figure]:
    cube, tree, viewpoint = subject.subcube(), subject.run.tree, subject.viewpoint
    if overlays and (cube is None or cube.dimension > _MOST_OVERLAID_DIMENSIONS):
        message = _(
            "Overlays of the cube have a limit of {limit} dimensions. Export it without overlays, "
            "or focus on a smaller subcube.",
            limit=_MOST_OVERLAID_DIMENSIONS,
        )
        raise Refusal(message, "overlays")
    if cube is None:
        return [levels_figure(subject.progress, viewpoint.lifted)]
    is_whole = subject.instance.n <= SMALL_ITEMS
    pair = check_antichain(tree, viewpoint.lifted).pair if is_whole else None
    figures = CubeFigures(tree, cube, pair)
    if not overlays:
        return [figures.of(subject.progress, subject.selected, viewpoint.vertex)]
    nodes = [cube.top]
    for node in nodes:
        nodes += () if node.is_leaf else tree.children(node)
    return [figures.of(progress) for progress in _moments(subject, nodes)]


def _moments(subject: Subject, nodes: list[Node]) -> list[Progress]:
    """The steps so far that take these nodes. Steps inside a fold get no overlay of their own."""
    run, now = subject.run, subject.viewpoint.step
    run.check_playable(1)
    last = now or run.playable
    steps = {step for node in paced(nodes, 16) if (step := run.tree.step_of(node)) and step <= last}
    if now or not steps or (run.counts and not nodes[0].depth):
        steps.add(last)
    if len(steps) > MOST_OVERLAYS:
        message = _(
            "That would be {count} overlays, and the limit is {limit}. Fold some subtrees, focus "
            "on one, or go to an earlier step.",
            count=grouped(len(steps)),
            limit=MOST_OVERLAYS,
        )
        raise Refusal(message, "overlays")
    return [Progress(run, step) for step in paced(sorted(steps), 1)]
