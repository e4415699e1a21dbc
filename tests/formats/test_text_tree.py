"""The tree as a terminal shows it."""

import re

from branchcube.drawing.folding import Folding
from branchcube.formats.text_tree import text_tree
from branchcube.problems.subset_sum import families
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.run import Run
from branchcube.problems.subset_sum.settings import Settings
from hypothesis import given, settings
from hypothesis import strategies as st

from ..drawing.support import trees_of
from ..strategies import all_settings, problems
from ..subset_sum.naive import brute_force, naive_run, weight_of
from ..subset_sum.support import limits


def labels_by_path(lines):
    """Paths are read from the indentation and the arcs alone."""
    labels, path = {"": lines[0]}, ""
    for line in lines[1:]:
        indent, bit, label = re.fullmatch(r"([│ ]*)[├└]─([01])─ (.*)", line).groups()
        path = path[: len(indent) // 5] + bit
        labels[path] = label
    return labels


@settings(max_examples=60)
@given(problems(7), all_settings, st.lists(st.text("01", min_size=1, max_size=3), max_size=2))
def test_every_line_is_true_of_its_node(problem, choices, folded):
    weights, capacity = sorted(problem[0], reverse=True), problem[1]
    steps, optimum, expected = naive_run(*problem, *choices), brute_force(*problem), {}
    for step in steps:
        if any(step.path.startswith(fold) and step.path != fold for fold in folded):
            continue
        weight = weight_of(weights, step.vector or "")
        size = sum(other.path.startswith(step.path) for other in steps)
        expected[step.path] = {
            "C0": f"C0 {step.vector}  {weight} > {capacity}",
            "C1": f"C1 {step.vector}  sum {weight}" + " ★" * (weight == optimum),
            "branch": f"room {step.residual}" + f"  [{size} nodes]" * (step.path in folded),
        }.get(step.status, f"{step.status}  room {step.residual}")
    for tree in trees_of(problem, choices):
        run = Run(tree.instance, choices, tree, None, tree.best_leaf(tree.root))
        lines = text_tree(run, Folding(everything=True, folded=tuple(folded)))
        assert labels_by_path(list(lines)) == expected


def test_a_fold_that_is_not_counted_says_so():
    with limits(LEVEL_BUDGET=4):
        tree = CountedTree(families.spread(30), Settings())
    run = Run(tree.instance, Settings(), tree, None, None)
    labels = labels_by_path(list(text_tree(run, Folding(rows=2))))
    assert [path for path in labels if labels[path].endswith("[not counted]")] == ["1", "0"]
