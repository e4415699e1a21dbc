"""The rules of the search in which books differ, besides its order."""

from typing import Any, NamedTuple

from ..messages import N_, Option


class When(Option):
    TAKEN = (
        "taken",
        N_("Judge when taken"),
        N_("Every child goes on the list, and is judged when it comes off."),
    )
    CREATED = (
        "created",
        N_("Judge when created"),
        N_(
            "Each child is judged at once. Only one that would be split goes on the list, and it "
            "meets the record again when it comes off."
        ),
    )


class Ties(Option):
    CUT = "cut", N_("Cut ties"), N_("A node whose bound equals the record is cut.")
    KEEP = (
        "keep",
        N_("Keep ties"),
        N_("Only a bound that is worse than the record cuts. An equal one is split."),
    )


class Rules(NamedTuple):
    """As the loop reads them."""

    judges_at_birth: bool = False
    keeps_ties: bool = False
    start: Any = None  # the record before the first step, as the problem's own values are

    def cuts(self, bound: Any, record: Any) -> bool:
        """The test B."""
        if bound is None or record is None:
            return False
        return bool(bound < record if self.keeps_ties else bound <= record)
