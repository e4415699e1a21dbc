"""The runs that one worksheet or one file of questions is of: an instance, or its variants."""

from collections.abc import Mapping
from typing import Any, NamedTuple, Self

from ...drawing.link import LinkParameter, ViewLink
from ...draws import LARGEST_SEED
from ...kinds import parts
from ...kinds.kind import AnyKind
from ...messages import _, unknown_choice
from ..variants import variants
from ..worksheets import Effort
from .worked import WorkedRun, check_exercise

# The kinds that have instances of their own for each level: ``EFFORTS`` and ``variants``.
LEVELLED = {
    name: part for name, part in parts("teaching", "instances").items() if hasattr(part, "EFFORTS")
}
_SEED = LinkParameter("seed", 1, "", most=LARGEST_SEED)
_KEYS = {
    **dict.fromkeys(("false", "0", "no", "off", "f", "n"), "false"),
    **dict.fromkeys(("true", "1", "yes", "on", "t", "y"), "true"),
    "both": "both",
}


def read_key(text: str) -> str:
    if (key := _KEYS.get(text.strip().lower())) is None:
        raise unknown_choice(text, "key", ("false", "true", "both"))
    return key


class SheetBatch(NamedTuple):
    worked: list[WorkedRun]
    key: str  # "false" for the students' sheets, "true" for their key, or "both"
    origin: str = ""  # what a key says of its variant; nothing for an instance that was given
    effort: Effort | None = None  # of a level's instances

    @classmethod
    def of(cls, kind: AnyKind, run: Any, count: int | None, seed: int, key: str) -> Self:
        """Without a count, the run itself."""
        check_exercise(kind, run)
        if not count:
            return cls([WorkedRun(kind, run)], key)
        worked = [WorkedRun(kind, one) for one in variants(kind, run, seed, count)]
        return cls(worked, key, _("Seed {seed}", seed=seed))

    @classmethod
    def linked(cls, kind: AnyKind, run: Any, page: Mapping[str, str]) -> Self:
        """As an export's link has it."""
        link = ViewLink.of(page)
        seed: Any = _SEED.read(link.seed)
        return cls.of(kind, run, link.count, seed, read_key(link.key or "both"))

    @property
    def most_leaves(self) -> int:
        """Every sheet has rows for so many, and thus tells nothing of its own tree."""
        return max(int(one.run.counts.leaves) for one in self.worked)

    def sizes(self) -> dict[str, str]:
        """The nodes and the leaves of each kind, from the fewest to the most in any variant."""
        counted: dict[str, list[int]] = {_("nodes"): [len(one.rows) for one in self.worked]}
        for status, legend in self.worked[0].verdicts.items():
            counted[legend] = [
                sum(row.node.status is status for row in one.rows) for one in self.worked
            ]
        return {
            label: "–".join(map(str, sorted({min(counts), max(counts)})))
            for label, counts in counted.items()
        }
