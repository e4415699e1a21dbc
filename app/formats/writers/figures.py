"""The figure of a subject, and the steps that get one of Beamer's overlays each."""

from ...drawing.dot_figure import DotFigures
from ...drawing.figure import Figure
from ...drawing.link import ViewLink
from ...drawing.scene import RunProgress, Scene
from ...drawing.tree_figure import TreeFigures
from ...messages import Refusal, _, grouped
from ...search.problem import N
from .subject import Subject

MOST_OVERLAYS = 100


def painter_of(scene: Scene[N], link: ViewLink) -> TreeFigures[N] | DotFigures[N]:
    tree, words = scene.progress.run.own_tree(), scene.words
    if link.dots or link.is_by_bound:
        untold = () if link.ask == "next" else scene.untold
        return DotFigures(scene.layout, tree, words, link.is_by_bound, untold)
    return TreeFigures(scene.layout, tree, words)


def tree_figure(subject: Subject[N], limit: int) -> Figure:
    scene = subject.scene(limit, subject.link.at)
    return painter_of(scene, subject.link).of(scene)


def moments(subject: Subject[N], nodes: list[N]) -> list[RunProgress[N]]:
    """The steps so far that take these nodes. Steps inside a fold get no overlay of their own."""
    run, now = subject.run, subject.progress.step
    run.check_playable(1)
    if not (last := now or run.playable):  # a run by hand, before its first move
        return [subject.progress]
    steps = {step for node in nodes if (step := run.tree.step_of(node)) and step <= last}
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
    return [subject.progress if step == now else RunProgress(run, step) for step in sorted(steps)]
