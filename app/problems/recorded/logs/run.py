"""A solver's run, with what its log lets us say of it."""

from ....messages import _, ngettext
from ....search.bounded import Gap
from ....search.problem import Status
from ..replay import Replay
from .log import CUT, OPEN, Log, LogNode, Sense
from .sense import inferred
from .tree import LogTree
from .words import LogWords

BYTES_PER_NODE = 350  # besides its numbers and its arc
_BYTES_PER_NUMBER = 150
# While a log at every limit is read, with no number or arc twice. SCIP's largest takes 300 MB.
MOST_MEMORY = 850 * 2**20


class LogRun(Replay[LogNode]):
    tree: LogTree
    has_floats = True

    def __init__(self, log: Log, sense: Sense | None = None) -> None:
        """Without ``sense``, it is inferred."""
        self.inference = inferred(log)
        self.sense = sense or self.inference.sense
        true_sense = self.sense if self.inference.evidence == "none" else self.inference.sense
        super().__init__(LogTree(log, self.sense, true_sense))
        tree = self.tree
        self.values, self.maximises, self.beaten = tree.values, self.sense == "max", {}
        self.format, self.solver, self.seconds = log.format, log.solver, log.time
        self.title = f"{log.solver} {log.format}".strip()
        self.broken_at, self._reopened = log.broken_at, log.reopened
        self._has_known_colours, self._has_also_rans = log.has_known_colours, bool(log.also_rans)
        self.depth = int(tree.depths_and_codes[0].max())
        self.has_bounds = any(node.bound is not None for node in tree.nodes)
        if tree.found:  # even where no step was taken
            self.record, self.best = tree.found[-1].value, tree.found[-1].node
        self._is_contradicted, self._is_disclaimed = self.sense != true_sense, log.is_disclaimed
        self._lacks_nodes, self._is_unbounded = bool(log.incomplete), log.is_unbounded
        self.is_finished = not (tree.is_stopped or self.broken_at or self._lacks_nodes)
        doubts = self._is_contradicted, self._is_disclaimed, self._is_unbounded, tree.is_limited
        self.optimum = self.record if self.is_finished and not any(doubts) else None
        self.has_clock = log.has_clock
        arcs = {node.arc for node in log.nodes.values()}
        self.nbytes = len(tree.nodes) * BYTES_PER_NODE + sum(4 * len(arc) + 200 for arc in arcs)
        self.nbytes += _BYTES_PER_NUMBER * len(self.values.ranks)
        self.nbytes += 300 * (len(tree.found) + len(log.uppers) + len(log.lowers))

    @property
    def words(self) -> LogWords:
        return LogWords(self)

    @property
    def found_at(self) -> int | None:
        return (self.tree.found[-1].step or None) if self.tree.found else None

    def query(self) -> dict[str, str]:
        return {} if self.sense == self.inference.sense else {"sense": self.sense}

    def gaps_in_time(self, most: int) -> list[tuple[float, Gap]]:
        return self.tree.gaps_in_time(self.seconds, most)

    def explain(self, node: LogNode) -> str:
        sentences, record = [self._verdict(node)], self.tree.record_at(node)
        if node.offer is not None:
            value = self.full(node.offer)
            sentences.append(
                _("Its solution, {value}, is a new record.", value=value)
                if self.tree.holds_record(node)
                else _("It found the solution {value}, which was no record.", value=value)
            )
        elif record is not None and node.status is not OPEN:
            sentences.append(_("The record was then {record}.", record=self.full(record)))
        return " ".join(sentences)

    def _verdict(self, node: LogNode) -> str:
        if node.status is Status.C1:
            return _("C1: it has a solution, and no children.")
        if node.status is Status.BRANCH:
            variable = self.tree.children(node)[0].variable
            said = _("Split on {variable}.", variable=variable) if variable else _("Split.")
        elif node.status is CUT:
            said = _("Cut off. The log does not say whether it was infeasible or cut by its bound.")
        elif node.status is Status.C0:
            said = _("C0: the log says that it is infeasible.")
        elif node.status is Status.B:
            said = _("B: the log says that it was cut by its bound.")
        elif node in self._reopened:
            said = _("Open: SCIP marked it as cut off only as it ended the run.")
        else:
            said = _("Open: the log ends before it is settled.")
        if node.bound is None:
            return said
        bound = _("Its last bound in the log is {bound}.", bound=self.full(node.bound))
        return f"{said} {bound}"

    def why_sense(self) -> str:
        evidence, is_min = self.inference.evidence, self.inference.sense == "min"
        if evidence == "none":
            return _("Nothing in the log tells its sense, so a minimum is assumed.")
        reason = {
            "root": _("the root’s bound starts at {value}", value="−∞" if is_min else "+∞"),
            "bounds": _("bounds rise with depth") if is_min else _("bounds fall with depth"),
            "solutions": _("solutions lie above the root’s bound")
            if is_min
            else _("solutions lie below the root’s bound"),
            "records": _("records fall") if is_min else _("records rise"),
        }[evidence]
        if is_min:
            return _("Inferred to minimise, since {reason}.", reason=reason)
        return _("Inferred to maximise, since {reason}.", reason=reason)

    def warnings(self) -> list[str]:
        """Why the record may not be the optimum."""
        warnings = []
        if self.broken_at:
            warnings.append(_("The file breaks off in line {line}.", line=self.broken_at))
        if not self._has_known_colours:
            warnings.append(
                _("Its colours are neither SCIP’s nor SYMPHONY’s, so every leaf is shown as open.")
            )
        elif self.tree.is_stopped:
            warnings.append(
                ngettext(
                    "The log ends with {count} open node.",
                    "The log ends with {count} open nodes.",
                    self.counts.waiting,
                )
            )
            if self.global_bound is not None:
                bound = self.full(self.global_bound)
                warnings.append(_("The global bound is {bound}.", bound=bound))
        if self._lacks_nodes:
            warnings.append(_("The log lacks some of the run’s nodes."))
        if self._is_unbounded:
            warnings.append(_("The log has a solution of infinite value."))
        if self.tree.is_limited and self.is_finished:
            warnings.append(
                _("SCIP did not cut by its best solution, as happens under an objective limit.")
            )
        if self._is_disclaimed and self.is_finished:
            warnings.append(_("It was exported from a run that proved nothing."))
        if self._is_contradicted:
            warnings.append(_("The log contradicts this sense."))
        return [*warnings, _("No optimum is proved.")] if warnings else []

    def notices(self) -> list[str]:
        return self.warnings() + self._what_is_missing()

    def _what_is_missing(self) -> list[str]:
        missing, is_scip, found = [], self.solver == "SCIP", self.tree.found
        if is_scip and not (self.playable or found or self.has_bounds or self.broken_at):
            return [_("SCIP solved no node. If presolving settled the model, turn it off.")]
        if self._is_unbounded:
            return []
        if not found and self._has_also_rans:
            missing.append(_("SCIP found its best solution before this log begins."))
        elif not found and is_scip:
            missing.append(
                _(
                    "The log has no solution. SCIP writes any that it finds under visual/dispsols "
                    "= TRUE, and a restart erases them."
                )
            )
        elif not found:
            missing.append(_("The log has no solution."))
        elif is_scip and self.format == "VBC" and not any(record.node for record in found):
            missing.append(
                _("The log does not place its solutions: SCIP does with visual/dispsols = TRUE.")
            )
        if self.solver == "SYMPHONY" and not self.has_bounds:
            missing.append(_("It has no bounds: SYMPHONY writes them with vbc_emulation 3."))
        elif not self.has_bounds and not self.tree.has_written_bounds:
            missing.append(_("It has no bounds."))
        elif is_scip and self.format == "VBC" and not self.tree.has_written_bounds:
            missing.append(
                _("The global bound is the open nodes’; visual/displb = TRUE adds SCIP’s own.")
            )
        return missing
