"""TSPLIB files by each way in, and the optimum of a run that was stopped."""

import gzip

import pytest
from branchcube.cli import main
from branchcube.isolated import salesman
from branchcube.kinds import kind_of_file
from branchcube.kinds.salesman import KIND, MOST_CITIES
from branchcube.problems.salesman.tours import Salesman
from hypothesis import given, settings

from ..web.test_file_routes import post
from .test_tours import all_tours, check_answer, read, tables

PUBLISHED = {
    "burma14.tsp": 3323,
    "gr17.tsp": 2085,
    "bays29.tsp": 2020,
    "ftv33.atsp": 1286,
    "br17.atsp": 39,
    "att48.tsp": 10628,
    "berlin52.tsp": 7542,
}


def tsplib(*points):
    head = f"NAME: own\nTYPE: TSP\nDIMENSION: {len(points)}\nEDGE_WEIGHT_TYPE: EUC_2D\n"
    lines = "".join(f"{city} {x} {y}\n" for city, (x, y) in enumerate(points, 1))
    return f"{head}NODE_COORD_SECTION\n{lines}EOF\n".encode()


def uploaded(api, content):
    return post(api, content).json()["id"]


RECTANGLE = tsplib((0, 0), (30, 40), (30, 0), (0, 40))


@pytest.mark.parametrize("content", [RECTANGLE, gzip.compress(RECTANGLE)], ids=["plain", "packed"])
def test_a_file_is_solved_by_the_api_and_by_the_command(api, content, tmp_path, capsys):
    answer = api.json("solve", file=uploaded(api, content), branch="edge")
    assert (answer["optimum"], answer["given"]) == ("140", "4 cities")
    (path := tmp_path / "own").write_bytes(content)
    assert main(["solve", "--file", str(path)]) == 0
    assert "Optimum: 140" in capsys.readouterr().out


def test_too_many_cities_are_refused_with_the_limit(api):
    file = uploaded(api, tsplib(*((city, 0) for city in range(MOST_CITIES + 1))))
    assert str(MOST_CITIES) in api.refusal("solve", file=file, field=None)
    assert f"At most {MOST_CITIES} cities" in KIND.fields[0].help


def test_a_program_is_not_taken_for_cities():
    assert kind_of_file(b"Maximize\n x\nSubject To\n edge_weight_1: x <= 1\nEnd").name == "program"


@settings(max_examples=25)
@given(tables())
def test_a_stopped_run_takes_its_optimum_from_highs(rows):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Salesman, "most_nodes", 1)
        run = KIND.solve(read(rows), KIND.settings.of(offer="leaf"))
    longest = max(cell or 0 for row in run.problem.lengths for cell in row)
    check_answer(run, all_tours(rows) if longest <= salesman.LONGEST_ROAD else {})
    assert ("HiGHS" in " ".join(run.notices())) == (run.value is not None)


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_public_file_reaches_its_published_optimum(instances_dir, monkeypatch, name):
    monkeypatch.setattr(Salesman, "most_nodes", 3_000)
    instance, _notices = KIND.read_values({"distances": instances_dir / "tsplib" / name})
    run = KIND.solve(instance, KIND.settings.of(branch="edge"))
    assert run.value == PUBLISHED[name]
    assert run.tree.is_stopped == (name not in ("burma14.tsp", "gr17.tsp"))


def test_a_stopped_runs_answer_has_its_record_its_gap_and_the_optimum(api, monkeypatch):
    monkeypatch.setattr(Salesman, "most_nodes", 60)
    answer = api.json("solve", KIND.random(10, 77))
    assert answer["without_tree"] and answer["gap_label"].startswith("Gap")
    assert int(answer["bound_label"]) <= int(answer["optimum_label"]) < int(answer["record_label"])
