"""A recorded search, with what can be said of it."""

from functools import cached_property

from ...drawing.names import told_apart
from ...drawing.notes import elided
from ...drawing.wordings import plain_wordings
from ...messages import _, grouped, ngettext, quoted
from .beaten import beaten_bounds
from .method import RecordedNode, tree_of
from .recording import MOST_LEVELS, Recording
from .replay import Replay
from .values import RecordedValues
from .words import SHOWN, RecordedWords

BYTES_PER_NODE = 900  # besides its texts


class RecordedRun(Replay[RecordedNode]):
    def __init__(self, recording: Recording) -> None:
        numbers = [text for row in recording.rows for text in (row.bound, row.value) if text]
        numbers += filter(None, [recording.rules.start])
        self.recording, self.values = recording, RecordedValues(numbers, recording.maximises)
        super().__init__(tree_of(recording, self.values))
        self.title, self.maximises = recording.title, recording.maximises
        self.has_floats = recording.tolerance > 0
        self.beaten = beaten_bounds(self.tree, self.values, recording.tolerance)
        self.beating = set(self.beaten.values())
        if self.beaten:
            self.optimum = None
        self.rests_on_bound = recording.cuts or (
            recording.trusts_none and any(row.bound is None for row in recording.rows)
        )
        texts = (
            text or "" for r in recording.rows for text in (r.bound, r.value, r.arc, r.caption)
        )
        self.nbytes = len(recording.rows) * BYTES_PER_NODE + 2 * sum(map(len, texts))

    @property
    def words(self) -> RecordedWords:
        return RecordedWords(self, plain_wordings())

    @cached_property
    def labels(self) -> dict[str, str]:
        """For each arc's text, a short one that no other has."""
        return told_apart((row.arc for row in self.recording.rows), SHOWN)

    @property
    def pointed_out(self) -> str | None:
        return next((solution.path for solution in self.beaten.values()), None)

    def explain(self, node: RecordedNode) -> str:
        sentences = [super().explain(node)]
        if node in self.beaten:
            sentences.append(self.complaint(node))
        elif node in self.beating:
            above = next(above for _node, above in node.upwards() if self.beaten.get(above) is node)
            sentences.append(self.complaint(above))
        return " ".join(sentences)

    def verdict(self, node: RecordedNode) -> str:
        if node.is_leaf or self.recording.cuts:
            return super().verdict(node)
        return _("Split: this search checks the bounds, and so cuts nothing.")

    def complaint(self, node: RecordedNode) -> str:
        """The sentence on a node whose bound is beaten."""
        solution = self.beaten[node]
        fields = {
            "node": _named(node),
            "bound": self.full(node.bound),
            "solution": _named(solution),
            "value": self.full(solution.offer),
        }
        if self.is_called_infeasible(node):
            return _(
                "Wrong bound at {node}: None calls it infeasible, but {solution} has a solution "
                "of value {value}. If that is no solution, solution(state) must give None there.",
                **fields,
            )
        if solution is node:
            return _(
                "Wrong bound at {node}: it is {bound}, but that node’s own solution has the "
                "better value {value}.",
                **fields,
            )
        return _(
            "Wrong bound at {node}: it is {bound}, but the solution at {solution}, "
            "below it, has the better value {value}.",
            **fields,
        )

    def warnings(self) -> list[str]:
        warnings = super().notices()
        if warnings and self.tree.depth == MOST_LEVELS:
            warnings.append(
                _("It went {depth} levels deep, and may never end.", depth=grouped(MOST_LEVELS))
            )
        if self.beaten:
            warnings.append(self.complaint(next(iter(self.beaten))))
        if more := max(0, len(self.beaten) - 1):
            warnings.append(
                ngettext("{count} more bound is wrong.", "{count} more bounds are wrong.", more)
            )
        return [*warnings, _("No optimum is proved.")] if warnings else []

    def notices(self) -> list[str]:
        if warnings := self.warnings():
            return warnings
        said = [_("The search ended without a solution.")] if self.record is None else []
        if self.recording.cuts:
            said.append(
                _(
                    "This answer rests on the problem’s own bound: a wrong one can cut the optimum "
                    "away unseen. branchcube.check_bounds tests it on a small instance."
                )
            )
        elif self.rests_on_bound:
            said.append(
                _(
                    "No solution was seen to beat a bound, but this answer rests on the bounds of "
                    "None: not every state below them could be checked."
                )
            )
        return said or [_("Nothing was cut, and no solution beats a bound.")]


def _named(node: RecordedNode) -> str:
    path = elided(node.path, 41) or _("root")
    return f"{path} {quoted(node.caption)}" if node.caption else path
