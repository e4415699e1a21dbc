"""The kinds of exercise on the knapsack."""

from ....messages import _
from ..model import Kind
from .bounds import compute_bounds
from .cuts import find_the_wrong_cut
from .picking import pick_the_next
from .verdicts import give_verdicts


def title() -> str:
    return _("Knapsack")


def kinds() -> dict[str, Kind]:
    return {
        "bound": Kind(_("Bound"), compute_bounds),
        "verdict": Kind(_("Verdict"), give_verdicts),
        "next": Kind(_("Next node"), pick_the_next),
        "cut": Kind(_("Wrong cut"), find_the_wrong_cut),
    }
