"""The working on a table, for the salesman and for assignment, and the map."""

import re
from itertools import combinations
from math import ceil

import pytest
from branchcube.drawing.figure import Box, Layer
from branchcube.drawing.geometry import overlaps
from branchcube.drawing.link import ViewLink
from branchcube.drawing.panel import Panel
from branchcube.drawing.table_working import CELL_LOOKS
from branchcube.formats.writers.subject import Subject
from branchcube.kinds import kind_of, kind_of_run
from branchcube.kinds.salesman import KIND
from branchcube.kinds.salesman.examples import HOROWITZ, LEVITIN, LITTLE, NEAPOLITAN
from branchcube.problems.salesman.working import worked

from ..knapsack.test_working import PANELS, bounds_of, texts

NAMED = {"distances": "name x y; Aberystwyth 0 0; Aberdeen 1.5 9; Abergavenny 0.2 0.1; Hull 9 4"}
LONG = {"distances": "- 1.41421356237 2; 3.14159265358 - 5; 7 2.7182818284 -", "bound": "rows"}
GAPS = {"distances": "- 1 - 4; 1 - 2 -; - 2 - 3; 4 - 3 -"}
LINKS = [
    LITTLE | {"branch": "edge"},
    HOROWITZ | {"offer": "leaf", "order": "best"},
    NEAPOLITAN | {"bound": "rows", "order": "best"},
    LEVITIN | {"bound": "edges", "order": "best"},
    GAPS | {"branch": "edge"},
    GAPS | {"bound": "edges"},
    NAMED,
    {"costs": "9 2 7 8; 6 4 - 7; 5 - - 8; 7 6 9 4", "sense": "max"},
]


def solved(link, limit=100):
    kind = kind_of(link)
    return kind.walk(kind.read(link)[0], kind.settings_in(link), limit)


def drawn(run, name="working", panel=PANELS[0], **link):
    return kind_of_run(run).named_figure(run, name).shown(Subject(run, ViewLink.of(link)), panel)


def written(stage):
    return [
        " ".join(c.text + f"^{c.penalty}" * bool(c.penalty) for c in row) for row in stage.cells
    ]


def test_the_working_of_littles_first_two_nodes():
    run = solved(LINKS[0])
    _given, root = worked(run.problem, run.tree.root.state).stages
    assert " ".join(cell.text for cell in (*root.right, *root.below)) == "16 1 0 16 5 5 5 0 0 0 0 0"
    assert written(root) == [
        "– 11 27 0^10 14 10",
        "1 – 15 0^1 29 24",
        "15 13 – 35 5 0^5",
        "0^1 0^0 9 – 2 2",
        "2 41 22 43 – 0^2",
        "13 0^0 0^9 4 0^2 –",
    ]
    assert "chosen zero: 1 → 4 (0) with the penalty 10." in drawn(run).summary
    assert "forbidden: 4 → 1 (∞)." in drawn(run, node="1").summary


@pytest.mark.parametrize("link", LINKS)
def test_each_sum_comes_to_its_bound_and_so_do_the_margins(link):
    run = solved(link)
    for node, step in zip(run.tree.nodes, run.trace(), strict=True):
        working = kind_of_run(run).named_figure(run, "")._worked(node.state)
        for line in working.sums if step.bound is not None else ():
            *terms, total = (float(t.text) for t in line if re.fullmatch(r"[\d.]+", t.text))
            is_halved = any("/ 2" in term.text for term in line)
            assert (ceil(sum(terms) / 2) if is_halved else sum(terms)) == pytest.approx(total)
            assert total == float(step.bound)
            last = working.stages[-1]
            out = sum(float(cell.text) for cell in (*last.right, *last.below))
            assert out == pytest.approx(sum(terms[-2:] if last.below else terms))


@pytest.mark.parametrize("link", [*LINKS[:4], NAMED, LONG, KIND.random(29, 1) | {"branch": "edge"}])
@pytest.mark.parametrize("name", ["working", "map"])
def test_no_text_is_small_or_outside_or_over_another(link, name):
    run = solved(link, 3)
    for panel in *PANELS, Panel(1200, 700):
        labels = texts(drawn(run, name, panel, step="2"))
        boxes = [*map(bounds_of, labels)]
        assert min(text.font.size for text in labels) >= (9 if panel.is_magnified else 10.5)
        assert all(
            b[0] >= 0 <= b[1] and b[2] <= panel.width and b[3] <= panel.height for b in boxes
        )
        shrunk = [(left + 0.1, top, right - 0.1, bottom) for left, top, right, bottom in boxes]
        assert not [pair for pair in combinations(shrunk, 2) if overlaps(pair[0], pair[1:])]


def test_a_large_table_opens_at_its_chosen_zero_and_zooms_out_to_the_whole():
    run = solved(KIND.random(29, 1) | {"branch": "edge"}, 3)
    figure = drawn(run)
    assert not figure.window.shows_all
    assert [layer for layer, mark in figure.marks if "Bound =" in mark] == [Layer.FIXED]
    assert [text.text for text in texts(figure) if text.font.bold and text.text == "0"]
    whole = drawn(run, cubeat=",".join(map(str, figure.shortcut[1])))
    assert whole.window.shows_all
    back = drawn(run, cubeat=",".join(map(str, whole.shortcut[1])))
    assert back.marks == figure.marks


def test_a_hidden_verdict_shows_no_choice_of_a_zero_and_no_dead_end():
    run = solved(LINKS[0])
    assert "penalty 10" in drawn(run, step="1").summary
    assert drawn(run, step="1", hide="1").summary == "Bound = 43 + 5 = 48"
    run = solved(LINKS[3])
    step = str(run.tree.step_of(run.tree.find("1.")))
    assert "reversed" in drawn(run, step=step).summary
    assert drawn(run, step=step, hide="1").summary.endswith("Bound = ?")


def test_the_map_has_the_nodes_roads_and_the_record_of_its_step():
    run = solved(LINKS[0])
    assert drawn(run, "map", step="5", hide="1").summary == "taken: 1 → 4, 2 → 1, 5 → 6, 3 → 5."
    assert drawn(run, "map", node="110").summary == (
        "taken: 1 → 4, 2 → 1. forbidden: 5 → 6. optimum (63): 1 → 4 → 3 → 5 → 6 → 2 → 1."
    )


def test_cities_stand_at_their_coordinates_with_north_at_the_top():
    figure = drawn(solved(NAMED), "map")
    at = {target.title: target.points[0] for target in figure.targets}
    (x, y), (east, north) = at["Aberystwyth"], at["Hull"]
    assert (y - north) / (east - x) == pytest.approx(4 / 9) and east > x


def test_tikz_keeps_the_brackets_that_round_up(api):
    assert r"$\lceil$" in api.get("export", LINKS[3], format="tikz", view="cube", node="2.").text


@pytest.mark.parametrize("link", LINKS)
def test_a_bare_working_has_the_table_to_start_from_and_nothing_of_the_bound(link):
    figure = drawn(solved(link), panel=Panel(is_bare=True), step="2")
    assert figure.summary.endswith("Bound = ?")
    in_the_key = [CELL_LOOKS["counted"].fill]
    fills = [mark.look.fill for _layer, mark in figure.marks if isinstance(mark, Box)]
    assert [fill for fill in fills if fill in in_the_key] == in_the_key


def test_a_table_of_six_cities_is_whole_in_a_slides_narrow_panel():
    assert drawn(solved(LINKS[0]), panel=Panel(215, 270)).window is None
