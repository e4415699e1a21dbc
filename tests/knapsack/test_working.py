"""The working beside the tree, the names on the cube, and the other optima."""

import random
import re
from fractions import Fraction
from itertools import combinations, pairwise, product
from math import floor

import pytest
from branchcube.drawing.figure import Layer, Stroke, Text
from branchcube.drawing.link import ViewLink
from branchcube.drawing.panel import Panel
from branchcube.drawing.wordings import bound_facts
from branchcube.formats.writers.subject import Subject
from branchcube.kinds.knapsack import KIND
from branchcube.messages import Refusal
from branchcube.problems.knapsack.other_optima import optima
from branchcube.problems.knapsack.working_looks import LOOKS
from hypothesis import given

from . import naive
from .support import BOUNDS, BRANCHES, NEAPOLITAN, knapsacks, solved

TWO_OPTIMA = {"profits": "42 28 15 20 13", "weights": "7 4 3 5 2", "capacity": "12"}
PANELS = [Panel(614, 370), Panel(390, 420), Panel(320, 300), Panel(440, 200, is_magnified=True)]
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def drawn(run, name="working", panel=PANELS[0], **link):
    return KIND.named_figure(run, name).shown(Subject(run, ViewLink.of(link)), panel)


def texts(figure):
    return [mark for _layer, mark in figure.marks if isinstance(mark, Text) and mark.text]


def bounds_of(text):
    width = text.font.width(text.text)
    left = text.x - width * {"start": 0, "middle": 0.5, "end": 1}[text.anchor]
    return left, text.y - 0.4 * text.font.size, left + width, text.y + 0.4 * text.font.size


def areas(figure):
    """By role, of the blocks."""
    found = dict.fromkeys(LOOKS, 0.0)
    for _layer, mark in figure.marks:
        for role in (r for r in LOOKS if isinstance(mark, Stroke) and mark.look == LOOKS[r]):
            base = mark.points[0][1]
            found[role] += sum((b[0] - a[0]) * (base - a[1]) for a, b in pairwise(mark.points))
    return found


@pytest.mark.parametrize(("bound", "branch"), list(product(BOUNDS, BRANCHES)))
def test_the_table_the_sum_and_the_area_agree_with_the_definitions(bound, branch):
    draw, checked = random.Random(f"{bound} {branch}"), 0
    for _instance in range(12):
        n = draw.randint(1, 6)
        profits, weights = ([draw.randint(1, 30) for _item in range(n)] for _list in range(2))
        problem = profits, weights, draw.randint(1, sum(weights) + 2)
        run = solved(dict(zip(NEAPOLITAN, problem, strict=True)), bound=bound, branch=branch)
        per_profit = None
        for node, *_rest in naive.steps(problem, bound, branch, "packed", "depth"):
            figure = drawn(run, node=node.path or "root")
            written = [text.text for text in texts(figure)]
            columns = [
                written[at : at + 5]
                for at in range(len(written))
                if written[at + 4 : at + 5] in (["packed"], ["left out"], ["free"])
                and re.fullmatch("x[₀-₉]", written[at])
            ][:n]
            order = sorted(range(n), key=lambda i: -Fraction(profits[i], weights[i]))
            for i, (sign, profit, weight, ratio, standing) in zip(order, columns, strict=True):
                assert (sign.translate(_DIGITS), int(profit), int(weight)) == (
                    f"x{i + 1}",
                    profits[i],
                    weights[i],
                )
                assert float(ratio.lstrip("≈")) == pytest.approx(profits[i] / weights[i], rel=0.005)
                assert standing == {1: "packed", 0: "left out", None: "free"}[node.fixed.get(i)]
            if node.bound is None:
                heavy = sum(weights[i] for i, bit in node.fixed.items() if bit)
                assert figure.summary.endswith(f"{heavy} > {problem[2]}")
                continue
            _label, terms, result = figure.summary.split(" = ")
            total = Fraction(0)
            for term in terms.strip("⌊⌋ ").split(" + "):
                first, _dot, second = term.partition(" · ")
                total += Fraction(first) * Fraction(second or 1)
            assert (floor(total) if "⌊" in terms else total) == node.bound
            if "≤" in result:
                digits, limit = map(Fraction, result.split("… ≤ "))
                assert limit - Fraction(1, 10) <= digits < node.bound < limit
            else:
                assert Fraction(result) == node.bound
            area = sum(areas(figure)[role] for role in ("packed", "whole", "part"))
            per_profit = per_profit or area / total
            assert area == pytest.approx(per_profit * total)
            checked += 1
    assert checked >= 12


def test_a_question_to_the_class_shows_no_verdict():
    run = solved(TWO_OPTIMA)
    for step, node in enumerate(run.tree.nodes, 1):
        asked, told = drawn(run, step=step, hide=1), drawn(run, step=step)
        assert set(asked.moves) <= {"ArrowUp"}
        if node.bound is None:
            assert (areas(asked)["heavy"], ">" in asked.summary) == (0, False)
            assert areas(told)["heavy"] > 0
        else:
            assert asked.marks == told.marks
            assert not re.search("record|C1|cut|split", " ".join(t.text for t in texts(asked)))


@pytest.mark.parametrize("panel", [Panel(261, 245), Panel(320, 300), Panel(360, 280)])
@pytest.mark.parametrize("count", [5, 8])
def test_up_to_eight_items_are_all_in_the_table_whatever_their_names(panel, count):
    weights = "; ".join(f"sleeping bag {chr(97 + i)}: {i + 1}.3" for i in range(count))
    profits = [f"{i + 11}.75" for i in range(count)]
    instance, _notices = KIND.read(
        {"profits": " ".join(profits), "weights": weights, "capacity": "8.4"}
    )
    figure = drawn(KIND.solve(instance, KIND.settings_in({})), panel=panel, step=1)
    written = [text.text for text in texts(figure)]
    assert {*profits} <= {*written} and written.count("free") == count
    assert areas(figure)["whole"] > 0


def test_a_bare_working_leaves_the_sum_to_the_reader():
    figure = drawn(solved(NEAPOLITAN), panel=Panel(is_bare=True))
    assert "9/10 · 50" in [text.text for text in texts(figure)]
    assert "115" not in figure.summary + "".join(text.text for text in texts(figure))


@pytest.mark.parametrize(
    "query",
    [
        {"profits": "5", "weights": "3", "capacity": "0"},
        {"profits": "5 4 7", "weights": "0 2 9", "capacity": "6"},
        {
            "profits": "$4.25 $3 $5 $1",
            "weights": "gold: 2 kg; a long name for a clock: 5 kg; vase: 10 kg; map: 5.5 kg",
            "capacity": "16",
        },
        {
            "profits": f"{10**29 + 1} {3 * 10**28} 7",
            "weights": f"{10**25} {7 * 10**24} 3",
            "capacity": str(12 * 10**24),
        },
        *(KIND.random(size, 1) for size in (8, 40, 1000)),
    ],
)
def test_no_two_texts_of_the_working_overlap_or_leave_the_panel(query):
    instance, _notices = KIND.read(query)
    for bound, panel in product(BOUNDS, PANELS):
        run = KIND.walk(instance, KIND.settings_in({"bound": bound}), 30)
        for step in {1, run.playable}:
            boxes = {bounds_of(t): t.text for t in texts(drawn(run, panel=panel, step=step))}
            for (left, top, right, bottom), text in boxes.items():
                assert 0 <= left < right <= panel.width, text
                assert 0 <= top < bottom <= panel.height, text
            for a, b in combinations(boxes, 2):
                shared = (min(a[axis + 2], b[axis + 2]) - max(a[axis], b[axis]) for axis in (0, 1))
                assert min(shared) <= 0.5, (boxes[a], boxes[b], bound, panel)


@pytest.mark.parametrize("branch", BRANCHES)
def test_the_cube_names_a_leaf_by_the_items_that_its_path_packs(branch):
    run, problem = solved(TWO_OPTIMA, branch=branch), ([42, 28, 15, 20, 13], [7, 4, 3, 5, 2], 12)
    figure = drawn(run, "cube")
    names = {(text.x, text.y): text.text for text in texts(figure) if text.text[0] == "{"}
    leaves = {
        node.path: node for node, *_rest in naive.steps(problem, "lp", branch, "packed", "depth")
    }
    assert len(set(names.values())) == 32
    for target in (target for target in figure.targets if target.vertex):
        ((x, y),) = target.points
        name = names[min(names, key=lambda at: abs(at[0] - x) + abs(at[1] - y))]
        assert all((str(i + 1) in name) == bit for i, bit in leaves[target.node].fixed.items())


@pytest.mark.parametrize("n", [2, 3, 4, 5])
def test_no_edge_of_the_cube_crosses_a_name(n):
    run = solved(KIND.random(n, 3))
    for panel in PANELS:
        figure = drawn(run, "cube", panel, node="root")
        names = {
            bounds_of(t): t.text
            for layer, t in figure.marks
            if layer is Layer.LABELS and isinstance(t, Text)
        }
        edges = [m for _layer, m in figure.marks if isinstance(m, Stroke) and not m.look.fill]
        assert edges
        for (x1, y1), (x2, y2) in (pair for edge in edges for pair in pairwise(edge.points)):
            steps = int(abs(x2 - x1) + abs(y2 - y1)) // 3 + 1
            for x, y in (
                (x1 + (x2 - x1) * k / steps, y1 + (y2 - y1) * k / steps) for k in range(steps)
            ):
                assert not [
                    name for (a, b, c, d), name in names.items() if a < x < c and b < y < d
                ], panel


def test_an_export_of_the_cube_is_the_cube_unless_it_names_the_working(tmp_path):
    run, file = solved(TWO_OPTIMA), tmp_path / "side.svg"
    run.export(file, view="cube", node="110")
    assert "{2,3,4,5}" in file.read_text("utf-8")
    run.export(file, view="cube", node="110", figure="working")
    assert "3/5 · 20" in file.read_text("utf-8")
    with pytest.raises(Refusal, match="working"):
        run.export(file, view="cube", figure="plane")


@given(knapsacks())
def test_the_optima_are_those_that_trying_every_load_finds(problem):
    profits, weights, capacity = problem
    best, run = naive.best_value(*problem), solved(dict(zip(NEAPOLITAN, problem, strict=True)))
    expected = [
        [i + 1 for i in load]
        for size in range(len(profits) + 1)
        for load in combinations(range(len(profits)), size)
        if sum(weights[i] for i in load) <= capacity and sum(profits[i] for i in load) == best
    ]
    found, is_all, loads = run.optima
    others = [[item.position for item in run.instance.contents(load)] for load in loads]
    assert (found, is_all) == (len(expected), True)
    assert min(found - 1, 5) <= len(others) == len({*loads})
    assert all(load in expected and load != run.chosen for load in others)
    hurried = optima(run.instance, best, budget=4)
    assert hurried.found == found if hurried.is_all else hurried.found <= found


def test_nothing_is_said_of_other_optima_before_one_is_proved():
    assert solved(TWO_OPTIMA).optima.found == 2
    assert solved(TWO_OPTIMA, order="hand", moves="root").optima is None


@pytest.mark.parametrize(
    ("text", "exact", "maximises", "expected"),
    [
        ("≈70.3", "211/3", True, "≤ 70.4"),
        ("≈70.7", "212/3", True, "≤ 70.7"),
        ("≈70.7", "212/3", False, "≥ 70.6"),
        ("≈−70.7", "-212/3", True, "≤ −70.6"),
        ("≈1.23456e15", "1234564000000001", True, "≤ 1.23457e15"),
        ("≈41", "41", True, "≤ ≈41"),
    ],
)
def test_a_rounded_bound_keeps_its_sign_and_stays_a_bound(text, exact, maximises, expected):
    assert bound_facts(text, maximises, exact=lambda: Fraction(exact))["at_most"] == expected
