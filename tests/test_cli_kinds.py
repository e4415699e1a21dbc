"""The command serves every kind in the list, with no word of its own about any."""

import json
from pathlib import Path

import pytest
from branchcube.cli import main
from branchcube.kinds import KINDS

from .released.questions import FILES
from .web.sample_logs import stored

LOG, TREE = (str(FILES / name) for name in ("finished.vbc", "assignment-tree.json"))
every_kind = pytest.mark.parametrize(
    "kind", [kind for kind in KINDS.values() if kind.fields], ids=lambda kind: kind.name
)
COSTS = "9 2 7 8; 6 4 3 7; 5 8 1 8; 7 6 9 4"


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    def run(*words, status=0):
        try:
            assert main(words) == status
        except SystemExit as leaving:
            assert leaving.code == status
        output = capsys.readouterr()
        return output.err if status else output.out

    monkeypatch.chdir(tmp_path)
    (tmp_path / "costs.csv").write_text(COSTS.replace("; ", "\n").replace(" ", ","))
    return run


def unusual(kind):
    """A link with no setting at its default, unless another needs that, and the same as flags."""
    link = {**kind.opening}
    for one in kind.menu():
        if kind.allows(changed := link | {one.name: one.values[1].value}):
            link = changed
    return link, [text if name == "weights" else f"--{name}={text}" for name, text in link.items()]


@every_kind
@pytest.mark.parametrize(("name", "route"), [("solve", "solve"), ("compare", "compare/settings")])
def test_json_is_the_answer_of_the_api(command, api, kind, name, route):
    link, flags = unusual(kind)
    answer = api.json(route, link)
    while answer.get("more"):
        answer = api.json(route, link, after=answer["more"])
    assert json.loads(command(name, *flags, "--json")) == answer


@every_kind
def test_an_exported_view_opens_with_its_settings(command, kind):
    _link, flags = unusual(kind)
    command("export", *flags, "-o", "view.json")
    assert command("solve", "--file", "view.json") == command("solve", *flags)


@every_kind
def test_the_help_has_each_field_setting_and_value(command, kind):
    shown = "".join(command("solve", "--help").split())
    values = [value for one in kind.declared() for value in one.values]
    for one in *kind.fields, *kind.declared(), *values:
        assert "".join(one.help.split()) in shown


def test_a_plain_kind_prints_its_answer_and_tree_from_a_flag_or_a_file(command):
    printed = command("solve", "--costs", COSTS, "--order", "best")
    report, tree = printed.split("\n\n")
    assert report.splitlines()[:2] == ["Optimum: 13", "Solution: a → 2, b → 1, c → 3, d → 4"]
    assert len(tree.splitlines()) == 10
    assert command("solve", "-f", "costs.csv", "--problem=assignment", "--order=best") == printed


@pytest.mark.parametrize("path", [LOG, TREE], ids=["log", "tree"])
def test_a_finished_tree_is_printed_and_exported_as_the_api_does_it(command, api, path):
    link = {"file": stored(api, Path(path).read_bytes())}
    answer = api.json("solve", link)
    assert json.loads(command("solve", "-f", path, "--json")) == answer
    assert f"Nodes: {answer['counts']['nodes']};" in command("solve", "-f", path)
    exported = command("export", "-f", path, "-o-", "--format=dot")
    assert exported == api.get("export", link, format="dot").text


def test_compare_takes_from_a_view_what_poses_the_question_and_no_more(command):
    command("export", "--costs", COSTS, "--sense=max", "--order=hand", "--moves=root", "-ov.json")
    table = command("compare", "--file", "v.json")
    assert table == command("compare", "--costs", COSTS, "--sense=max")
    assert table != command("compare", "--costs", COSTS)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (
            ["solve", "--costs", COSTS, "--rule=none"],
            "Assignment takes --offer, --order and --sense",
        ),
        (
            ["solve", "-f", "costs.csv", "--sense=max"],
            "Give --costs, or a file with --problem assi",
        ),
        (["solve", "--costs", "9", "2", "6", "4"], "“2 6 4” has no flag"),
        (["solve", "-f", "costs.csv"], "To read it as assignment, add --problem assignment."),
        (["solve", "--problem=assignment"], "required: --costs, or --file"),
        (["solve", "--costs", COSTS, "-f", "costs.csv"], "either --costs or one --file"),
        (["solve", "--costs", COSTS, "--model", "max x"], "--model belongs to an integer program"),
        (["solve", "-f", "view.json", "--problem=program"], "view is not of an integer program"),
        (["verify", "-f", "view.json"], "takes only subset sum"),
        (["verify", "-f", LOG], "takes only subset sum"),
        (["solve", "-f", LOG, "--order=best"], "cannot be run with other settings"),
        (["compare", "-f", TREE], "cannot be run with other settings"),
        (["solve", "-f", TREE, "--sense=max"], "states its sense"),
    ],
)
def test_a_refusal_names_the_cause(command, words, said):
    command("export", "--costs", COSTS, "-o", "view.json")
    assert said in command(*words, status=2)
