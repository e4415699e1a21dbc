"""A knapsack on the command line, in an upload and in the library."""

import json

import branchcube
import pytest
from branchcube.cli import main

from ..formats.writers.test_ways_out import imported
from .support import NEAPOLITAN, REFERENCE_TREES, solved, spelt

TYPED = ["2", "5", "10", "5", "--profits", "40", "30", "50", "10", "-c", "16"]
TABLE = "Item,Price ($),Weight\ntent,40,2\nstove,30,5\naxe,50,10\npot,10,5\nCapacity,16"


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    def run(*words, status=0):
        assert main(words) == status
        output = capsys.readouterr()
        return output.err if status else output.out

    monkeypatch.chdir(tmp_path)
    (tmp_path / "kit.csv").write_text(TABLE)
    return run


@pytest.mark.parametrize("query", [query for query, _bounds, _optimum in REFERENCE_TREES])
def test_json_is_the_answer_of_the_api(command, api, query):
    flags = [f"--{name}={value}" for name, value in query.items() if name != "weights"]
    assert json.loads(command("solve", query["weights"], *flags, "--json")) == api.json(
        "solve", query
    )


def test_the_report_has_the_answer_the_counts_and_the_tree(command):
    report, tree = command("solve", *TYPED).split("\n\n")
    assert report.splitlines() == [
        "Optimum: 90 = 40 + 50",
        "Items: 1, 3",
        "Weight: 12 of 16",
        "Nodes: 13; leaves: 2 C0, 3 C1, 2 B",
    ]
    assert len(tree.splitlines()) == 13
    assert "82 ≤ 90" in tree


def test_a_file_is_subset_sum_unless_asked(command):
    assert command("solve", "-f", "kit.csv").startswith("Optimum: 15 ")
    answer = command("solve", "-f", "kit.csv", "--problem", "knapsack")
    assert answer.startswith("Optimum: $90 = $40 (tent) + $50 (axe)")
    assert command("solve", "-f", "kit.csv", "--profits", "1 1 1 9").startswith("Optimum: 11 ")


def test_three_files_make_a_knapsack(command, tmp_path):
    for name, text in {"k_c": "16", "k_p": "40\n30\n50\n10", "k_w": "2\n5\n10\n5"}.items():
        (tmp_path / f"{name}.txt").write_text(text)
    answer = command("solve", "-f", "k_p.txt", "-f", "k_c.txt", "-f", "k_w.txt")
    assert answer == command("solve", *TYPED)


def test_an_exported_view_opens_again_whole(command, tmp_path):
    settings = ["--bound", "sum", "--order", "hand", "--moves=root:3,1"]
    command("export", *TYPED, *settings, "-o", "view.json")
    assert command("solve", "-f", "view.json") == command("solve", *TYPED, *settings)
    again = command("solve", "-f", "view.json", "--order", "best")
    assert again == command("solve", *TYPED, "--bound", "sum", "--order", "best")
    assert "Weight: 7 of 11" in command("solve", "-f", "view.json", "-c", "11", "--extra=")
    assert "Optimum: 15 " in command("solve", "-f", "view.json", "--problem", "subset-sum")
    exported = (tmp_path / "view.json").read_bytes()
    (instance,) = imported(exported)
    assert instance["view"] == json.loads(exported)["query"]
    assert instance["profits"] == NEAPOLITAN["profits"].split()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([*TYPED, "--rule", "cardinality"], "--rule belongs to subset sum"),
        ([*TYPED, "--extra", "record"], "--extra belongs to subset sum"),
        ([*TYPED, "--problem", "subset-sum"], "--profits belongs to a knapsack"),
        (
            ["-f", "kit.csv", "--bound", "lp"],
            "--bound belongs to a knapsack, an integer program and the travelling salesman",
        ),
        (["9", "-c", "9", "--order", "best0"], "Choose from: depth, depth0, breadth, best."),
        (["9", "-c", "9", "--problem", "knapsack"], "each item a profit"),
        (["-f", "kit.csv", "--problem", "knapsack", "--profit-column", "0"], "gives no profits"),
    ],
)
def test_a_flag_of_the_other_problem_is_named(command, words, message):
    assert message in command("solve", *words, status=2)


def test_an_upload_gives_what_the_other_routes_take(api):
    (instance,) = imported(TABLE)
    assert instance["profits"] == NEAPOLITAN["profits"].split()
    answer = api.json("solve", instance["typed"])
    assert (answer["optimum"], answer["profit_unit"]["prefix"]) == ("90", "$")
    (plain,) = imported("9 8 7")
    assert plain["profits"] is plain["typed"]["profits"] is None


@pytest.mark.parametrize(("query", "bounds", "_optimum"), REFERENCE_TREES)
def test_the_graph_is_the_tree(query, bounds, _optimum):
    run = solved(query)
    graph = branchcube.tree_graph(run)
    nodes = [graph.nodes[step.path] for step in run.trace()]
    assert spelt((node["status"], node["bound"]) for node in nodes) == bounds
    assert len(graph) == len(nodes)
    profits = [0, *map(int, query["profits"].split())]
    for above, below, bit in graph.edges(data="bit"):
        gain = bit * profits[graph.nodes[below]["variable"]]
        assert graph.nodes[below]["value"] == graph.nodes[above]["value"] + gain


def test_the_cube_graph_is_for_subset_sum():
    with pytest.raises(branchcube.Refusal, match="for subset sum"):
        branchcube.cube_graph(solved(NEAPOLITAN))
