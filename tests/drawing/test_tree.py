"""The tidy layout, under any folding."""

from collections import Counter, defaultdict
from itertools import pairwise
from unittest.mock import patch

from branchcube.drawing import tree as layout
from branchcube.drawing.folding import Folding
from branchcube.drawing.tree import TreeDrawing
from branchcube.problems.subset_sum import families
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.settings import Settings
from hypothesis import given, settings
from hypothesis import strategies as st

from ..strategies import all_settings, problems, rules
from ..subset_sum.naive import naive_run, weight_of
from ..subset_sum.support import limits
from .support import expand, trees_of

choices_to_draw = st.builds(Settings, rules) | all_settings
# Small weights and half the room make deep trees with many equal subtrees.
bushy = st.lists(st.integers(2, 5), min_size=7, max_size=8).map(lambda w: (w, sum(w) // 2))


@st.composite
def views(draw):
    """A problem, its settings, its naive steps by path, and a folding."""
    problem, choices = draw(bushy | problems(8)), draw(choices_to_draw)
    steps = {step.path: step for step in naive_run(*problem, *choices)}
    real = st.sampled_from(list(steps))
    inner = [path for path in steps if path and steps[path].status == "branch"]
    picks = draw(st.randoms(use_true_random=True))

    def paths():
        # A link may also keep paths from before the instance was edited.
        stale = draw(st.lists(real | st.text("01", max_size=10), max_size=1))
        return (*picks.sample(inner, min(len(inner), draw(st.integers(0, 4)))), *stale)

    folding = Folding(
        focus=draw(real)[: draw(st.sampled_from([0, 0, 1, 2, 8]))],
        opened=paths(),
        folded=tuple(path for path in paths() if path or draw(st.booleans())),
        everything=draw(st.booleans()),
        columns=draw(st.integers(2, 10)),
        rows=draw(st.integers(2, 7)),
    )
    return problem, choices, steps, folding


def assert_tidy(drawing):
    """On each level nodes keep their order, a unit apart, and so do the captions under them."""
    placed, levels = expand(drawing), defaultdict(list)
    for path, (x, shape) in placed.items():
        captions = 0 if shape.children else 2 if shape.is_folded else 1
        for below in range(captions + 1):
            levels[len(path) + below].append((path, x))
    for level in levels.values():
        level.sort(reverse=True)  # ones before zeros: the 1-child is on the left
        assert all(right - left >= 1 for (_, left), (_, right) in pairwise(level))
    xs = [x for x, _shape in placed.values()]
    assert (drawing.left, drawing.right, drawing.nodes) == (min(xs), max(xs), len(placed))
    assert drawing.levels == len({len(path) for path in placed})
    return levels


@settings(max_examples=100)
@given(views())
def test_the_drawing_is_the_real_tree_whether_shapes_are_shared_or_not(view):
    problem, choices, steps, folding = view
    weights, pictures = sorted(problem[0], reverse=True), []
    for tree in trees_of(problem, choices):
        drawing = TreeDrawing(tree, folding)
        placed = expand(drawing)
        for path, (_x, shape) in placed.items():
            node, step = shape.node, steps[path]
            assert (node.status, node.residual) == (step.status, step.residual)
            assert (node.depth, node.k_min, node.k_max) == (len(path), step.k_min, step.k_max)
            assert node.weight(tree.instance) == weight_of(weights, step.vector or path)
            if shape.is_folded:
                under = [other for other in steps.values() if other.path.startswith(path)]
                kinds = Counter(other.status for other in under)
                sums = [weight_of(weights, leaf.vector) for leaf in under if leaf.status == "C1"]
                counts = [kinds[kind] for kind in ("C0", "C1", "B", "D")]
                assert shape.summary == (*counts, max(sums, default=None))
        copies = Counter(shape.number for _x, shape in placed.values())
        assert dict(enumerate(drawing.copies)) == copies
        pictures.append({path: x for path, (x, _shape) in placed.items()})
    assert pictures[0] == pictures[-1]


@settings(max_examples=100)
@given(views())
def test_nothing_overlaps_and_no_room_is_wasted(view):
    problem, choices, _steps, folding = view
    drawing = TreeDrawing(trees_of(problem, choices)[-1], folding)
    gaps = defaultdict(list)  # between the two subtrees of a node, level by level
    for level in assert_tidy(drawing).values():
        for (one, left), (zero, right) in pairwise(level):
            fork = next(depth for depth in range(len(one)) if one[depth] != zero[depth])
            gaps[one[:fork]].append(right - left)
    assert all(min(between) < 1.5 for between in gaps.values())


@settings(max_examples=100)
@given(views())
def test_what_is_opened_shows_unless_a_fold_hides_it(view):
    problem, choices, steps, folding = view
    drawing = TreeDrawing(trees_of(problem, choices)[-1], folding)
    shown, focus = set(expand(drawing)), folding.focus
    unhidden = {
        path
        for path in steps
        if path.startswith(focus)
        and not any(path[:depth] in folding.folded for depth in range(len(focus), len(path)))
    }
    asked = {p for p in unhidden if any(opened.startswith(p[:-1]) for opened in folding.opened)}
    assert asked | {focus} <= shown <= unhidden
    assert not drawing.truncated
    if folding.everything:
        assert shown == unhidden


@given(st.integers(14, 22), rules, st.integers(2, 12), st.integers(2, 8))
@settings(max_examples=30)
def test_a_large_tree_opens_with_as_many_folds_as_fit(n, rule, columns, rows):
    tree = CountedTree(families.spread(n), Settings(rule))
    drawing = TreeDrawing(tree, Folding(columns=columns, rows=rows))
    assert drawing.levels <= rows
    assert (drawing.nodes + 1) // 2 == min(columns, 2 ** (rows - 1))


def test_a_tree_within_the_size_asked_for_is_whole_whatever_fits():
    (tree, *_others) = trees_of(([41, 34, 21, 20, 8, 7, 7, 4, 3, 3], 50), Settings.of("all-fit"))
    assert TreeDrawing(tree, Folding(columns=3, whole=167)).nodes == 167
    assert TreeDrawing(tree, Folding(columns=3, whole=166)).nodes == 5


def test_the_largest_subtree_is_unfolded_first():
    problem = [41, 34, 21, 20, 8, 7, 7, 4, 3, 3], 50
    sizes = Counter(step.path[:1] for step in naive_run(*problem, "none"))
    assert sizes["0"] > sizes["1"]
    for tree in trees_of(problem, Settings.of("none")):
        assert set(expand(TreeDrawing(tree, Folding(columns=3)))) == {"", "1", "0", "01", "00"}


def test_folding_one_of_two_equal_subtrees_leaves_the_other_open():
    tree = CountedTree(families.finkelstein(6), Settings.of("all-fit"))
    whole = expand(TreeDrawing(tree, Folding(everything=True)))
    assert whole["10"].shape.number == whole["01"].shape.number
    folded = expand(TreeDrawing(tree, Folding(everything=True, folded=("101",))))
    assert folded["101"].shape.is_folded
    assert set(folded) == {path for path in whole if not path[:-1].startswith("101")}


@settings(max_examples=50)
@given(problems(8), choices_to_draw, st.data())
def test_everything_stops_at_the_last_whole_level_within_the_limit(problem, choices, data):
    paths = [step.path for step in naive_run(*problem, *choices)]
    sizes = [sum(len(path) <= depth for path in paths) for depth in range(9)]
    limit = max(1, data.draw(st.sampled_from(sizes)) + data.draw(st.integers(-1, 1)))
    for tree in trees_of(problem, choices):
        with patch.object(layout, "DRAWING_LIMIT", limit):
            drawing = TreeDrawing(tree, Folding(everything=True))
        assert set(expand(drawing)) == {path for path in paths if sizes[len(path)] <= limit}
        assert drawing.truncated == (len(paths) > limit)


def test_97_239_nodes_are_drawn_tidily_from_a_few_shapes():
    tree = CountedTree(families.finkelstein(17), Settings.of("all-fit"))
    drawing = TreeDrawing(tree, Folding(everything=True))
    assert (drawing.nodes, drawing.truncated) == (97_239, False)
    assert len(drawing.examples) < 18**2
    assert_tidy(drawing)


def test_one_more_item_passes_the_limit_of_100_000():
    tree = CountedTree(families.finkelstein(18), Settings.of("all-fit"))
    drawing = TreeDrawing(tree, Folding(everything=True))
    folds = [(drawing.copies[shape], summary) for shape, summary in drawing.folds.items()]
    assert drawing.truncated
    assert drawing.nodes <= 100_000 < drawing.nodes + 2 * sum(copies for copies, _summary in folds)
    hidden = sum(copies * (summary.nodes - 1) for copies, summary in folds)
    assert drawing.nodes + hidden == 184_755


def test_a_path_of_nearly_a_thousand_levels_is_drawn():
    with limits(LEVEL_BUDGET=4):
        tree = CountedTree(families.tight(1000), Settings())
    path = "10" * 495
    drawing = TreeDrawing(tree, Folding(opened=(path,)))
    placed = expand(drawing)
    assert path + "1" in placed
    assert_tidy(drawing)


def test_a_tree_that_is_not_counted_is_drawn_with_folds_that_claim_nothing():
    with limits(LEVEL_BUDGET=4):
        tree = CountedTree(families.spread(30), Settings())
    drawing = TreeDrawing(tree, Folding())
    assert set(drawing.folds.values()) == {None}
    assert_tidy(drawing)
