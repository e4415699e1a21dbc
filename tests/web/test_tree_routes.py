"""/drawing and /overview: what the page is told to draw is the real tree."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ..strategies import all_settings
from ..subset_sum.naive import naive_run
from .support import (
    FIVE,
    TEN,
    best_under,
    counts_under,
    has,
    node_fields,
    query,
    shapes_by_path,
    text,
    typeable_problems,
)


def listed(paths):
    return ",".join(path or "root" for path in paths)


@settings(max_examples=40)
@given(typeable_problems(7), all_settings, st.data())
def test_a_drawing_has_the_labels_and_folds_of_the_naive_tree(either_api, problem, choices, data):
    weights, steps = problem[0], naive_run(*problem, *choices)
    numbers = {step.path: number for number, step in enumerate(steps, 1)}
    paths = st.sampled_from(list(numbers))
    focus = data.draw(paths)[: data.draw(st.integers(0, 2))]
    drawing = either_api.json(
        "drawing",
        query(*problem, choices),
        focus=focus,
        open=listed(data.draw(st.lists(paths, max_size=2))),
        fold=listed(data.draw(st.lists(paths, max_size=2))),
        all=data.draw(st.booleans()),
        columns=data.draw(st.integers(2, 8)),
    )

    shapes = shapes_by_path(drawing)
    has(drawing, focus=focus, nodes=len(shapes), levels=max(map(len, shapes)) - len(focus) + 1)
    assert drawing["step"] or choices.order.is_depth_first
    for path, shape in shapes.items():
        step = steps[numbers[path] - 1]
        label = node_fields(weights, step)["weight" if step.vector else "residual"]
        assert (drawing["status"][shape], drawing["label"][shape]) == (step.status, label)
        if step.vector:
            assert (path + "1" * drawing["ones"][shape]).ljust(len(weights), "0") == step.vector
        if drawing["step"]:
            assert drawing["step"][shape] == numbers[path]
        fold = drawing["folds"].get(str(shape))
        assert (fold is not None) == (step.status == "branch" and path + "1" not in shapes)
        if fold:
            best = best_under(weights, steps, path)
            has(fold, counts=counts_under(steps, path), best=text(best))


def test_the_opening_instance_is_drawn_whole_within_the_stated_bounds(either_api):
    drawing = either_api.json("drawing", FIVE)
    has(drawing, nodes=11, levels=4, folds={}, truncated=False)
    shapes, x = shapes_by_path(drawing), {"": 0}
    for path in sorted(shapes, key=len)[1:]:
        side = -1 if path.endswith("1") else 1
        x[path] = x[path[:-1]] + side * drawing["spread"][shapes[path[:-1]]]
    leaves = ["11", "101", "100", "011", "010", "00"]
    assert all(x[left] < x[right] for left, right in pairwise(leaves))
    has(drawing, left=x["11"], right=x["00"])


@pytest.mark.parametrize(
    ("view", "paths"),
    [
        ({"fold": "root"}, [""]),
        ({"fold": "1,0"}, ["", "1", "0"]),
        ({"rows": 2}, ["", "1", "0"]),
        ({"columns": 2}, ["", "1", "0"]),
        ({"rows": 2, "open": "01"}, ["", "1", "0", "01", "00", "011", "010"]),
        ({"rows": 2, "focus": "0"}, ["0", "01", "00"]),
    ],
)
def test_each_parameter_of_a_view_has_its_effect(api, view, paths):
    assert set(shapes_by_path(api.json("drawing", TEN, rule="none", **view))) == set(paths)


def test_unfold_all_shows_every_node(api):
    assert api.json("drawing", TEN, rule="none")["nodes"] < 575
    has(api.json("drawing", TEN, rule="none", all=True), nodes=575, folds={})


def test_the_overview_gives_each_subtree_its_share_of_the_leaves(either_api):
    cells = either_api.json("overview", FIVE, focus="0")["cells"]
    assert {
        cell["path"]: (
            cell["row"],
            round(3 * cell["left"]),
            round(3 * cell["width"]),
            cell["nodes"],
        )
        for cell in cells
    } == {
        "0": (0, 0, 3, "5"),
        "01": (1, 0, 2, "3"),
        "00": (1, 2, 1, "1"),
        "011": (2, 0, 1, "1"),
        "010": (2, 1, 1, "1"),
    }
