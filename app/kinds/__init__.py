"""The kinds of problem. Routes, flags, menus, exports and lessons all walk this one list."""

from collections.abc import Container
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from ..drawing.link import PARAMETERS, LinkParameter
from .books import AS_IN
from .kind import AnyKind

# In the order of the menus. Each is the folder here that declares it as ``KIND``.
_NAMES = (
    "subset_sum",
    "knapsack",
    "program",
    "assignment",
    "salesman",
    "log",
    "recorded",
)
KINDS: dict[str, AnyKind] = {name: import_module(f".{name}", __name__).KIND for name in _NAMES}
MAIN = KINDS[_NAMES[0]]  # the kind of a link that names no other

# The parameters that say what Compare holds a run against.
RIVAL_PARAMETERS = [
    LinkParameter(f"vs_{name}", "", f"Compare: the first run's `{name}`.")
    for name in dict.fromkeys(
        [*(one.name for kind in KINDS.values() for one in kind.whole_menu()), AS_IN, "file"]
    )
]
EXPORT_PARAMETERS = [*PARAMETERS, *RIVAL_PARAMETERS]


def kind_of(given: Container[str]) -> AnyKind:
    """The last kind whose first field is given, since profits make subset sum a knapsack."""
    typed = (kind for kind in reversed(KINDS.values()) if kind.fields)
    return next((kind for kind in typed if kind.fields[0].name in given), MAIN)


def kind_of_run(run: object) -> AnyKind:
    return next(kind for kind in KINDS.values() if kind.made(run))


def kind_of_file(head: bytes) -> AnyKind | None:
    """The kind of a file, by its first 256 KB unpacked. This may be slow: call it in a job."""
    return next((kind for kind in reversed(KINDS.values()) if kind.recognises(head)), None)


def parts(layer: str, module: str) -> dict[str, ModuleType]:
    """What kinds add in an upper layer: ``<layer>/<kind>/<module>.py``, of those that have it."""
    folders = {name: f"{__name__.rpartition('.')[0]}.{layer}.{name}" for name in KINDS}
    return {
        name: import_module(f"{folder}.{module}")
        for name, folder in folders.items()
        if (spec := find_spec(folder))
        and spec.submodule_search_locations  # a small kind is one file, and no folder
        and find_spec(f"{folder}.{module}")
    }
