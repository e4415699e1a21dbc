"""The kinds of exercise on subset sum."""

from ....messages import _
from ..model import Kind
from .comparing import comparable_or_not
from .constructing import construct
from .mistakes import find_the_mistake
from .placing import place_the_leaves
from .solving import be_the_solver


def title() -> str:
    return _("Subset sum")


def kinds() -> dict[str, Kind]:
    return {
        "solve": Kind(_("Be the solver"), be_the_solver),
        "place": Kind(_("Place a leaf"), place_the_leaves),
        "compare": Kind(_("Comparable?"), comparable_or_not),
        "mistake": Kind(_("Find the mistake"), find_the_mistake),
        "construct": Kind(_("Construct"), construct),
    }
