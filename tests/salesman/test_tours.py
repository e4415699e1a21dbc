"""The salesman's trees, against the courses' own and against brute force."""

import re
from decimal import Decimal
from itertools import pairwise, permutations, product
from random import Random

import pytest
from branchcube.kinds.salesman import KIND
from branchcube.kinds.salesman.examples import HOROWITZ, LEVITIN, LITTLE, NEAPOLITAN
from branchcube.problems.salesman import little
from hypothesis import given, settings
from hypothesis import strategies as st

SIGNS = {"branch": "", "C0": "x", "C1": "*", "B": "-"}
RUSSIAN = {"distances": "- 9 8 4 10; 6 - 4 5 7; 5 3 - 6 2; 1 7 2 - 8; 2 4 5 2 -"}
METHODS = [
    {"branch": "edge"},
    *(
        {"bound": bound, "offer": offer}
        for bound, offer in product(["reduced", "rows", "edges"], ["last", "leaf"])
    ),
]


@pytest.mark.parametrize(
    ("table", "chosen", "nodes"),
    [
        (HOROWITZ, "offer=leaf order=best", "25 35- 53- 25 31- 28 50- 36- 52- 28 28*"),
        (LITTLE, "branch=edge", "48 49 58 51 65- 56 73- 63* 64- 63- 67-"),
        (RUSSIAN, "branch=edge order=best", "14 15 18- 17 19- 18* 18-"),
        (
            NEAPOLITAN,
            "bound=rows order=best when=created",
            "21 31- 22 30 42- 22 27 39- 37* 31* 43* 34* 45- 38- 30 30* 48*",
        ),
        (LEVITIN, "bound=edges order=best", "14 14 x 16- 19- 16 16 19- 24* 19* 24* 16*"),
    ],
)
def test_a_courses_tree_node_for_node(api, table, chosen, nodes):
    steps = api.json("trace", table, **dict(one.split("=") for one in chosen.split()))["steps"]
    steps.sort(key=lambda step: step["number"])
    assert [step["number"] for step in steps] == [*range(len(steps))]
    assert " ".join((step["bound"] or "") + SIGNS[step["status"]] for step in steps) == nodes


@st.composite
def tables(draw):
    """With missing roads, ties, decimals, and lengths that a float cannot tell apart."""
    size, base = draw(st.integers(2, 6)), draw(st.sampled_from([0, 0, 0, 10**20]))
    lengths = st.integers(base, base + draw(st.sampled_from([3, 40]))).map(Decimal)
    cells = st.one_of(lengths, lengths, lengths, st.decimals(0, 5, places=1), st.none())
    rows = [[draw(cells) for _ in range(size)] for _ in range(size)]
    rows[0][1] = rows[0][1] or Decimal(1)
    if draw(st.booleans()):
        rows = [[rows[min(i, j)][max(i, j)] for j in range(size)] for i in range(size)]
    return rows


# Every setting that all problems have, in any combination.
rules = st.fixed_dictionaries(
    {
        one.name: st.sampled_from([value for value in one.values if value != "hand"])
        for one in KIND.whole_menu()
        if one.values and one.name not in ("branch", "bound", "offer")
    }
)


def read(rows):
    text = "\n".join(" ".join("-" if cell is None else str(cell) for cell in row) for row in rows)
    return KIND.read({"distances": text})[0]


def all_tours(rows):
    """The length of each set of roads that is a tour."""
    tours = ([*pairwise([0, *others, 0])] for others in permutations(range(1, len(rows))))
    cells = {frozenset(roads): [rows[i][j] for i, j in roads] for roads in tours}
    return {roads: sum(legs) for roads, legs in cells.items() if None not in legs}


def check_answer(run, tours):
    assert run.value == min(tours.values(), default=None)
    if tours:
        assert run.solution[0] == 1
        assert tours[frozenset(pairwise(city - 1 for city in run.solution))] == run.value


@settings(max_examples=60)
@given(tables(), rules)
def test_the_optimum_and_every_bound_agree_with_brute_force(rows, chosen):
    instance, tours = read(rows), all_tours(rows)
    for method in METHODS:
        if method.get("bound", "reduced") not in KIND.choices(instance)["bound"]:
            continue
        run = KIND.solve(instance, KIND.settings.of(**method, **chosen))
        check_answer(run, tours)
        for node, step in zip(run.tree.nodes, run.trace(), strict=True):
            taken, forbidden = run.problem.decided(node.state)
            own = (tour for tour in tours if tour.issuperset(taken) and tour.isdisjoint(forbidden))
            best, working = min(map(tours.get, own), default=None), run.problem.working(node.state)
            if step.bound is None:
                assert best is None or "in reverse" in working
                continue
            assert best is None or step.bound <= best
            # The numbers in the working add up to the bound.
            sums = re.sub(r"\d+( → \d+)+", "", working)
            *terms, total = map(Decimal, re.findall(r"\d+(?:\.\d+)?", sums))
            assert total == step.bound
            if "Half" in working:
                assert sum(terms[:-1]) == terms[-1] and 0 <= 2 * total - terms[-1] <= 1
            else:
                assert sum(terms) == total


def test_a_table_that_was_dropped_is_built_again_the_same(monkeypatch):
    instance = KIND.read(KIND.random(12, 3))[0]
    chosen = KIND.settings.of(branch="edge", order="breadth")
    kept = [*KIND.walk(instance, chosen, 300).trace()]
    monkeypatch.setattr(little, "_KEPT_TABLES", 0)
    assert len(kept) == 300 and [*KIND.walk(instance, chosen, 300).trace()] == kept


@pytest.mark.parametrize(
    ("chosen", "said"),
    [
        ({"branch": "edge", "bound": "rows"}, "needs the bound “reduced”"),
        ({"bound": "edges"}, "1 → 2 and 2 → 1 differ"),
    ],
)
def test_a_bound_that_does_not_apply_is_refused(api, chosen, said):
    assert said in api.refusal("solve", HOROWITZ, **chosen, field="bound")


def test_compare_tries_only_the_settings_that_apply(api):
    def choices(table, **chosen):
        found = api.json("compare/settings", table, **chosen)["choices"]
        return found["branch"], found["bound"]

    assert choices(HOROWITZ) == (["city", "edge"], ["reduced", "rows"])
    assert choices(LEVITIN, bound="edges") == (["city"], ["reduced", "rows", "edges"])
    assert choices(LEVITIN, branch="edge") == (["city", "edge"], ["reduced"])


@pytest.mark.parametrize("branch", ["city", "edge"])
def test_a_sheet_states_only_the_rules_that_bear_on_its_tree(branch):
    run = KIND.solve(KIND.read(LITTLE)[0], KIND.settings.of(branch=branch))
    rules = dict(KIND.rules(run))
    assert ("Records come from: one city left" in rules) == (branch == "city")
    assert ("Solved: two rows left" in rules) == (branch == "edge")


def test_a_solved_node_of_little_s_method_names_its_tour_in_full():
    cities = "Tula - 1 9\nNizhny Novgorod 9 - 1\nTver 1 9 -"
    run = KIND.solve(KIND.read({"distances": cities})[0], KIND.settings.of(branch="edge"))
    assert "Tula → Nizhny Novgorod → Tver → Tula" in run.explain(run.best)


@pytest.mark.parametrize("seed", range(12))
def test_little_s_method_by_hand_finds_the_optimum_whichever_zeros_are_picked(seed):
    chance, size = Random(seed), 5
    rows = [[chance.randint(1, 6) for _column in range(size)] for _row in range(size)]
    instance = KIND.read({"distances": ";".join(" ".join(map(str, row)) for row in rows)})[0]
    moves, listed = [], [""]

    def walked():
        chosen = KIND.settings.of(branch="edge", order="hand", moves=",".join(moves))
        return KIND.walk(instance, chosen, 1000)

    while listed:
        moves.append((path := listed.pop()) or "root")
        if not (node := (run := walked()).tree.find(path)).is_leaf:
            pick = chance.choice(run.choices(node))
            moves[-1] += f":{pick.variable}"
            run = walked()
            assert run.words.arc(run.tree.find(path + "1")) == pick.label
            assert ("largest penalty" in run.explain(run.tree.find(path))) == pick.is_as_good
            listed += [path + "0", path + "1"]
    tours = ([0, *rest, 0] for rest in permutations(range(1, size)))
    assert run.value == min(sum(rows[i][j] for i, j in pairwise(tour)) for tour in tours)


def test_a_move_on_a_road_that_is_no_zero_is_refused(api):
    asked = {"branch": "edge", "order": "hand", "moves": "root:102"}
    assert "road 102" in api.refusal("solve", LITTLE, field="moves", **asked)


def test_a_pick_at_a_node_that_is_cut_does_not_cost_its_working(api):
    asked = {"branch": "edge", "order": "hand", "start": "40", "moves": "root:102", "node": "root"}
    assert api.json("solve", LITTLE, **asked)["counts"]["B"] == "1"
    assert api.get("figure", LITTLE, **asked).status_code == 200
