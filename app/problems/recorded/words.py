"""What the nodes of a recorded tree say."""

from typing import TYPE_CHECKING

from ...drawing.notes import elided
from ...drawing.wordings import FLAW
from ...drawing.words import Data
from ...messages import _
from ...search.problem import Bound
from .method import RecordedNode
from .replay import ReplayWords

if TYPE_CHECKING:
    from .run import RecordedRun

# Characters that a figure shows of a user's text, and that a narrow column does. Data has it all.
SHOWN, _BRIEF = 29, 13
_BRIEF_DIGITS = 3


class RecordedWords(ReplayWords[RecordedNode]):
    _run: "RecordedRun"

    def facts(self, node: RecordedNode) -> dict[str, str]:
        run, facts = self._run, self.noted(node)
        if node.caption:
            facts["note"] = facts["caption"] = elided(node.caption, SHOWN)
            facts["brief_note"] = facts["brief_caption"] = elided(node.caption, _BRIEF)
        if node.offer is not None:
            facts["value"] = self.value(node.offer)
            facts["brief_value"] = self._values.short(node.offer, _BRIEF_DIGITS)
        if node.bound is not None:
            facts |= self.bound_facts(node, self.value(node.bound))
            facts["brief_bound"] = self._values.short(node.bound, _BRIEF_DIGITS)
        if node in run.beaten or node in run.beating:
            is_beaten = node in run.beaten
            facts["note"] = facts[FLAW] = _("wrong bound") if is_beaten else _("beats a bound")
            facts["brief_note"] = facts["brief_flaw"] = _("wrong") if is_beaten else "!"
        return facts

    def value(self, value: Bound) -> str:
        return self._values.short(value)

    def arc(self, node: RecordedNode) -> str:
        return self._run.labels[node.arc]

    def given(self) -> str:
        run, title = self._run, elided(self._run.title, 2 * SHOWN)
        is_assumed = run.rests_on_bound and run.optimum is not None
        return _("{title}, if its bound is right", title=title) if is_assumed else title

    def node_data(self, node: RecordedNode) -> Data:
        return super().node_data(node) | {"caption": node.caption}
