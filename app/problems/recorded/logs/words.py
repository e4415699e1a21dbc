"""What the nodes of a solver's log say."""

from typing import TYPE_CHECKING

from ....drawing.notation import current
from ....drawing.wordings import CaptionLine, Fields, Wording, common_wordings
from ....drawing.words import Data
from ....messages import _
from ....search.problem import Bound
from ..replay import ReplayWords
from .log import LogNode

if TYPE_CHECKING:
    from .run import LogRun

_DIGITS, _FEW_DIGITS = 6, 3


def wordings() -> dict[str, Wording]:
    node, card = Fields("number"), (("{found}",), ("{value}",))
    fold = common_wordings()["fold"]
    size, *_leaves, best = fold.caption
    found = CaptionLine("of-C1", ("{found}", "{value}"))
    last = CaptionLine("sum", (_("last bound {bound}", bound="{bound}"), "{bound}"), 110)
    split = _("Node {number}: split", **node)
    cut = _("cut off")
    return {
        "branch": Wording(
            _("split, with its bound"),
            ("{bound}", "{short}", "{name}"),
            split,
            card=card,
            term="bound",
        ),
        "cut": Wording(
            cut,
            ("",),
            _("Node {number}: cut off", **node),
            (CaptionLine("sum", (cut,)), found, last),
        ),
        "C0": Wording(
            _("infeasible (C0)"),
            ("C0",),
            _("Node {number}: infeasible", **node),
            (CaptionLine("of-C0", (_("infeasible"),)),),
        ),
        "C1": Wording(_("solved (C1)"), ("C1",), _("Node {number}: solved", **node), (found,)),
        "B": Wording(
            _("no better (B)"), ("B",), _("Node {number}: cut by its bound", **node), (last,)
        ),
        "fold": fold._replace(caption=(size, CaptionLine("of-B", ("{bound}",)), best)),
        "waiting": Wording(
            _("open"), ("{listed}", "{name}", "?"), _("Node {number}: open", **node), card=((),)
        ),
    }


class LogWords(ReplayWords[LogNode]):
    _run: "LogRun"
    columns = "number", "time", "bound", "value", "arc", "record"

    def facts(self, node: LogNode) -> dict[str, str]:
        facts = {"number": str(node.number)}
        if node.bound is None:
            facts["name"] = self.name(node)
        else:
            facts["bound"] = self.value(node.bound)
            if not node.is_leaf:
                facts["short"] = self.value(node.bound, _FEW_DIGITS)
        if isinstance(node.listed, int):
            facts["listed"] = self.value(node.listed)
        if node.offer is not None:
            facts["value"] = self.value(node.offer)
            facts["found"] = _("value {number}", number=facts["value"])
        return facts | self.noted(node)

    def badge(self, node: LogNode) -> str:
        """The solver's own number, by which the log and the panels know it."""
        return self.name(node) if current().is_numbered else ""

    def value(self, value: Bound, digits: int = _DIGITS) -> str:
        """Decimals are rounded, but no digit before the point."""
        text = self._values.full(value)
        whole, _point, decimals = text.partition(".")
        places = max(0, digits - len(whole.lstrip("−0")))
        if "e" in text or len(decimals) <= places or len(whole) > 2 * _DIGITS:
            return self._values.short(value)
        return f"≈{self._values.rounded(value):.{places}f}".replace("-", "−")

    def arc(self, node: LogNode) -> str:
        return self._run.labels[node.variable] + node.arc.removeprefix(node.variable)

    def name(self, node: LogNode) -> str:
        return f"#{node.number}"

    def given(self) -> str:
        sense = _("Maximise") if self._run.maximises else _("Minimise")
        return f"{self._run.title} · {sense}"

    def node_data(self, node: LogNode) -> Data:
        time = None if node.time is None else f"{node.time:.10g}"
        return {"number": node.number, "time": time, **super().node_data(node)}
