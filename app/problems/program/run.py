"""One integer program under one choice of settings."""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction

from ...drawing.notation import current
from ...drawing.run import BoundedRun, BranchChoice, TracedStep
from ...messages import _, grouped
from ...search.bounded import BoundedTree
from ...search.problem import Bound, Status
from ...search.tree import STEP_LIMIT
from .method import NoOptimum, Program, ProgramNode, Relaxed
from .model import Model
from .proof import Proof
from .settings import ProgramSettings
from .statement import assumptions
from .values import ProgramValues, Value, told_apart
from .words import ProgramWords, equality

BYTES_PER_NODE = 600  # besides its packed numbers


class ProgramRun(BoundedRun[ProgramNode]):
    """A run on an integer program: its tree, the optimum in ``value``, and its ``solution``."""

    settings: ProgramSettings
    may_diverge = True

    def __init__(
        self,
        model: Model,
        settings: ProgramSettings,
        relax: Callable[[ProgramNode], Relaxed | NoOptimum],
        limit: int = STEP_LIMIT,
    ) -> None:
        self.model, self.settings, self.limit = model, settings, limit
        self.problem = Program(model, settings, relax)
        super().__init__(BoundedTree.of(self.problem, settings.order, settings.moves, limit))
        self.values = ProgramValues(self.problem, self.tree)
        self.proof = Proof(model, self.tree, self.values)
        relaxed = filter(None, (node.relaxed for node in self.tree.nodes))
        self.nbytes = len(self.tree.nodes) * BYTES_PER_NODE + sum(map(packed_bytes, relaxed))

    def __repr__(self) -> str:
        notices = "".join(f" {notice}" for notice in self.notices())
        return f"<Integer program: value={self.value}, nodes={self.counts.nodes}.{notices}>"

    @property
    def words(self) -> ProgramWords:
        return ProgramWords(self.model, self.tree, self.values, self.proof)

    @property
    def value(self) -> Fraction | float | None:
        """The optimum, where it is proved: a fraction, or a float if only within tolerance."""
        if self.optimum is None:
            return None
        value = self.values.of(self.optimum).number
        return float(value) if self.within_tolerance else Fraction(value)

    @property
    def within_tolerance(self) -> bool:
        """Whether the answer rests on HiGHS's tolerances anywhere, and not on a proof."""
        return not self.proof.is_whole

    @property
    def solution(self) -> dict[str, Fraction | float] | None:
        """The best solution known, proved optimal or not."""
        if self.best is None:
            return None
        point, zero = self.values.point(self.best), Value(0, True)
        return {one.name: _plain(point.get(i, zero)) for i, one in enumerate(self.model.variables)}

    @property
    def gap(self) -> float | None:
        """The distance between the record and the global bound, over the larger of the two."""
        if self.record is None:
            return None
        ends = [self.model.from_ticks(end or 0) for end in (self.record, self.global_bound)]
        return float(abs(ends[0] - ends[1]) / (max(map(abs, ends)) or 1))

    @property
    def is_too_deep(self) -> bool:
        return self.tree.is_stopped and self.tree.depth > (self.problem.deepest or 0)

    @property
    def may_go_on(self) -> bool:
        """Whether it was stopped only because the user said so."""
        return self.tree.is_stopped and self.playable == self.limit < STEP_LIMIT

    def full(self, value: Bound | None) -> str:
        return "–" if value is None else self.values.of(value).full

    def bound_of(self, node: ProgramNode) -> Fraction | float | None:
        return _plain(self.values.bound(node)) if node.relaxed else None

    def trace(self) -> Iterator[TracedStep]:
        for node, record in self.tree.steps():
            held = None if record is None else _plain(self.values.of(record))
            yield TracedStep(node.path, node.status.value, self.bound_of(node), held)

    def attributes(self, node: ProgramNode) -> dict[str, object]:
        return {"bound": self.bound_of(node), "arc": node.parent and self.words.arc(node)}

    def query(self) -> dict[str, str]:
        query = self.settings.query()
        del query["stop"]
        return query | ({"stop": str(self.limit)} if self.limit < STEP_LIMIT else {})

    def choices(self, node: ProgramNode) -> list[BranchChoice]:
        assert node.relaxed
        point, signs = self.values.point(node, insist=True), self.model.signs
        in_turn = self.problem.next_in_turn(node)
        usual = node.relaxed.usual if in_turn is None else in_turn
        assert usual is not None
        return [
            BranchChoice(
                index + 1,
                signs[index],
                equality(signs[index], point[index].short) if index in point else signs[index],
                index == usual,
            )
            for index in sorted({usual, *[*point][: node.relaxed.fractional]})
        ]

    def explain(self, node: ProgramNode) -> str:
        doubt = [] if self.proof.covers(node) else [_("This holds within tolerance only.")]
        return self.told(node, self._reason(node), *doubt)

    def _reason(self, node: ProgramNode) -> str:
        if node.relaxed is None:
            if node.status is Status.C0:
                return _("C0: no point meets all its constraints, not even a fractional one.")
            return _("On the list, with no bound: its relaxation is infeasible.")
        record, bound = self.tree.record_at(node), self.values.bound(node, insist=True).full
        fields = {"bound": bound, "record": ""}
        if record is not None:
            own, held = self.values.bound(node, insist=True), self.values.of(record)
            fields["bound"], fields["record"] = told_apart(own, held, (bound, held.full))
        if node.status is Status.C1:
            solved = (
                _("C1: its LP optimum is integer, so it is the best solution below.")
                if self.model.is_all_integer
                else _("C1: no integer variable is fractional, so this is the best solution below.")
            )
            if self.tree.sets_record(node):
                return " ".join([solved, self.news_by_rule(node) or _("That is a new record.")])
            return " ".join([solved, _("The record stays {record}.", **fields)])
        if self.tree.twin(node) and current().is_numbered:  # which cites the node, and not its step
            return _("B: its bound {bound} does not beat the record {record}.", **fields)
        if holder := self.tree.twin(node):
            return _(
                "B: no solution below is better than {bound}, and the record is already {record}, "
                "since step {step}. So it is cut.",
                step=self.tree.offered_at(holder),
                **fields,
            )
        ruled = self.verdict_by_rule(node)
        if node.status is not Status.BRANCH:
            return ruled or _("On the list: no solution below is better than {bound}.", **fields)
        if record is None:
            ruled = _("Split: there is no record yet.")
        why = ruled or _("Split: the bound {bound} beats the record {record}.", **fields)
        return " ".join([why, self._split(node)])

    def _split(self, node: ProgramNode) -> str:
        up, down = map(self.words.arc, self.tree.children(node))
        sign = self.model.signs[node.variable]
        if node.variable == self.problem.next_in_turn(node):
            return _(
                "{variable} is the first 0/1 variable that is not fixed, so try {up} and {down}.",
                variable=sign,
                up=up,
                down=down,
            )
        at = self.values.one(node, node.variable, insist=True)
        return _(
            "{fraction} is fractional, so try {up} and {down}.",
            fraction=equality(sign, at.full),
            up=up,
            down=down,
        )

    def notices(self) -> list[str]:
        notices = super().notices()
        if notices and self.tree.is_stopped and (gap := self.gap) is not None:
            percent = f"{100 * gap:.3g}"
            notices.append(_("The gap between them is {percent}%.", percent=percent))
        if self.is_too_deep and not self.is_by_hand:
            notices.insert(0, self._endless())
        if self.record is None and not self.tree.is_stopped:
            notices.append(
                _("The program is infeasible: no point meets all the constraints.")
                if self.tree.root.relaxed is None
                else _("The program is infeasible: the constraints allow only fractional points.")
            )
        return notices + self.words.warnings() + assumptions(self.model)

    def _endless(self) -> str:
        deepest = max(self.tree.nodes, key=lambda node: node.depth)
        splits = Counter(above.variable for _node, above in deepest.upwards())
        [(index, _times)] = splits.most_common(1)
        return _(
            "This search may never end: it went {depth} levels deep, branching on {name} again and "
            "again. Give the integer variables tighter bounds.",
            depth=grouped(self.tree.depth - 1),
            name=self.model.signs[index],
        )


def exact_bytes(values: int) -> int:
    """The memory that a point takes in fractions."""
    return 300 + 120 * values


def packed_bytes(relaxed: Relaxed) -> int:
    exact = exact_bytes(len(relaxed.exact.point)) if relaxed.exact else 0
    return len(relaxed.indices) + len(relaxed.values) + len(relaxed.duals) + exact


def _plain(value: Value) -> Fraction | float:
    return Fraction(value.number) if value.is_exact else float(value.number)


Run = ProgramRun  # its released name in this module
