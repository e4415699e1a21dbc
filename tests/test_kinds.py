"""Shared code never asks which problem it has: a kind is named in its own folders and the list."""

import ast
import re
from pathlib import Path

import pytest
from branchcube.kinds import KINDS

ROOT = Path(__file__).parent.parent
THE_LIST = "app/kinds/__init__.py"
# Besides every folder or file that bears the kind's name.
ALSO_ITS_OWN = {
    "program": ("app/formats/models/", "app/isolated/"),
    "log": ("app/formats/logs/", "app/problems/recorded/logs/"),
    "recorded": (
        "app/formats/tree_file.py",
        *(f"app/library/{name}.py" for name in ("distrust", "own", "searching")),
    ),
}
# These define or export released names such as `KnapsackRun` and `SolverLog`.
RELEASED_NAMES = ("app/__init__.py", "app/library/result.py")
# As a part of an identifier these are plain English, so only their imports and names count.
EVERYDAY = ("log", "recorded")


def is_own(path, kind):
    is_named = re.search(rf"[/-]{kind.replace('_', '[_-]')}[/.]", path)
    is_built_on = kind == "recorded" and is_own(path, "log")  # a log is a recording too
    return is_built_on or is_named or path.startswith(ALSO_ITS_OWN.get(kind, ()))


def mentions_in_python(source):
    """Modules, identifiers and strings that are not sentences."""
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.ImportFrom(module=module, names=names, level=level) if level:
                yield from (f"/{module}.{one.name}.".replace(".", "/") for one in names)
            case ast.Constant(value=str(text)) if re.fullmatch(r"[\w./-]+", text):
                yield f"/{text}/"
            case ast.Name(id=name) | ast.Attribute(attr=name) | ast.arg(arg=name):
                yield name
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                yield name


def mentions_in_markup(source):
    """The same for a script, a template or a style sheet."""
    source = re.sub(r"/\*(?!\*? @).*?\*/|(?<!:)// .*?$|\{#.*?#\}", "", source, flags=re.S | re.M)
    source = re.sub(r"""\b(?:_|ngettext)\(\s*(["']).*?\1(?:,\s*".*?")?""", "", source, flags=re.S)
    yield from (f"/{text}/" for _quote, text in re.findall(r"""(["'])(\S*?)\1""", source))
    yield from re.findall(r"[\w-]+", source)


def naming(kind, mentions):
    name = kind.replace("_", "[_-]?")
    # A reader of logs lies in logs/, and one of programs in models/.
    folder = {"log": "log|logs", "program": "program|models|isolated/solving"}.get(kind, name)
    pattern = rf"/(?:{folder})[/.]" + ("" if kind in EVERYDAY else f"|{name}")
    return sorted({text for text in mentions if re.search(pattern, text, re.I)})


def sources():
    for pattern in "app/**/*.py", "templates/**/*.html", "static/js/**/*.js", "static/css/*.css":
        for file in ROOT.glob(pattern):
            read = mentions_in_python if file.suffix == ".py" else mentions_in_markup
            yield file.relative_to(ROOT).as_posix(), [*read(file.read_text("utf-8"))]


def test_a_kind_is_named_only_in_its_own_folders_and_the_list():
    found = {
        (path, kind): named
        for path, mentions in sources()
        for kind in KINDS
        if path not in (THE_LIST, *RELEASED_NAMES) and not is_own(path, kind)
        if (named := naming(kind, mentions))
    }
    assert found == {}


@pytest.mark.parametrize(
    ("kind", "read", "source"),
    [
        ("knapsack", mentions_in_python, "isinstance(run, KnapsackRun)"),
        ("subset_sum", mentions_in_python, "from ..problems.subset_sum.run import Run"),
        ("subset_sum", mentions_in_python, "problem == 'subset-sum'"),
        ("log", mentions_in_python, "kind.name == 'log'"),
        ("log", mentions_in_python, "from .logs.read import is_log"),
        ("program", mentions_in_markup, 'import { a } from "../problems/program/form.js";'),
        ("recorded", mentions_in_markup, '{% if kind.name == "recorded" %}'),
        ("assignment", mentions_in_markup, ".is-assignment { color: red }"),
    ],
)
def test_a_kinds_name_is_noticed(kind, read, source):
    assert naming(kind, read(source))


def test_assignment_is_declared_in_a_few_lines_of_python():
    files = [ROOT / path for path, _mentions in sources() if is_own(path, "assignment")]
    assert {file.suffix for file in files} == {".py"} and len(files) <= 4
    assert sum(len(file.read_text("utf-8").splitlines()) for file in files) <= 300
    assert (ROOT / THE_LIST).read_text("utf-8").count("assignment") == 1
