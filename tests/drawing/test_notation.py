"""A course's notation, from the link to the files."""

import json
from fractions import Fraction

import pytest
from fastapi.testclient import TestClient

from app.drawing.notation import Notation, written_in
from app.drawing.wordings import notated, plain_wordings
from app.main import app
from app.messages import _
from app.problems.program.values import Value, told_apart

KNAPSACK = {"profits": "42,28,15,20,13", "weights": "7,4,3,5,2", "capacity": "12"}
SUBSET_SUM = {"weights": "7,4,3,5,2", "capacity": "12"}
PROGRAM = {"model": "max 5x+4y; 3x+4y<=19; 7x+3y<=26; x,y integer"}
client = TestClient(app)


def exported(format, problem, **notation):
    reply = client.get("/api/v1/export", params={**problem, **notation, "format": format})
    assert reply.status_code == 200, reply.text
    return reply.text


@pytest.mark.parametrize("problem", [KNAPSACK, SUBSET_SUM, PROGRAM])
def test_numbers_follow_the_steps_or_the_splits(problem):
    def names(**notation):
        rows = [row.split(",") for row in exported("csv", problem, **notation).splitlines()[1:]]
        return {row[1]: row[-1] for row in rows}

    taken = names(numbering="taken", numbering_from="1", numbering_as="LP")
    assert [*taken.values()] == [f"LP{step + 1}" for step in range(len(taken))]
    created = ["", *(path + bit for path in taken for bit in "10" if path + bit in taken)]
    assert names(numbering="created") == {path: str(at) for at, path in enumerate(created)}


def test_a_cut_cites_the_holder_by_the_number_that_it_bears():
    view = json.loads(exported("json", KNAPSACK, numbering="created"))
    assert view["query"]["numbering"] == "created"
    number = next(node["name"] for node in view["nodes"] if node["path"] == "101")
    assert f"record: node {number}<" in exported("svg", KNAPSACK, numbering="created")
    assert "record: node" not in exported("svg", KNAPSACK)


def test_a_mirrored_tree_has_the_zero_child_first():
    nodes = json.loads(exported("json", PROGRAM, sides="mirrored"))["nodes"]
    assert [node["path"] for node in nodes[:3]] == ["", "0", "1"]


def test_arcs_values_and_lines():
    binary = exported("dot", {"model": "max 3a + 2b; 2a + 2b <= 3; a, b binary"})
    assert "b = 1" in binary
    assert "b ≥ 1" not in binary
    assert "≤ 455/19 ≈ 23.9" in exported("dot", PROGRAM)
    assert "/" not in exported("dot", PROGRAM, values_as="decimals")
    assert "p = 28\\nw = 4" in exported("dot", KNAPSACK, node_lines="load")
    assert "x₂ = 0" in exported("dot", SUBSET_SUM, arcs="equations")


def test_subset_sum_s_cut_cites_the_record_s_node():
    link = {"weights": "9,8,7,4,3", "capacity": "16", "extra": "record", "numbering": "taken"}
    steps = client.get("/api/v1/trace", params=link).json()["steps"]
    first = next(at for at, step in enumerate(steps) if step["record"] == "16")
    cut = client.get("/api/v1/node", params=link | {"path": "0"}).json()
    assert cut["explanation"].endswith(f"That record is from node {first}.")


def test_a_course_s_words_make_sentences():
    with written_in(Notation(terms="course")):
        assert _("If it meets C0, drop it and go to 2.").startswith("If it is infeasible, drop")
        assert _("Both counts are right, but they differ. C1 needs them equal.").endswith(
            "The optimality test needs them equal."
        )


def test_a_course_s_words_spare_the_user_s_text_and_the_next_request():
    named = {"weights": "record C0 7\ntent 4\nmap 3\nrope 5", "capacity": "10", "step": "4"}
    picture = exported("svg", named, terms="course", arcs="names")
    assert "with record C0" in picture
    assert "Incumbent:" in picture
    assert "(C1)" not in picture
    assert "(C1)" in exported("svg", named)


def test_a_fold_counts_its_leaves_in_a_course_s_words():
    folded = {"weights": "9 8 7 4 3", "capacity": "14", "fold": "1"}
    assert "infeasible: 2" in exported("svg", folded, terms="course")


def test_rounding_keeps_a_bound_on_its_side_of_the_record():
    bound, record = Value(Fraction(70_399, 3000), True), Value(Fraction(70_400, 3000), True)
    with written_in(Notation(values_as="decimals")):
        assert bound.short == record.short
        texts = told_apart(bound, record, (bound.short, record.short))
    assert texts == ("≈23.466", "≈23.467")


def test_a_tree_too_large_to_number_says_so():
    query = {"weights": "2 " * 21, "capacity": "21", "rule": "all-fit", "numbering": "taken"}
    assert "no numbers" in client.get("/api/v1/solve", params=query).json()["notices"][-1]


def test_the_list_does_not_tell_when_a_node_will_be_taken():
    step = client.get("/api/v1/step", params={**KNAPSACK, "step": 1, "numbering": "taken"}).json()
    assert [one["name"] for one in step["waiting"]] == ["x₂ = 1", "x₂ = 0"]


def test_an_unknown_value_is_refused_by_name():
    reply = client.get("/api/v1/solve", params={**KNAPSACK, "numbering": "roman"})
    assert reply.json()["field"] == "numbering"


def test_mirrored_rules_name_the_side_that_is_drawn():
    page = exported("handout", PROGRAM, sides="mirrored", order="depth0")
    assert "Order: depth first.</b> The newest, and of siblings the left one. The right" in page
    assert "the right one. The left child" in exported("handout", PROGRAM, order="depth0")


def test_a_numbered_node_on_the_list_has_no_question_mark_in_place_of_its_bound():
    with written_in(Notation(numbering="created")):
        inside = notated(plain_wordings())["waiting"].inside
    assert "{badge}: {bound}" in inside and "{badge}: ?" not in inside
