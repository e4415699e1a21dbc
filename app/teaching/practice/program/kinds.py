"""The kinds of exercise on integer programs."""

from ....messages import _
from ..model import Kind
from .branching import grow_the_tree


def title() -> str:
    return _("Integer LP")


def kinds() -> dict[str, Kind]:
    return {"branch": Kind(_("Branching"), grow_the_tree)}
