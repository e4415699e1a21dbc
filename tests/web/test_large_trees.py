"""Trees that cannot be walked: counted ones, the step limit, and those past the budget."""

from fractions import Fraction
from itertools import pairwise
from math import comb

import pytest

from ..subset_sum.naive import brute_force, is_inside, naive_run, weight_of
from ..subset_sum.support import UNPROVED
from .support import (
    NEVER_WALK,
    TEN,
    Client,
    best_under,
    counts_under,
    has,
    leaves_under,
    node_fields,
    query,
    shapes_by_path,
    spread,
    text,
    tight,
)

FORTY, TWENTY_SIX = query(*spread(40)), query(*spread(26))
FORTY_NODES, FORTY_OPTIMUM = "22745002767", "11186246277392"
TREE_ROUTES = ["node", "drawing", "overview", "cube", "antichain", "levels", "leaves"]


def test_forty_items_have_their_reference_values(api):
    solved = api.json("solve", FORTY)
    has(solved, optimum=FORTY_OPTIMUM, playable=FORTY_NODES, notices=[])
    has(solved["counts"], nodes=FORTY_NODES, C0="3161614646", C1="8210886738")
    assert str(sum(spread(40)[0][position - 1] for position in solved["chosen"])) == FORTY_OPTIMUM
    has(api.json("node", FORTY), counts=solved["counts"], best=FORTY_OPTIMUM)


def test_the_best_values_of_folds_lead_from_the_root_to_the_optimal_leaf(api):
    path = ""
    while (node := api.json("node", FORTY, path=path))["status"] == "branch":
        drawing = api.json("drawing", FORTY, focus=path, fold=f"{path}1,{path}0")
        sizes, bests = [], []
        for shape in (drawing["one"][0], drawing["zero"][0]):
            fold = drawing["folds"].get(str(shape))
            sizes.append(int(fold["counts"]["nodes"]) if fold else 1)
            bests.append(fold["best"] if fold else drawing["label"][shape])
        assert 1 + sum(sizes) == int(node["counts"]["nodes"])
        path += "10"[bests.index(FORTY_OPTIMUM)]
    has(api.json("solve", FORTY), solution_path=path, solution=node["vector"])
    assert str(weight_of(sorted(spread(40)[0], reverse=True), node["vector"])) == FORTY_OPTIMUM
    before, after = api.json("trace", FORTY, start=int(node["step"]) - 2, limit=2)["steps"]
    assert int(before["record"]) < int(after["record"]) == int(FORTY_OPTIMUM)


@pytest.mark.parametrize(
    ("problem", "order", "start"),
    [(FORTY, "depth", 10**10), (query(*tight(100)), "depth0", 10**28 + 7)],
    ids=["spread-40", "tight-100"],
)
def test_trace_step_and_node_agree_far_into_a_run(api, problem, order, start):
    asked, (first, second) = problem | {"order": order}, "10" if order == "depth" else "01"
    steps = api.json("trace", asked, start=start, limit=30)["steps"]
    assert len(steps) == 30
    for step, following in pairwise(steps):
        down, across = step["path"] + first, step["path"].rstrip(second)[:-1] + second
        assert following["path"] == (down if step["status"] == "branch" else across)

    path = steps[0]["path"]
    assert api.json("node", asked, path=path)["step"] == str(start + 1)
    state = api.json("step", asked, step=start + 1)
    assert (state["node"]["path"], state["record"]["weight"]) == (path, steps[0]["record"])
    waiting = [path + first, path + second] if steps[0]["status"] == "branch" else []
    waiting += [path[:depth] + second for depth in range(len(path))[::-1] if path[depth] == first]
    assert state["waiting_count"] == len(waiting)
    assert [node["path"] for node in state["waiting"]] == waiting[: len(state["waiting"])]


def test_a_huge_run_has_a_last_step(api):
    trace = api.json("trace", FORTY, start=int(FORTY_NODES) - 1)
    (last,) = trace["steps"]
    assert (trace["total"], set(last["path"]), last["record"]) == (
        FORTY_NODES,
        {"0"},
        FORTY_OPTIMUM,
    )
    has(api.json("step", FORTY, step=FORTY_NODES), waiting=[], waiting_count=0)
    assert "22,745,002,767" in api.refusal("step", FORTY, step=int(FORTY_NODES) + 1, field="step")


@pytest.mark.parametrize("n", [60, 100])
def test_counts_past_64_bits_keep_every_digit_on_every_route(api, n):
    asked, leaves = query(*tight(n)), comb(n, n // 2)
    nodes = str(2 * leaves - 1)
    solved = api.json("solve", asked)
    assert solved["counts"]["nodes"] == solved["bound"] == nodes
    assert api.json("trace", asked, limit=0)["total"] == nodes
    assert api.json("overview", asked)["cells"][0]["nodes"] == nodes
    assert api.json("drawing", asked, fold="root")["folds"]["0"]["counts"] == solved["counts"]
    listed = api.json("leaves", asked, start=leaves - 2)
    assert (listed["total"], len(listed["leaves"])) == (str(leaves), 2)
    levels = api.json("levels", asked)
    middle = levels["levels"][n // 2]
    assert (int(middle["C0"]) + int(middle["C1"]), levels["lym"]) == (leaves, "1")


def test_the_levels_of_forty_items_add_up_to_the_reference_leaves(api):
    answer = api.json("levels", FORTY)
    c0, c1 = ([int(level[kind]) for level in answer["levels"]] for kind in ("C0", "C1"))
    assert (sum(c0), sum(c1)) == (3_161_614_646, 8_210_886_738)
    lym = sum(Fraction(c0[k] + c1[k], comb(40, k)) for k in range(41))
    assert Fraction(answer["lym"]) == lym <= 1


def test_a_deep_subcube_is_drawn_once_twelve_items_are_free(api):
    path = api.json("solve", FORTY)["solution_path"][:28]
    detail = api.refusal("cube", FORTY, path=path[:27], field="path")
    assert "12" in detail and "13" in detail
    cube = api.json("cube", FORTY, path=path)
    fitting = [int(total) for total, fits in zip(cube["weight"], cube["fits"], strict=True) if fits]
    assert (cube["dimension"], str(max(fitting))) == (12, FORTY_OPTIMUM)


def test_a_huge_tree_opens_folded_and_its_folds_hold_the_rest(api):
    drawing = api.json("drawing", FORTY)
    folds = [drawing["folds"].get(str(shape)) for shape in shapes_by_path(drawing).values()]
    assert 3 < len(folds) < 32
    assert str(sum(int(fold["counts"]["nodes"]) if fold else 1 for fold in folds)) == FORTY_NODES


def test_unfold_all_says_when_it_stops_at_the_limit(api):
    whole = api.json("drawing", query([2] * 17, 17), rule="all-fit", all=True)
    has(whole, nodes=97_239, truncated=False, folds={})
    part = api.json("drawing", query(*tight(60)), all=True)
    has(part, nodes=2**16 - 1, truncated=True)


def test_a_sample_of_the_vectors_is_not_passed_off_as_a_check_of_all(api):
    answer = api.json("antichain", TWENTY_SIX)
    has(answer, is_antichain=None, pair=None)
    assert f"first {answer['compared']:,}" in answer["explanation"]
    assert "Corollary 3" in answer["explanation"]


def test_a_comparable_pair_in_the_sample_settles_a_huge_tree(api):
    answer = api.json("antichain", query([2] * 30, 30), rule="all-fit")
    assert answer["is_antichain"] is False
    assert is_inside(*(leaf["vector"] for leaf in answer["pair"]))
    assert answer["explanation"].startswith("Not an antichain")


def test_too_many_long_steps_at_once_are_refused_with_the_number_that_fits(api):
    detail = api.refusal("trace", query(*tight(100)), limit=100_001, field="limit")
    assert "100,000" in detail


class TestStepLimit:
    @pytest.fixture(scope="class")
    @staticmethod
    def limited():
        with Client(STEP_LIMIT=100, **NEVER_WALK) as client:
            yield client

    @pytest.mark.parametrize("order", ["breadth", "best"])
    def test_past_it_all_but_playback_is_still_given(self, api, order):
        asked = TWENTY_SIX | {"order": order}
        solved = api.json("solve", asked)
        has(solved, optimum="7136718583849", playable="0", over_step_limit=True)
        has(solved["counts"], nodes="4043795", C0="677968", C1="1343930")
        (notice,) = solved["notices"]
        assert "250,000" in notice and "depth first" in notice

        assert api.refusal("trace", asked, field="order") == notice
        assert api.refusal("step", asked, step=1, field="order") == notice
        assert api.refusal("levels", asked, step=1, field="order") == notice
        for route in ("drawing", "overview", "levels", "leaves"):
            assert api.json(route, asked) == api.json(route, TWENTY_SIX)
        depth_first = api.json("node", TWENTY_SIX, path="01")
        assert api.json("node", asked, path="01") == depth_first | {"step": None}

    def test_a_run_cut_short_under_the_record_test_is_not_shown(self, limited):
        asked = TEN | {"rule": "none", "order": "breadth", "extra": "record"}
        solved = limited.json("solve", asked)
        has(solved, counts=None, optimum="50", playable="0", over_step_limit=True)
        (notice,) = solved["notices"]
        assert "100 steps" in notice and "Depth first" in notice
        for route in ("trace", "step", *TREE_ROUTES):
            assert limited.refusal(route, asked, step=1, field="extra") == notice

    def test_dominance_is_still_counted_since_no_order_changes_it(self, limited):
        weights, capacity = [41, 34, 21, 20, 8, 7, 7, 4, 3, 3], 50
        steps = naive_run(weights, capacity, "none", extras=["dominance"])
        solved = limited.json("solve", query(weights, capacity), rule="none", extra="dominance")
        has(solved, counts=counts_under(steps), optimum="50", over_step_limit=True)


class TestPastTheCountingBudget:
    WEIGHTS, CAPACITY = spread(13)
    ASKED = query(WEIGHTS, CAPACITY)

    @pytest.fixture(scope="class")
    @staticmethod
    def frugal():
        with Client(LEVEL_BUDGET=4, STEP_LIMIT=150, **NEVER_WALK) as client:
            yield client

    @pytest.fixture(scope="class")
    @classmethod
    def steps(cls):
        return naive_run(cls.WEIGHTS, cls.CAPACITY)

    def test_sixty_items_open_with_nulls_and_notices_and_count_deeper_down(self, api):
        weights, capacity = spread(60)
        asked = query(weights, capacity)
        solved = api.json("solve", asked)
        has(solved, counts=None, optimum=str(capacity), record=str(capacity), playable="250000")
        assert sum(weights[position - 1] for position in solved["chosen"]) == capacity
        leaf = {"vector": solved["solution"], "path": solved["solution_path"]}
        has(api.json("node", asked, path=leaf["path"]), status="C1", vector=leaf["vector"])
        has(api.json("optima", asked), first=[leaf])
        assert "counting budget" in solved["notices"][0]
        assert solved["without_tree"] and "proved without the tree" in solved["notices"][1]
        assert {fold["counts"] for fold in api.json("drawing", asked)["folds"].values()} == {None}

        path = api.json("trace", asked, start=500, limit=1)["steps"][0]["path"].ljust(48, "0")[:48]
        best = brute_force(sorted(weights, reverse=True), capacity, path)
        has(api.json("node", asked, path=path), best=str(best))

        for route, past in [("step", {"step": 250_001}), ("trace", {"start": 250_000})]:
            assert "250,000" in api.refusal(route, asked, **past, field="step")
        assert "250,000" in api.refusal("leaves", asked, start=250_001, field="start")

    def test_a_load_that_is_not_proved_is_the_record_and_never_the_optimum(self):
        with Client(**UNPROVED, **NEVER_WALK) as client:
            solved, optima = (client.json(route, self.ASKED) for route in ("solve", "optima"))
            figure = client.get("export", self.ASKED, format="svg", columns=8).text
        load = sum(self.WEIGHTS[position - 1] for position in solved["chosen"])
        has(solved, optimum=None, record=str(load), without_tree=True)
        assert load < brute_force(self.WEIGHTS, self.CAPACITY)
        gap = self.CAPACITY - load
        assert f"{gap} under the capacity, and is not proved" in solved["notices"][1]
        has(optima, count=None, first=[])
        assert f"not proved: {load}" in figure and "ptimum" not in figure

    def test_totals_are_null_and_what_is_listed_is_exact(self, frugal, steps):
        has(frugal.json("node", self.ASKED), counts=None, best=None)
        has(frugal.json("overview", self.ASKED), cells=[])
        has(frugal.json("levels", self.ASKED), levels=None, lym=None)
        leaves = [node_fields(self.WEIGHTS, leaf) for leaf in leaves_under(steps)[70:90]]
        has(frugal.json("leaves", self.ASKED, start=70, limit=20), total=None, leaves=leaves)
        trace = frugal.json("trace", self.ASKED, start=100, limit=50)
        assert trace["total"] is None
        for given, step in zip(trace["steps"], steps[100:150], strict=True):
            has(given, **node_fields(self.WEIGHTS, step), record=text(step.record))

    def test_each_subtree_is_exact_or_not_counted(self, frugal, steps):
        counted = set()
        for number, step in list(enumerate(steps, 1))[::17]:
            node = frugal.json("node", self.ASKED, path=step.path)
            assert node["step"] in (None, str(number))
            counted.add(node["counts"] is not None)
            if node["counts"] is None:
                assert node["best"] is None
            else:
                best = best_under(self.WEIGHTS, steps, step.path)
                has(node, counts=counts_under(steps, step.path), best=text(best))
        assert counted == {True, False}

    def test_a_subtree_within_the_budget_is_counted_on_request(self, api):
        weights, capacity = spread(24)
        asked, path = query(weights, capacity), "010110"
        with Client(LEVEL_BUDGET=1024, STEP_LIMIT=150) as client:
            has(client.json("node", asked, path=path, recount=False), counts=None)
            whole = api.json("node", asked, path=path)
            has(client.json("node", asked, path=path), counts=whole["counts"], best=whole["best"])
            for route in ("drawing", "overview"):
                assert client.json(route, asked, focus=path) == api.json(route, asked, focus=path)

    # Twenty heavy items and 980 light ones are past the real budget, yet take 203,759 steps.
    def test_a_run_within_the_step_limit_has_an_end(self, steps):
        with Client(LEVEL_BUDGET=4, **NEVER_WALK) as client:
            has(client.json("step", self.ASKED, step=len(steps)), waiting=[])
            assert client.refusal("step", self.ASKED, step=len(steps) + 1, field="step")

    def test_a_run_within_the_step_limit_is_not_said_to_exceed_it(self, steps):
        with Client(LEVEL_BUDGET=4, **NEVER_WALK) as client:
            solved = client.json("solve", self.ASKED, order="breadth")
        has(solved, over_step_limit=False, optimum=str(steps[-1].record))
