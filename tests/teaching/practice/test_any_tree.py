"""Build this tree, for a problem that a link gives."""

from fractions import Fraction
from urllib.parse import parse_qsl, urlsplit

import pytest

K = {"profits": "42,28,15,20,13", "weights": "7,4,3,5,2", "capacity": "12"}
P = {"model": "max 5x+4y; 3x+4y<=19; 7x+3y<=26; x,y integer"}
A = {"costs": "9 2 7 8; 6 4 3 7; 5 8 1 8; 7 6 9 4"}


@pytest.fixture
def ask(api):
    return lambda route, **query: api.json(route, query)


def played(ask, link, choose=lambda _field, usual: usual):
    """Answers every question. Returns the questions met, and the closing one."""
    asked, met = link | {"done": 0, "picks": ""}, []
    while (question := ask("practice", **asked))["fields"]:
        reply = ask("practice/help", **asked, worked=True)["solution"]
        if (first := question["fields"][0])["name"] in ("node", "variable"):
            reply = {first["name"]: choose(first, reply[first["name"]])}
        graded = ask("practice/grade", **asked, **reply)
        assert graded["is_right"], (question["prompt"], graded)
        met.append(question)
        asked |= {"done": asked["done"] + 1, "picks": graded["picks"] or asked["picks"]}
    return met, question


@pytest.mark.parametrize(
    "link",
    [
        {"weights": "9 8 7 4 3", "capacity": "14", "extra": "record"},
        K | {"order": "dive0", "ties": "keep", "start": "70", "when": "created"},
        P | {"order": "best"},
        A | {"order": "best"},
    ],
)
def test_the_student_builds_the_explorers_tree_and_sees_nothing_ahead(ask, link):
    met, closing = played(ask, link)
    solved, drawing = ask("solve", **link), closing["figures"]["drawing"]
    assert drawing["nodes"] == int(solved["counts"]["nodes"])
    assert "waiting" not in drawing["status"]
    assert closing["figures"]["record"] == solved["optimum"]
    for figures in (one["figures"] for one in met if "given_" in one["fields"][0]["name"]):
        shown = figures["drawing"]
        blank = zip(shown["status"], *shown["facts"].values(), strict=True)
        assert any(status == "waiting" and not any(facts) for status, *facts in blank)


def test_the_tree_follows_the_variable_that_the_student_picks(ask):
    _met, closing = played(ask, P, lambda field, _usual: field["choices"][-1]["value"])
    assert closing["figures"]["drawing"]["arc"][1].startswith("y")
    assert closing["figures"]["record"] == ask("solve", **P)["optimum"]
    stated = ask("practice/grade", **P, branch="last", done=1, variable=1)
    assert (stated["is_right"], stated["field"]) == (False, "variable")


def test_either_of_two_equal_bounds_may_go_first_and_either_optimum_ends_the_tree(ask):
    def best(end):
        def choose(field, _usual):
            ranks = {one["value"]: Fraction(one["label"].split()[0]) for one in field["choices"]}
            return [path for path in ranks if ranks[path] == min(ranks.values())][end]

        return choose

    link = {"costs": "1 1 9; 1 1 9; 9 9 1", "order": "best"}
    first, last = (played(ask, link, best(end))[1] for end in (0, -1))
    assert first["figures"]["record"] == last["figures"]["record"] == "3"
    assert first["figures"]["record_path"] != last["figures"]["record_path"]


@pytest.mark.parametrize(
    ("link", "reply", "slip"),
    [
        (K, {"given_value": 0, "given_room": 12, "given_bound": 41}, "dropped the fraction"),
        (P, {"given_bound": 23}, "Do not round"),
        (P, {"given_bound": 23.91}, "rounded on the way"),
        (A | {"done": 1}, {"given_bound": 10}, "parent’s"),
        (A, {"given_bound": 10, "verdict": "B"}, "no record yet"),
        (A, {"given_bound": 10, "record": 10}, "That is the bound"),
    ],
)
def test_a_mistake_is_named(ask, link, reply, slip):
    assert slip in ask("practice/grade", **link, **{"verdict": "branch"} | reply)["reason"]


def test_an_empty_knapsack_need_not_be_called_a_record(ask):
    reply = {"given_value": 0, "given_room": 12, "given_bound": 77, "verdict": "branch"}
    assert ask("practice/grade", **K, **reply)["is_right"]


def test_a_bound_that_is_worked_out_before_its_verdict_is_explained(ask):
    worked = ask("practice/help", **A, order="best", done=1, worked=True)["worked"]
    assert "3 + 1 + 4" in worked


def test_a_number_may_be_typed_with_its_unit_and_sign(ask):
    link = {"profits": "$4; $3", "weights": "2 kg; 2 kg", "capacity": "3 kg", "verdict": "branch"}
    reply = {"given_value": "$0", "given_room": "3 kg", "given_bound": "≤ $5.50"}
    assert ask("practice/grade", **link, **reply)["is_right"]
    assert ask("practice/grade", **A, given_bound="≥ 10", verdict="branch")["is_right"]


def test_a_convention_that_decides_a_verdict_is_stated(ask):
    link = {"distances": "- 3 1 5; 3 - 6 7; 1 6 - 4; 5 7 4 -", "bound": "edges"}
    assert "reaches 3 before 2" in ask("practice", **link)["rules"]
    assert "= ? Half the sum" in ask("practice/help", **link)["hint"]


def test_a_figure_of_all_the_leaves_waits_for_the_end(ask):
    link = {"weights": "9 8 7 4 3", "capacity": "14"}
    last = ask("practice", **link)["questions"]
    shown = [ask("practice", **link, done=done)["figures"]["side"] for done in (2, last)]
    assert shown == ["", "Leaves"]
    assert ask("practice", **K)["figures"]["side"] == "Working"


def test_a_tree_that_is_too_large_is_refused_with_advice(api):
    link = {"weights": "1 2 3 4 5 6 7 8", "capacity": 30, "rule": "none"}
    assert "smaller instance" in api.refusal("practice", link, field="weights")


def test_a_variant_and_a_seeded_tree_are_exercises_too(ask):
    rows = [ask("practice", **A, variant=k)["figures"]["rows"] for k in (0, 1, 2)]
    assert rows[0] != rows[1] != rows[2]
    assert played(ask, {"kind": "salesman"})[1]["figures"]["record"]


def test_a_nodes_number_does_not_tell_that_it_is_taken_next(ask):
    def numbered(numbering):
        question = ask("practice", **A, order="best", done=5, numbering=numbering)
        labels = [one["label"] for one in question["fields"][0]["choices"]]
        return len(question["figures"]["drawing"]["numbers"]), sum("(" in one for one in labels)

    assert (numbered("created"), numbered("taken")) == ((5, 4), (1, 0))


def test_the_exported_link_has_the_instance_rules_and_notation(api):
    posed = K | {"order": "best", "start": "60", "numbering": "taken"}
    link = api.get("export", posed, format="exercise", step=3).text.strip()
    assert dict(parse_qsl(urlsplit(link).query)) == {"kind": "solve", **posed}


def test_an_infeasible_node_may_have_the_0_that_moodle_asks_for(ask):
    def is_right(bound):
        graded = ask("practice/grade", **P, done=3, given_bound=bound, verdict="C0")
        return graded["is_right"]

    assert "x\u00a0≥\u00a03, y\u00a0≥\u00a02" in ask("practice", **P, done=3)["prompt"]
    assert [is_right(bound) for bound in ("", "0", "23")] == [True, True, False]


def test_a_node_that_only_looks_solved_gets_the_rule(ask):
    link = {"profits": "13,42,15,20", "weights": "2,7,3,5", "capacity": "12", "verdict": "C1"}
    graded = ask("practice/grade", **link, given_value=0, given_room=12, given_bound=70)
    assert "solved once every item is decided" in graded["reason"]


def test_a_link_that_names_a_book_leads_to_its_notation(api):
    link = api.get("/practice", P, kind="solve", as_in="taha").headers["location"]
    assert {("sides", "mirrored"), ("order", "depth0")} <= {*parse_qsl(urlsplit(link).query)}


def test_little_s_zero_is_asked_for_and_an_equal_penalty_is_followed(ask):
    table = "705; 420 1120; 815 1520 395; 1790 2220 1370 950"  # 1 → 2 and 2 → 1 both have 440
    link = {"distances": table, "branch": "edge", "done": 1}
    question = ask("practice", **link)
    assert [field["label"] for field in question["fields"]] == ["Branch on"]
    assert question["figures"]["drawing"]["status"] == ["waiting"]
    usual, mirrored, cheap = (ask("practice/grade", **link, variable=v) for v in (102, 201, 103))
    assert (usual["is_right"], mirrored["is_right"], cheap["is_right"]) == (True, True, False)
    assert mirrored["picks"] == "root:201"
