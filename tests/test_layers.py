"""Imports run down the layers only and are relative, and what serves every problem knows none."""

import ast
import re
import sys
import tomllib
from collections import Counter
from importlib.metadata import packages_distributions
from importlib.util import resolve_name
from pathlib import Path

import pytest

APP = Path(__file__).parent.parent / "app"
MODULES = sorted(path.relative_to(APP).as_posix() for path in APP.rglob("*.py"))

LAYERS = [
    {"__init__", "__main__", "actions", "cli", "flags", "health_check", "main", "library"},
    {"web"},
    {"teaching"},
    {"kinds"},
    {"formats"},
    {"isolated"},
    {"problems"},
    {"drawing"},
    {"search"},
    {"draws", "messages", "pacing"},
]
DEPTH = {name: depth for depth, layer in enumerate(LAYERS) for name in layer}

FOR_ANY_PROBLEM = [
    "app/search/*.py",
    "app/drawing/*.py",
    "app/formats/text_tree.py",
    *(f"app/formats/writers/{name}.py" for name in ("bak", "figures", "graphs", "records")),
    *(f"app/formats/writers/{name}.py" for name in ("subject", "svg", "tikz")),
    *(f"static/js/{folder}/*.js" for folder in ("core", "panels", "tree")),
]
A_PROBLEM = re.compile(
    r"subset.?sum|knapsack|\bproblems[./]\w|capacity|residual|k_m(?:in|ax)", re.I
)

# A list of what is allowed, since there are more ways to reach a file than one could forbid.
PURE_LIBRARIES = {
    *("__future__", "abc", "array", "bisect", "collections", "contextlib", "contextvars"),
    *("copy", "dataclasses", "decimal", "enum", "fractions", "functools", "hashlib", "heapq"),
    *("gettext", "inspect", "statistics", "struct", "types", "weakref"),
    *("itertools", "math", "numbers", "operator", "random", "re", "threading", "typing"),
    *("unicodedata", "anyascii", "cachetools", "highspy", "networkx", "numpy"),
}
IO_BUILTINS = {"__import__", "breakpoint", "input", "open", "print"}
# The ways NumPy and networkx reach files.
IO_METHODS = ("fromfile", "genfromtxt", "load", "memmap", "read_", "save", "tofile", "write_")


def imports(source):
    """Every imported name in full, with its leading dots."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = "." * node.level + (f"{node.module}." if node.module else "")
            yield from (origin + alias.name for alias in node.names)


def depth_of(module):
    part = module.split("/")[0].removesuffix(".py")
    assert part in DEPTH, f"app/{module} has no place in LAYERS"
    return DEPTH[part]


def upward_imports(module, source):
    package = ".".join(["branchcube", *module.split("/")[:-1]])
    own_depth = depth_of(module)
    # A name that is not a layer comes from the package's __init__, which is at the top.
    return [
        name
        for name in imports(source)
        if name.startswith(".")
        and DEPTH.get(resolve_name(name, package).split(".")[1], 0) < own_depth
    ]


def absolute_imports(source):
    return [name for name in imports(source) if name.split(".")[0] in {"app", "branchcube"}]


def io_uses(source):
    uses = [name for name in imports(source) if name.split(".")[0] not in {"", *PURE_LIBRARIES}]
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Call(func=ast.Name(id=name)) if name in IO_BUILTINS:
                uses.append(name)
            case ast.Call(func=ast.Attribute(attr=name)) if name.startswith(IO_METHODS):
                uses.append(name)
    return uses


def faults(check, folder=""):
    modules = [module for module in MODULES if module.startswith(folder)]
    assert modules
    return {
        module: found
        for module in modules
        if (found := check(module, (APP / module).read_text(encoding="utf-8")))
    }


def test_imports_run_down_the_layers():
    assert faults(upward_imports) == {}


def test_imports_inside_the_package_are_relative():
    assert faults(lambda _, source: absolute_imports(source)) == {}


@pytest.mark.parametrize("folder", ["search/", "drawing/", "problems/"])
def test_the_mathematics_does_no_io(folder):
    assert faults(lambda _, source: io_uses(source), folder) == {}


def test_a_class_name_means_one_thing():
    defined = Counter(
        node.name
        for module in MODULES
        for node in ast.parse((APP / module).read_text("utf-8")).body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    # Both the package and `branchcube.search` have released a class of each of these names.
    assert {name for name, times in defined.items() if times > 1} == {"Node", "Problem"}


def test_no_problem_imports_another():
    def strangers(module, source):
        package = ".".join(["branchcube", *module.split("/")[:-1]])
        names = (resolve_name(name, package) for name in imports(source) if name.startswith("."))
        own = ".".join(package.split(".")[:3])
        allowed = own, "branchcube.problems.items.", "branchcube.problems.plain."
        return [
            n for n in names if n.startswith("branchcube.problems.") and not n.startswith(allowed)
        ]

    assert faults(strangers, "problems/") == {}
    assert strangers("problems/knapsack/a.py", "from ..subset_sum.node import Node")


@pytest.mark.parametrize("pattern", FOR_ANY_PROBLEM)
def test_what_serves_every_problem_names_none(pattern):
    files = list(APP.parent.glob(pattern))
    assert files
    named = {file.name: A_PROBLEM.findall(file.read_text("utf-8")) for file in files}
    assert {name: words for name, words in named.items() if words} == {}


@pytest.mark.parametrize("text", ["import subset_sum", "# Subset sum", "knapsack", "node.residual"])
def test_a_problems_name_is_noticed(text):
    assert A_PROBLEM.search(text)


@pytest.mark.parametrize(
    ("module", "source"),
    [
        ("search/a.py", "from ..drawing.tree import layout"),
        ("search/__init__.py", "from .. import web"),
        ("formats/deep/a.py", "def late():\n    from ...teaching import lessons"),
        ("web/a.py", "from .. import solve"),
        ("messages.py", "from .search import loop"),
        ("drawing/a.py", "from ..problems.subset_sum.node import Node"),
    ],
)
def test_an_upward_import_is_noticed(module, source):
    assert upward_imports(module, source)


@pytest.mark.parametrize("source", ["import app.search", "from branchcube.search import loop"])
def test_an_absolute_import_is_noticed(source):
    assert absolute_imports(source)


@pytest.mark.parametrize("source", ["from pathlib import Path", "print(1)", "np.save(name, a)"])
def test_io_is_noticed(source):
    assert io_uses(source)


def test_every_imported_library_is_declared():
    declared = tomllib.loads((APP.parent / "pyproject.toml").read_text())["project"]["dependencies"]
    sources = ((APP / module).read_text("utf-8") for module in MODULES)
    imported = {name.split(".")[0] for source in sources for name in imports(source)}
    providers = packages_distributions()
    needed = {providers[name][0].lower() for name in imported - {"", *sys.stdlib_module_names}}
    assert needed == {re.split("[<>=]", line)[0] for line in declared}
