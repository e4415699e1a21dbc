"""“As in…” means the same in a link, the API, the command and the library."""

from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from branchcube import Refusal, solve
from branchcube.cli import main
from branchcube.kinds import KINDS

from .web.support import Client

HOROWITZ = {"profits": "10 10 12 18", "weights": "2 4 6 9", "capacity": "15"}
BOOKS = {f"{kind.name}/{book.name}": (kind, book) for kind in KINDS.values() for book in kind.books}
# Of each book's own example.
NODES = {
    "knapsack/horowitz": 13,
    "knapsack/horowitz-lc": 9,
    "knapsack/levitin": 9,
    "knapsack/neapolitan": 11,
    "knapsack/hentenryck": 7,
    "knapsack/cornuejols": 7,
    "program/bradley": 7,
    "program/hillier": 9,
    "program/taha": 5,
    "program/winston": 7,
    "program/wolsey": 5,
}


def flags_of(link):
    return [f"--{name.replace('_', '-')}={text}" for name, text in link.items()]


@pytest.fixture(scope="module")
def api():
    with Client() as client:
        yield client


@pytest.mark.parametrize("name", NODES)
def test_a_book_gives_its_own_tree(name):
    _kind, book = BOOKS[name]
    assert solve(**book.instance, as_in=book.name).counts.nodes == NODES[name]


def test_a_setting_that_is_given_holds_against_the_book_s(api, capsys):
    link = HOROWITZ | {"as_in": "horowitz", "ties": "cut"}
    spelt = HOROWITZ | {"offer": "greedy", "order": "breadth", "when": "created", "ties": "cut"}
    nodes = solve(**spelt).counts.nodes
    assert nodes == solve(**link).counts.nodes != NODES["knapsack/horowitz"]
    assert api.get("solve", **link).json()["counts"]["nodes"] == str(nodes)
    main(["solve", *flags_of(link)])
    assert f"Nodes: {nodes};" in capsys.readouterr().out
    target = api.get("/", **link).headers["location"]
    query = dict(parse_qsl(target.removeprefix("?")))
    assert "as_in" not in query and spelt.items() <= query.items()


def test_every_way_to_an_export_takes_the_book_s_notation(api, monkeypatch, tmp_path):
    kind, book = BOOKS["knapsack/horowitz"]
    monkeypatch.setattr(kind, "books", (book._replace(notation={"step": "2"}),))
    link, files = HOROWITZ | {"as_in": "horowitz"}, [tmp_path / "a.svg", tmp_path / "b.svg"]
    solve(**link).export(files[0])
    main(["export", "-o", str(files[1]), *flags_of(link)])
    for picture in api.get("export", link, format="svg").text, *map(Path.read_text, files):
        assert "Step 2" in picture


def test_a_book_that_the_problem_lacks_is_refused():
    with pytest.raises(Refusal, match="Choose from: horowitz, "):
        solve(**HOROWITZ, as_in="taha")
    with pytest.raises(Refusal, match="no books"):
        solve([1, 2], 2, as_in="levitin")


def test_compare_varies_the_rules_once_they_are_in_use(api):
    kind, link = KINDS["knapsack"], HOROWITZ | {"ties": "keep", "start": "30", "order": "dive"}
    rivals = [{"vs_order": "best"}, {"vs_start": ""}, {"vs_as_in": "levitin"}]
    assert [
        (rival.order, rival.ties, rival.start) for rival in (kind.rival(link | r) for r in rivals)
    ] == [("best", "keep", "30"), ("dive", "keep", None), ("best", "cut", "30")]
    for start in "30", "38":
        own = link | {"start": start}
        table = api.get("compare/settings", **own).json()
        assert table["choices"]["order"][-1] == "dive" and "when" in table["choices"]
        for row in table["settings"]:
            assert row["counts"]["nodes"] == str(solve(**own | row["setting"]).counts.nodes)


def test_the_trace_pages_by_start_and_takes_the_record_by_another_name(api):
    link = HOROWITZ | {"start": 1, "start_record": 33, "limit": 1}
    [step] = api.get("trace", **link).json()["steps"]
    assert (step["path"], step["record"]) == ("1", "33")
