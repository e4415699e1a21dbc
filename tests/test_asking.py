"""While the class is asked, a picture is the same whatever the run goes on to do."""

import re

import pytest
from branchcube.drawing.figure import Layer
from branchcube.drawing.link import ViewLink
from branchcube.drawing.panel import Panel
from branchcube.drawing.tree_figure import TreeFigures
from branchcube.formats.writers.figures import painter_of
from branchcube.formats.writers.subject import Subject
from branchcube.kinds import KINDS
from branchcube.web.explorer.figure_schemas import PaintedFigure

BOUNDED = ["knapsack", "program", "assignment", "salesman"]


def _walked(name, limit=10_000, **link):
    kind = KINDS[name]
    return kind, kind.walk(kind.read(kind.opening | link)[0], kind.settings_in(link), limit)


def _seen(kind, run, **link):
    """The tree's nodes in their places and its texts, and every side figure."""
    subject = Subject(run, ViewLink.of(link))
    scene = subject.scene(1000)
    tree = TreeFigures(scene.layout, run.tree, scene.words).of(scene)
    texts = [mark.text for _layer, mark in tree.one_by_one() if hasattr(mark, "text")]
    sides = [
        PaintedFigure.of(kind.named_figure(run, name).shown(subject, Panel())).model_dump_json()
        for name in kind.side_choices or [""]
    ]
    return {path: one.x for path, one in scene.layout.nodes.items()}, texts, sides


@pytest.mark.parametrize("name", BOUNDED)
@pytest.mark.parametrize(("ask", "when"), [("1", "taken"), ("bound", "taken"), ("next", "created")])
def test_a_run_that_stops_at_the_question_looks_like_one_that_goes_on(name, ask, when, monkeypatch):
    if ask == "1":  # whether the list shows its bounds may differ, as in the next test
        monkeypatch.setattr("branchcube.drawing.asking.told_on_the_list", lambda *_: None)
    kind, whole = _walked(name, when=when)
    for step in range(2, min(whole.playable, 8)):
        link = {"ask": ask, "step": step, "hide": 1}
        assert _seen(kind, _walked(name, step, when=when)[1], **link) == _seen(kind, whole, **link)


@pytest.mark.parametrize("name", ["knapsack", "program"])
def test_an_infeasible_node_waits_like_any_other(name):
    _kind, run = _walked(name)
    infeasible = next(step.node for step in run.tree.steps() if step.node.status == "C0")
    link = {"ask": 1, "step": run.tree.step_of(infeasible), "hide": 1}
    scene = Subject(run, ViewLink.of(link)).scene(1000)
    facts = (scene.words.facts(scene.layout.nodes[path].node) for path in scene.untold)
    marks = [scene.words.kinds["waiting"].marked(own) for own in facts]
    assert len(marks) > 1 and {(lines[0], len(lines)) for lines in marks} == {("?", len(marks[0]))}


def test_a_node_whose_bound_is_asked_for_does_not_stand_at_it():
    _kind, run = _walked("knapsack")
    link = ViewLink.of({"ask": "bound", "step": 1, "layout": "bound"})
    scene = Subject(run, link).scene(1000)
    figure = painter_of(scene, link).of(scene, False)
    dots = [mark for layer, mark in figure.one_by_one() if layer is Layer.SHAPES]
    assert len(dots) >= 3 and len({dot.y for dot in dots if hasattr(dot, "y")}) == 1


def test_the_cube_does_not_tell_the_class_what_is_too_heavy():
    def cube(capacity, **link):
        kind, run = _walked("subset_sum", weights="7 5 4 3", capacity=capacity)
        subject = Subject(run, ViewLink.of({"step": 1, **link}))
        marks = kind.named_figure(run, "").in_file(subject).one_by_one()
        return [mark for _layer, mark in marks if "Capacity" not in getattr(mark, "text", "")]

    assert cube("9", ask=1, hide=1) == cube("11", ask=1, hide=1)
    assert cube("9") != cube("11")


@pytest.mark.parametrize("name", BOUNDED)
def test_the_bound_that_is_asked_for_is_written_nowhere(name):
    kind, run = _walked(name)
    bound = re.escape(run.words.value(run.tree.root.bound))

    def tells(ask):
        _places, texts, sides = _seen(kind, run, ask=ask, step=1, hide=1)
        written = rf'"(?:[^"]*[=≤≥] ?)?{bound}"'
        return any(re.search(bound, text) for text in texts), bool(re.search(written, sides[0]))

    assert tells("verdict")[1]
    assert tells("bound") == (False, False)


def test_the_table_of_leaves_has_no_columns_for_those_to_come():
    def table(ask):
        link = {"weights": "29 27 25 23 21 19 17", "capacity": "70"}
        kind, run = _walked("subset_sum", **link)
        subject = Subject(run, ViewLink.of({"ask": ask, "step": 1, "hide": 1}))
        figure = kind.named_figure(run, "").shown(subject, Panel(part="table"))
        return max(len(cells.rows[0]) for _layer, cells in figure.cells)

    assert table("1") == 1 < table("")
