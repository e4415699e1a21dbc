"""The rules in which books differ, held against their trees, brute force and a plain loop."""

import random
import warnings
from fractions import Fraction
from itertools import pairwise, permutations, product
from math import inf

import pytest
from branchcube import Refusal, SearchWarning, load, search, solve
from branchcube.kinds import KINDS
from branchcube.search.orders import AUTOMATIC_ORDERS

HOROWITZ = {"profits": [10, 10, 12, 18], "weights": [2, 4, 6, 9], "capacity": 15}
LEVITIN = {"profits": [40, 42, 25, 12], "weights": [4, 7, 5, 3], "capacity": 10}
NEAPOLITAN = {"profits": [40, 30, 50, 10], "weights": [2, 5, 10, 5], "capacity": 16}
HILLIER = {
    "model": "max 9a + 5b + 6c + 4d; 6a + 3b + 5c + 2d <= 10; c + d <= 1; c <= a; d <= b; "
    "a, b, c, d binary"
}
RULES = [*product(AUTOMATIC_ORDERS, ("taken", "created"), ("cut", "keep"))]


def by_number(run):
    nodes = sorted(run.tree.nodes, key=run.tree.number_of)
    marks = {"C1": "*", "B": "-", "branch": ""}
    return " ".join(
        "x" if node.status == "C0" else run.words.number(node.bound) + marks[node.status]
        for node in nodes
    )


@pytest.mark.parametrize(
    ("instance", "settings", "nodes"),
    [
        (
            HOROWITZ,
            {"offer": "greedy", "order": "breadth", "ties": "keep", "when": "created"},
            "38 38 32 38 36- 32- 30- 38 38 x 32* 38* 20*",
        ),
        (
            LEVITIN,
            {"bound": "ratio", "offer": "leaf", "order": "best"},
            "100 76 60- x 70 69 64- x 65*",
        ),
        (NEAPOLITAN, {"start": 85}, "115 115 82- 115 98 x 80- 98 50- x 90*"),
        (
            HILLIER,
            {"bound": "floor", "branch": "next", "order": "dive0", "when": "created"},
            "16 9* 16 13- 16 16 x 14* x",
        ),
    ],
)
def test_a_book_s_tree_node_for_node(instance, settings, nodes):
    assert by_number(solve(**instance, **settings)) == nodes


def knapsack(chance):
    profits, weights = ([chance.randint(1, 6) for _ in range(5)] for _ in "pw")
    capacity = chance.randint(3, 14)
    loads = [x for x in product((0, 1), repeat=5) if dot(weights, x) <= capacity]
    given = {"profits": profits, "weights": weights, "capacity": capacity}
    given["bound"] = chance.choice(["lp", "floor", "ratio", "sum"])
    given["branch"] = chance.choice(["next", "given", "split"])
    given["offer"] = chance.choice(["packed", "leaf", "greedy"])
    return given, 1, [dot(profits, x) for x in loads]


def assignment(chance):
    costs = [[chance.randint(1, 5) for _ in range(4)] for _ in range(4)]
    sense, offer = chance.choice(["min", "max"]), chance.choice(["last", "leaf"])
    values = [sum(map(list.__getitem__, costs, way)) for way in permutations(range(4))]
    return {"costs": costs, "sense": sense, "offer": offer}, 1 if sense == "max" else -1, values


def salesman(chance):
    method = chance.choice(["edge", "edge", "reduced", "rows", "edges"])
    rows = [[chance.choice([None, *range(9)]) for _ in range(5)] for _ in range(5)]
    for city in range(5):  # so that there is a tour
        rows[city][city - 1] = rows[city - 1][city] = chance.randint(1, 9)
    if method == "edges":
        rows = [[rows[min(i, j)][max(i, j)] for j in range(5)] for i in range(5)]
    tours = ([rows[i][j] for i, j in pairwise([0, *way, 0])] for way in permutations(range(1, 5)))
    given = {"distances": rows, "branch" if method == "edge" else "bound": method}
    given["offer"] = chance.choice(["last", "leaf"])
    return given, -1, [sum(legs) for legs in tours if None not in legs]


def program(chance):
    costs, first, second = ([chance.randint(1, 7) for _ in range(4)] for _ in range(3))
    sign, limits = chance.choice([1, -1]), (chance.randint(5, 12), chance.randint(5, 12))

    def written(row):
        return " + ".join(f"{number}{name}" for number, name in zip(row, "abcd", strict=True))

    sense, relation = ("max", "<=") if sign == 1 else ("min", ">=")
    rows = [*zip((first, second), limits, strict=True)]
    model = f"{sense} {written(costs)} + 3; d <= 6; a, b, c binary; d >= 0; d integer; "
    model += "; ".join(f"{written(row)} {relation} {limit}" for row, limit in rows)
    points = product((0, 1), (0, 1), (0, 1), range(7))
    values = [
        dot(costs, x) + 3
        for x in points
        if all(sign * dot(row, x) <= sign * limit for row, limit in rows)
    ]
    branch, bound = chance.choice(["next", "next", "most"]), chance.choice(["lp", "floor"])
    return {"model": model, "branch": branch, "bound": bound}, sign, values


def dot(row, x):
    return sum(map(int.__mul__, row, x))


def retraced(tree, order, when, ties):
    """The method as a book writes it, over the run's own nodes. For each step: the node, its
    verdict, the record that it met with its holder, and those and the list afterwards."""
    record, holder, listed, steps = tree.rules.start, None, [(0, 0, tree.root)], []

    def verdict(node):
        nonlocal record, holder
        if node.bound is None:
            return "C0"
        offer = node.offer
        if offer is not None and (record is None or (offer, not holder) > (record, False)):
            record, holder = offer, node
        if node.status == "C1" or (offer == node.bound and ties == "cut"):
            return "C1"
        is_worse = record is not None and node.bound < record
        return "B" if is_worse or (node.bound == record and ties == "cut") else "branch"

    def urgency(entry):
        family, turn, node = entry
        bound = inf if node.bound is None else node.bound
        return {
            "depth": (family, -turn),
            "breadth": (-family, -turn),
            "best": (bound, family, -turn),
            "dive": (family, bound, -turn),
        }[order.removesuffix("0")]

    def note(node, status):
        steps.append([node, status, record, holder, record, holder])

    while listed:
        listed.remove(entry := max(listed, key=urgency))
        note(entry[2], status := verdict(entry[2]))
        children = tree.children(entry[2])[:: -1 if order.endswith("0") else 1]
        family = len(steps)
        for turn, child in enumerate(children if status == "branch" else ()):
            if when == "created" and (own := verdict(child)) != "branch":
                note(child, own)
            else:
                listed.append((family, turn, child))
                steps[-1][4:] = record, holder
        for step in steps[family - 1 :]:
            step.append([node for *_turn, node in sorted(listed, key=urgency, reverse=True)])
    return steps


def as_told(tree):
    return [
        [
            node,
            node.status,
            tree.record_at(node),
            tree.holder_at(node),
            record,
            tree.holder_after(step),
            tree.moment(step, 999).waiting,
        ]
        for step, (node, record) in enumerate(tree.steps(), 1)
    ]


@pytest.mark.parametrize(
    ("drawn", "rounds"), [(knapsack, 8), (assignment, 2), (salesman, 2), (program, 2)]
)
def test_all_rules_agree_with_brute_force_and_with_a_plain_loop(drawn, rounds):
    chance = random.Random(1)
    for order, when, ties in RULES * rounds:
        given, sign, values = drawn(chance)
        optimum = max(values, key=lambda value: sign * value)
        ahead = chance.choice([None, None, -3, -1, 0, 1])
        start = None if ahead is None else optimum + sign * ahead
        run = solve(**given, order=order, when=when, ties=ties, start=start)
        tree, case = run.tree, (given, order, when, ties, start)

        if ahead is None or ahead < 0 or (ahead == 0 and ties == "keep"):
            assert run.value == optimum, case
        else:
            assert run.value in ([None] if ahead else [None, optimum]), case
        assert run.is_unbeaten == (run.value is None)
        assert not run.words.warnings(), case
        for gap in tree.gaps():
            assert gap.bound == tree.global_bound(gap.step) or not gap.step
            assert sign * Fraction(run.words.number(gap.bound)) >= sign * optimum, case
        assert retraced(tree, order, when, ties) == as_told(tree), case
        for node in tree.nodes:
            said, is_tie = run.explain(node), node.bound == tree.record_at(node)
            assert "None" not in said and not (is_tie and "beats" in said), case
            was_listed = tree.index_of(node) in tree.list_after(tree.index_of(node))
            assert ("never goes on the list" in said) != was_listed, case


class Loads:
    """A knapsack as a user's own problem, which minimises. Each state offers what it holds."""

    sense, root = "min", ()

    def __init__(self, given):
        self.profits, self.weights, self.capacity = (given[name] for name in HOROWITZ)

    def bound(self, bits):
        is_heavy = dot(self.weights, bits) > self.capacity
        return None if is_heavy else self.solution(bits) - sum(self.profits[len(bits) :]) / 2

    def solution(self, bits):
        return -dot(self.profits, bits) / 2

    def children(self, bits):
        return [(str(bit), (*bits, bit)) for bit in (1, 0) if len(bits) < len(self.profits)]

    def caption(self, bits):
        return ""


@pytest.mark.parametrize("limit", [8, 999])
def test_a_user_s_problem_follows_the_rules_and_is_saved_with_them(tmp_path, limit):
    chance = random.Random(2)
    for order, when, ties in RULES:
        given, _sign, values = knapsack(chance)
        start = chance.choice([None, 3, max(values), max(values) + 1])
        rules = {"order": order, "when": when, "ties": ties}
        ours = solve(
            **given | {"bound": "sum", "branch": "given", "offer": "packed"}, **rules, start=start
        )
        with warnings.catch_warnings(action="ignore", category=SearchWarning):
            result = search(Loads(given), **rules, start=start and -start / 2, limit=limit)
        result.save(tmp_path / "tree.json")
        saved = load(tmp_path / "tree.json")
        assert ([*saved.trace()], saved.value) == ([*result.trace()], result.value)
        for node in saved.run.tree.nodes:
            assert saved.run.explain(node)
        if not result.stopped:
            assert result.value == (ours.value and -ours.value / 2)
            assert [
                (step.bound and -2 * step.bound, -2 * step.record) for step in saved.trace()
            ] == [(step.bound, step.record) for step in ours.trace()]


@pytest.mark.parametrize(("ahead", "is_reached"), [(-1, True), (0, True), (1, False)])
def test_an_optimum_from_another_method_is_held_against_the_start(ahead, is_reached):
    for kind, fields, optimum in [
        (KINDS["knapsack"], {"profits": "4 3 5 1", "weights": "2 5 10 5", "capacity": "16"}, 9),
        (KINDS["assignment"], {"costs": "1 2 3; 1 5 6; 1 8 7"}, -9),
    ]:
        settings = kind.settings_in({"start": str(abs(optimum + ahead))})
        run = kind.walk(kind.read(fields)[0], settings, 1)
        assert run.is_unbeaten and not run.nothing_beats_start
        run.seek_optimum()
        assert run.value == (abs(optimum) if is_reached else None)
        assert ("No solution reaches" in " ".join(run.notices())) != is_reached
        assert bool(kind.answer(run)) == is_reached


@pytest.mark.parametrize(
    ("when", "said"), [("taken", "on the list"), ("created", "no verdict yet")]
)
def test_a_key_lists_no_child_that_is_closed_at_once(api, when, said):
    picture = api.get("export", costs="1 2; 4 3", format="svg", step=1, when=when).text
    assert f">{said}<" in picture


def test_a_run_by_hand_takes_only_what_is_listed():
    rules = {**HOROWITZ, "offer": "greedy", "ties": "keep", "when": "created"}
    whole = solve(**rules, order="breadth")
    taken = [node for node in whole.tree.nodes if not whole.tree.is_closed_at_birth(node)]
    moves = [node.path or "root" for node in taken]
    by_hand = solve(**rules, order="hand", moves=",".join(moves))
    assert [*by_hand.trace()] == [*whole.trace()]
    assert solve(**rules, order="hand", moves=",".join(moves[:4])).record == 38
    with pytest.raises(Refusal, match="not on the list"):
        solve(**rules, order="hand", moves="root,0,00")


@pytest.mark.parametrize(
    ("start", "complaint"),
    [("85.5", "more decimals"), ("1,000", "thousands"), ("1e9", "plain"), ("1/0", "plain")],
)
def test_a_start_that_may_be_misread_is_refused(start, complaint):
    with pytest.raises(Refusal, match=complaint) as refused:
        solve(**NEAPOLITAN, start=start)
    assert refused.value.field == "start"


@pytest.mark.parametrize("size", [12, 110])
def test_a_start_is_proved_unbeaten_where_relaxations_are_not_solved_exactly(size):
    chance = random.Random(size)
    profits, weights = ([chance.randint(10, 99) for _ in range(size)] for _ in "pw")
    optimum = solve(weights, 150, profits=profits).value
    gain, load = (" + ".join(f"{n} x{i}" for i, n in enumerate(row)) for row in (profits, weights))
    model = f"max {gain}; {load} <= 150; {', '.join(f'x{i}' for i in range(size))} binary"
    branch = "next" if size < 100 else "first"
    for start, value in (f"{optimum - 1}.5", optimum), (f"{optimum}.5", None):
        run = solve(model=model, start=start, when="created", branch=branch)
        assert (run.value, run.within_tolerance) == (value, False)
    assert f"starting record, {start}." in run.notices()[0]
