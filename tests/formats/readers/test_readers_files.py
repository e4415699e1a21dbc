"""The public instance files against an independent reading, and `--file`."""

import json

import pytest
from branchcube import cli
from branchcube.formats.readers.files import read_file, read_together

from ...subset_sum import public_files
from .reading import read


@pytest.mark.parametrize(
    ("pattern", "reading", "profits_differ"),
    [
        ("kplib/*.kp", public_files.profits_and_weights, False),
        ("other/ks_4_0", public_files.profits_and_weights, True),
        ("other/f5_*", public_files.profits_and_weights, True),
        ("other/Subset_sum_*", public_files.profits_and_weights, False),
        ("other/fink*", public_files.one_line, False),
        ("other/pos2.json", public_files.keyed_json, False),
    ],
)
def test_a_public_layout_is_recognised(instances_dir, pattern, reading, profits_differ):
    paths = list(instances_dir.glob(pattern))
    assert paths
    for path in paths:
        found = read(path.read_bytes())
        assert (found.weights, found.capacity) == reading(path)
        assert any("profits" in notice for notice in found.notices) == profits_differ


def test_pisinger_files_give_every_block_in_order(instances_dir):
    paths = list(instances_dir.glob("pisinger/*.csv"))
    assert paths
    for path in paths:
        instances, notices = read_file(path.read_bytes(), {})
        blocks = [(name, *block[:2]) for name, block in public_files.pisinger(path).items()]
        assert [(found.name, found.weights, found.capacity) for found in instances] == blocks
        assert notices == []


def test_burkardt_files_go_together_in_either_order(instances_dir):
    paths = list(instances_dir.glob("burkardt/*_w.txt"))
    assert paths
    for path in paths:
        files = [path.read_bytes(), path.with_name(path.name.replace("_w", "_c")).read_bytes()]
        for order in (files, files[::-1]):
            (found,), _notices = read_together(order, {})
            assert (found.weights, found.capacity) == public_files.burkardt(path)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    query = {"weights": "9 8 7 4 3", "capacity": "14", "rule": "all-fit"}
    for name, text in {
        "w": "9\n8\n7\n4\n3\n",
        "c": "14\n",
        "doubt": "9,5\n8,25\n",
        "camp": "Item;Weight\ntent;9\nstove;8\nTotal;17",
        "many": "a\nn 1\nc 5\n1,4,4,1\n-----\nb\nn 1\nc 7\n1,6,6,1\n-----\n",
        "view": json.dumps({"format": "branchcube", "version": 1, "query": query}),
    }.items():
        (tmp_path / name).write_text(text)
    return lambda words: (cli.main(words.split()), *capsys.readouterr())


@pytest.mark.parametrize("command", ["solve", "compare", "verify", "export -o - --format dot"])
def test_every_command_takes_files_in_place_of_weights(run, command):
    typed = run(f"{command} 9 8 7 4 3 -c 14")
    assert typed[0] == 0
    assert run(f"{command} --file c --file w") == run(f"{command} --file w -c 14") == typed


def test_an_export_brings_its_settings_and_a_flag_overrides_them(run):
    assert run("solve --file view") == run("solve 9 8 7 4 3 -c 14 --rule all-fit")
    assert run("solve --file view --rule cardinality") == run("solve 9 8 7 4 3 -c 14")


def test_choices_and_notices(run):
    _status, out, err = run("solve --file camp -c 8 --json")
    assert [item["name"] for item in json.loads(out)["items"]] == ["tent", "stove"]
    assert "left out as a total" in err
    for words, optimum in [("many --instance b", "6"), ("doubt --decimal comma -c 9", "8.25")]:
        assert json.loads(run(f"solve --json --file {words}")[1])["optimum"] == optimum


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("doubt -c 9", "Decimal commas (9.5; 8.25): --decimal comma"),
        ("many", "2 instances. Choose one with --instance"),
        ("many --instance z", "no instance “z”"),
        ("w", "no capacity"),
        ("w --file camp", "nothing but the capacity"),
        ("absent", "Cannot read “absent”"),
    ],
)
def test_a_refusal_names_the_way_out(run, words, said):
    status, out, err = run(f"solve --file {words}")
    assert (status, out) == (2, "") and said in err
