"""`branchcube.search`: verdicts, numbers, limits, wrong bounds and mistakes in the protocol."""

import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import count, permutations
from math import inf, nan

import networkx as nx
import numpy as np
import pytest
from branchcube import Refusal, SearchWarning, check_bounds, search, tree_graph
from hypothesis import given, settings
from hypothesis import strategies as st

from .support import TRAP, Greedy, Table, quietly, verdicts


def test_one_child_no_children_and_infinite_bounds():
    states = {
        "r": (inf, None, "abcde"),
        "a": (9, None, "f"),
        "f": (8, 5, ""),
        "b": (7, None, ""),
        "c": (-inf, "never asked", ""),
        "d": (None, "never asked", ""),
        "e": (5, -inf, "never asked"),
    }
    result = search(Table(**states))
    assert verdicts(result) == "- 0.- 0.0.C1 1.C0 2.C0 3.C0 4.B"
    assert (result.value, result.state, next(result.trace()).bound) == (5, "f", inf)


@pytest.mark.parametrize("root", [(None, None, ""), (3, None, "")])
def test_a_problem_without_solutions_says_so(root):
    result = search(Table(r=root))
    assert (result.value, result.state, result.stopped) == (None, None, False)
    assert "without a solution" in repr(result)


@pytest.mark.parametrize("sense", ["min", "max"])
@pytest.mark.parametrize(
    ("low", "high"),
    [
        (10**40, 10**40 + 1),
        (Fraction(1, 3), Decimal("0." + "3" * 40 + "4")),
        (Decimal("-1E+3"), np.int8(-128)),
        (np.float32(0.1), np.float64(0.25)),
        (1e-300, np.uint8(3)),
    ],
)
def test_numbers_are_compared_exactly_and_come_back_as_they_were(sense, low, high):
    loose = inf if sense == "max" else -inf
    problem = Table(sense, r=(loose, None, "ab"), a=(low, low, ""), b=(high, high, ""))
    for order in ("depth", "depth0", "best"):
        assert search(problem, order).value is (high if sense == "max" else low)


def test_floats_may_be_off_by_their_rounding_and_exact_numbers_may_not():
    result = search(Table("min", r=(0.1 + 0.2, None, "a"), a=(0.1 + 0.2, 0.3, "never asked")))
    assert (result.value, verdicts(result)) == (0.3, "- 0.C1")
    with pytest.warns(SearchWarning, match="own solution"):
        assert search(Table(r=(10**20, 10**20 + 1, ""))).value is None


class Endless(Table):
    root, width = 0, 2

    def bound(self, depth):
        return inf

    def solution(self, depth):
        return depth

    def children(self, depth):
        return [("on", depth + 1)] * self.width


def test_a_runaway_search_stops_and_proves_nothing():
    with pytest.warns(SearchWarning, match="Stopped after 50 steps.*No optimum") as caught:
        result = search(Endless(), limit=100)
    assert caught[0].filename == __file__
    assert (result.stopped, result.value, result.record, result.nodes) == (True, None, 49, 101)
    assert "Stopped after 50 steps" in result._repr_svg_()


def test_an_endless_descent_stops_too():
    problem = Endless()
    problem.width = 1
    with pytest.warns(SearchWarning, match="5,000 levels deep"):
        assert search(problem).nodes == 5_001


def test_a_beaten_bound_is_named_with_its_solution():
    states = {"r": (9, None, "ab"), "a": (4, None, "c"), "c": (6, 6, ""), "b": (5, 5, "")}
    with pytest.warns(SearchWarning, match="0. “at a”: it is 4.* 0.0. “at c”.* value 6"):
        result = search(Table(**states))
    assert (result.value, result.record, result.state) == (None, 6, "c")
    assert result.wrong_bounds == [("0.", 4, "0.0.", 6)]
    picture = result._repr_svg_()
    assert all(text in picture for text in (">wrong bound<", ">beats a bound<", "not proved"))


@pytest.mark.parametrize("hidden", [(4, None, "c"), (4, 4, "c")], ids=["cut", "taken as solved"])
def test_the_check_finds_what_a_wrong_bound_hides(hidden):
    problem = Table(r=(9, None, "ba"), a=hidden, c=(6, 6, ""), b=(5, 5, ""))
    assert search(problem).value == 5
    with pytest.warns(SearchWarning, match="Wrong bound"):
        result = check_bounds(problem)
    assert (result.value, result.wrong_bounds) == (None, [("1.", 4, "1.0.", 6)])


@settings(max_examples=40)
@given(st.lists(st.lists(st.integers(0, 9), min_size=4, max_size=4), min_size=4, max_size=4))
def test_the_check_reports_exactly_the_bounds_that_brute_force_refutes(rows):
    problem = Greedy(dict(zip("abcd", rows, strict=True)))
    best = {}
    for jobs in permutations(range(4)):
        for depth in range(5):
            best[jobs[:depth]] = min(best.get(jobs[:depth], inf), problem.spent(jobs))
    wrong = [(len(j), problem.bound(j), v) for j, v in best.items() if v < problem.bound(j)]
    found = quietly(check_bounds, problem).wrong_bounds
    assert sorted((w.node.count("."), w.bound, w.value) for w in found) == sorted(wrong)
    assert all(w.solution.startswith(w.node) for w in found)


def test_the_graph_has_the_users_words_and_numbers():
    graph = tree_graph(quietly(search, Greedy(TRAP)))
    assert nx.is_arborescence(graph) and graph.edges["", "1."] == {"label": "Ann: 1"}
    assert graph.nodes["1."] == {
        "status": "branch",
        "bound": 4,
        "value": None,
        "caption": "spent 2",
    }


def broken(**members):
    problem = Table(r=(9, None, "a"), a=(8, None, ""))
    vars(problem).update(members)
    return problem


@pytest.mark.parametrize("method", ["bound", "solution", "children", "caption"])
def test_an_exception_keeps_its_traceback_and_names_the_node(method):
    def fails_below(state):
        return 1 // 0 if state == "a" else getattr(broken(), method)(state)

    with pytest.raises(ZeroDivisionError) as caught:
        search(broken(**{method: fails_below}))
    assert caught.traceback[-1].name == "fails_below"
    note = f"In {method}(state) at node 0. (to a), where the state is 'a'."
    assert caught.value.__notes__ == [note]


SHARED = []


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (Table, "Pass an instance"),
        (object(), r"object lacks sense, root, bound\(state\)"),
        (broken(caption=None), r"lacks caption\(state\)\."),
        (broken(sense="minimum"), "“min” or “max”, not 'minimum'"),
        (broken(root=broken().caption), "not a method"),
        (broken(bound=lambda _: nan), r"bound\(state\) at node root.*NaN"),
        (broken(bound=lambda _: Decimal("NaN")), "NaN"),
        (broken(bound=lambda _: "9"), "It gave '9'. Give a number"),
        (broken(bound=lambda _: 10**5000), "300 digits"),
        (broken(bound=lambda _: sys.float_info.max), "math.inf"),
        (broken(solution=lambda _: False), "It gave False"),
        (broken(solution=lambda _: inf), "finite"),
        (broken(caption=lambda _: None), "Give a string"),
        (broken(children=lambda _: [(0, 1)]), r"It gave \(0, 1\). Give pairs"),
        (broken(children=lambda _: None), "an empty list"),
        (broken(children=lambda _: ["ab"]), "Give pairs"),
        (broken(children=lambda _: {"to a": "a"}), "Give pairs"),
        (broken(children=lambda _: (("on", n) for n in count())), "at most 1,000 children"),
        (broken(children=lambda _: [("1", SHARED), ("2", SHARED)]), "a copy"),
    ],
)
def test_a_mistake_in_the_protocol_is_explained(problem, words):
    with pytest.raises(Refusal, match=words):
        search(problem)


@pytest.mark.parametrize("options", [{"order": "hand"}, {"limit": 0}, {"limit": 1e3}])
def test_a_bad_option_is_refused(options):
    with pytest.raises(Refusal) as caught:
        search(broken(), **options)
    assert {caught.value.field} == set(options)


def test_the_function_does_not_hide_the_subpackage():
    script = (
        "import branchcube.search.union as union, branchcube.search.loop, branchcube\n"
        "from branchcube.search import variants\n"
        "from branchcube import search\n"
        "print(union.__name__, branchcube.search.loop.__name__, type(search).__name__)"
    )
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.split() == ["branchcube.search.union", "branchcube.search.loop", "function"]
