"""Build this tree: one exercise for any instance of any kind, under its own rules."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property, partial
from typing import Any, NamedTuple

from ...drawing.figure import plain
from ...drawing.notation import current
from ...kinds.kind import AnyKind
from ...messages import Refusal, _, said
from ...search.hand import Move, read_moves
from ...search.orders import FurtherOrder, Order
from ...search.paths import ROOT, parent_of
from ...search.problem import Status
from ..paper.worked import check_size_by_hand
from ..written import Written
from .building import following, steered
from .ending import last_question
from .model import (
    RIGHT,
    Exercise,
    Judgement,
    Question,
    QuestionField,
    Reply,
    any_number,
    chosen,
    wrong,
)
from .reasons import exact, numbers_of, why_not_number, why_not_record, why_not_verdict
from .turns import Knowledge, StudentTurn, Task, branchings, turns

GIVEN = "given_"  # before a key of ``worked_out`` in a reply, since `bound` is a setting's name
_RESULT = re.compile(r"(?<=[=≈] )[^\s=]+(?:\.$|(?=\. ).*)")  # and what follows it
_SIGN = re.compile(r"[^\d\s.,/−–-]+")


class TreePicture(NamedTuple):
    kind: AnyKind
    run: Any
    link: dict[str, str]  # the explorer's, for the run that was set
    known: Knowledge
    focus: Any = None  # the node that the question is about

    def may_number(self, node: Any) -> bool:
        """A number in the order of taking would tell which node comes next."""
        return current().numbering != "taken" or node.path in self.known.judged


def check_buildable(kind: AnyKind, run: Any) -> None:
    if kind.is_finished:
        message = _(
            "This tree was recorded elsewhere, so there is no problem to solve. Open the problem "
            "itself in the explorer, and make the exercise from there."
        )
        raise Refusal(message, "file")
    check_size_by_hand(kind, run)


def build_the_tree(kind: AnyKind, run: Any, picks: str = "") -> Exercise[TreePicture]:
    """``picks`` are the student's moves up to the last place where the rules left a choice."""
    check_buildable(kind, run)
    link, is_free = kind.link(run) | run.query(), run.is_by_hand
    if picks or is_free or run.counts.waiting:
        rules = (
            run.query() | {"moves": "", "stop": ""} | ({"order": Order.DEPTH} if is_free else {})
        )
        moves = read_moves(picks or link.get("moves", ""))
        run = steered(kind, run, kind.settings_in(rules), moves)
    if not picks:
        check_buildable(kind, run)
    questions = _Questions(TreePicture(kind, run, link, Knowledge()), is_free)
    lines = [*map(plain, [*kind.full_answer(run), *run.notices()])]
    closing = "\n".join([_("This is the whole tree.")] * (not run.counts.waiting) + lines)
    return Exercise(questions, closing, questions.picture(questions.turns[-1].after))


class _Questions(Sequence[Question[TreePicture]]):
    """Each is worded when it is asked for."""

    def __init__(self, blank: TreePicture, is_free: bool) -> None:
        self._blank, self._is_free = blank, is_free
        self._kind, self._run, self._words = blank.kind, blank.run, blank.run.words
        self.turns = [*turns(blank.run, is_free)]
        # Unless a rule for it was chosen, any variable will do.
        usual = {one.name: one.default for one in blank.kind.declared()}
        self._branches_freely = is_free or blank.link.get("branch") == usual.get("branch")

    def __len__(self) -> int:
        return len(self.turns) + (self._run.optimum is not None)

    def __getitem__(self, index: Any) -> Any:
        if range(len(self))[index] == len(self.turns):
            known = self.turns[-1].after
            name = partial(self._name, known=known)
            return last_question(self._kind, self._run, self.picture(known), name)
        turn = self.turns[index]
        ask = {Task.PICK: self._pick, Task.BRANCH: self._branch}.get(turn.task, self._work)
        prompt, fields, *rest = ask(turn)
        before = self.picture(turn.before, None if turn.task is Task.PICK else turn.node)
        after = self.picture(turn.after, turn.node)
        return Question(prompt, fields, before, after, *rest)._replace(rules=self._rules())

    def picture(self, known: Knowledge, focus: Any = None) -> TreePicture:
        return self._blank._replace(known=known, focus=focus)

    def _rules(self) -> str:
        left_open = {"stop", "order"} if self._is_free else {"stop"}
        if self._branches_freely and any(turn.task is Task.BRANCH for turn in self.turns):
            left_open.add("branch")
        labels = tuple(f"{said(s.label)}:" for s in self._kind.declared() if s.name in left_open)
        rules = (f"{rule}. {meaning}" for rule, meaning in self._kind.rules(self._run))
        choice = _("Where several nodes or variables will do, the tree follows your choice.")
        chooses = any(turn.task in (Task.PICK, Task.BRANCH) for turn in self.turns)
        kept = (rule for rule in rules if not rule.startswith(labels))
        return "\n".join([said(self._kind.about), *kept, *[choice] * chooses])

    def _name(self, node: Any, known: Knowledge) -> str:
        """Its decisions, which say more than its path."""
        words, tree, decisions, path = self._words, self._run.tree, list[str](), node.path
        while path:
            decisions.insert(0, words.decision(tree.find(path)).replace(" ", "\u00a0"))
            path = parent_of(path)
        if not decisions:
            return _("The whole problem")
        number = self.picture(known).may_number(node) and words.badge(node)
        return f"{number} ({', '.join(decisions)})" if number else ", ".join(decisions)

    def _written(self, node: Any) -> dict[str, str]:
        """Its numbers, each under its label."""
        words, data = self._words, self._words.node_data(node)
        if "bound" in data and node.bound is not None:
            data["bound"] = words.value(node.bound)
        labels = self._kind.worked_out
        return {said(labels[key]): str(data[key]) for key in labels if data[key] is not None}

    def _told(self, node: Any) -> str:
        numbers = [f"{label}: {text}" for label, text in self._written(node).items()]
        return "; ".join(numbers).replace("-", "−") + "." if numbers else ""

    def _work(self, turn: StudentTurn) -> tuple[Any, ...]:
        """The node's numbers unless they are known, and then its verdict and the record."""
        kind, run, node = self._kind, self._run, turn.node
        numbers = {} if node.path in turn.before.worked else numbers_of(kind, run, node)
        typed = {
            key: QuestionField(GIVEN + key, said(kind.worked_out[key]), "text") for key in numbers
        }
        verdict = self._verdict_field(turn)
        record = QuestionField("record", _("New record, if it changes"), "text")
        is_judged = turn.task is not Task.WORK_OUT
        may_offer = is_judged and (bool(numbers) or not run.tree.problem.rules.judges_at_birth)
        right = node.status if node.path in turn.after.judged else Status.BRANCH
        held = exact(run, turn.after.record)
        is_new = turn.after.record != turn.before.record
        is_empty = not node.depth and held == 0  # few would call nothing at all a record

        def judge(reply: Reply) -> Judgement:
            given = Status(chosen(reply, verdict)) if is_judged else None
            reply = {name: self._without_unit(text) for name, text in reply.items()}
            for key, field in typed.items():
                number = _optional(reply, field)
                if given is Status.C0 and numbers[key] is None and number and not number.value:
                    continue  # as a Moodle question has it typed
                is_spared = number is None and (given or node.status) is Status.C0
                if number is None and given not in (None, Status.C0):
                    any_number(reply, field)  # which asks for it, at no cost
                if not (is_spared or _agrees(number, numbers[key])):
                    return wrong(field.name, why_not_number(kind, run, turn, key, number))
            if given and given is not right and not self._is_cut_as_well(turn, given):
                return wrong(verdict.name, why_not_verdict(kind, run, turn, right, given))
            number = _optional(reply, record) if may_offer else None
            if not (_agrees(number, held) if number else not is_new or is_empty):
                return wrong(record.name, why_not_record(run, turn, number))
            return RIGHT

        solution = {GIVEN + key: _typed(number) for key, number in numbers.items()}
        solution |= {"verdict": right.value} if is_judged else {}
        solution |= {"record": _typed(held)} if is_new else {}
        fields = [*typed.values(), *[verdict] * is_judged, *[record] * may_offer]
        prompt, hint = self._prompt(turn, bool(numbers)), self._hint(turn, bool(numbers))
        return prompt, fields, judge, hint, self._worked(turn, bool(numbers)), solution

    @cached_property
    def _unit_signs(self) -> set[str]:
        cells = (cell for row in self._kind.statement(self._run).rows[1:] for cell in row[1:])
        return {sign for cell in cells if re.search(r"\d", cell) for sign in _SIGN.findall(cell)}

    def _without_unit(self, text: str) -> str:
        """A number may be typed as the instance has its own, as in "$45" or "2 kg"."""
        return _SIGN.sub(lambda sign: "" if sign[0] in self._unit_signs else sign[0], text)

    def _verdict_field(self, turn: StudentTurn) -> QuestionField:
        problem = self._run.tree.problem
        ends = [Status.C0, Status.C1, *[Status.B] * problem.cuts_by_bound]
        ends += [Status.D] * problem.cuts_twins
        words = {status.value: self._words.kinds[status].legend for status in ends}
        lives = self._words.kinds["waiting"].legend if turn.task is Task.ADMIT else _("split")
        return QuestionField("verdict", _("Verdict"), "chips", words | {Status.BRANCH.value: lives})

    def _is_cut_as_well(self, turn: StudentTurn, given: Status) -> bool:
        """A solved node that is no better than the record ends its branch either way."""
        problem, node = self._run.tree.problem, turn.node
        is_either = given is Status.B and node.status is Status.C1
        return is_either and bool(problem.rules.cuts(problem.bound(node), turn.before.record))

    def _prompt(self, turn: StudentTurn, has_numbers: bool) -> str:
        if turn.task is Task.WORK_OUT:
            task = _("Work out this new node. If it is infeasible, leave its bound empty.")
        elif turn.task is Task.ADMIT:
            task = _("Work out this new node. Is it closed at once, or does it go on the list?")
        elif has_numbers:
            task = _("Work out this node. What happens to it?")
        else:
            task = self._told(turn.node) + " " + _("It comes off the list. What happens to it?")
        return f"{self._name(turn.node, turn.before)}\n{task.strip()}"

    def _hint(self, turn: StudentTurn, has_numbers: bool) -> str:
        if turn.node.status is Status.C0:
            return _("Do the constraints and the rules leave any solution after its decisions?")
        tests = _("Ask in this order: is it feasible, is it solved, and can it beat the record?")
        hints = [tests] * (turn.task is not Task.WORK_OUT)
        if has_numbers:  # the working, up to its result
            working = self._kind.arithmetic(self._run, turn.node)
            found = _RESULT.search(working)
            if not found or ". " in found[0]:  # then the sum is not all there is to do
                hints.insert(0, self._meaning_of("bound") or said(self._kind.about))
            hints[:0] = [_RESULT.sub("?", working)] if found else []
        return " ".join(hints)

    def _meaning_of(self, name: str) -> str:
        """Of the value that a setting has, if the kind has that setting."""
        values = (
            value for one in self._kind.declared() if one.name == name for value in one.values
        )
        return next((said(one.help) for one in values if one == self._run.query()[name]), "")

    def _worked(self, turn: StudentTurn, has_numbers: bool) -> str:
        kind, run, node = self._kind, self._run, turn.node
        working = (kind.arithmetic(run, node) or self._told(node)) if has_numbers else ""
        if turn.task is Task.JUDGE and branchings(run, node):
            reason = _("It may hold a better solution, so it is split.")  # and on what comes next
        elif node.path in turn.after.judged:
            reason = run.explain(node)
        elif node.bound is None:
            reason = _("It is infeasible, so it has no bound.")
        else:
            reason = _("It goes on the list.")
        if turn.after.record != turn.before.record and node.path not in turn.after.split:
            now = _("The record is now {record}.", record=self._words.value(turn.after.record or 0))
            reason += f" {now}" * (node.path not in turn.after.judged or not node.is_leaf)
        return plain(reason if working in reason else f"{working} {reason}")

    def _pick(self, turn: StudentTurn) -> tuple[Any, ...]:
        node, listed = turn.node, {one.path or ROOT: one for one in turn.listed}
        bounds = {path: self._run.full(one.bound) for path, one in listed.items()}
        labels = {
            path: f"{bounds[path]} · {self._name(one, turn.before)}" for path, one in listed.items()
        }
        field = QuestionField("node", _("The list, with the bounds"), "list", labels)
        dives = self._run.tree.order in (FurtherOrder.DIVE, FurtherOrder.DIVE0)

        def judge(reply: Reply) -> Judgement:
            given = listed[chosen(reply, field)]
            if not self._is_free and dives and given.parent is not node.parent:
                return wrong("node", _("A dive stays among the newest siblings on the list."))
            if not self._is_free and given.bound != node.bound:
                reason = _(
                    "Another node has a better bound than {bound}.", bound=bounds[given.path]
                )
                if self._words.instance_data().get("sense") == "min":
                    reason += " " + _("Here lower is better.")
                return wrong("node", reason)
            return RIGHT if given is node else following(turn.moves, Move(given.path))

        worked = _("The next node is {name}.", name=self._name(node, turn.before))
        hint = _("Any of them will do.") if self._is_free else said(self._run.tree.order.help)
        return _("Which node is taken next?"), [field], judge, hint, worked, {"node": node.path}

    def _branch(self, turn: StudentTurn) -> tuple[Any, ...]:
        run, node = self._run, turn.node
        choices = {str(one.variable): one for one in branchings(run, node)}
        labels = {number: one.about for number, one in choices.items()}
        field = QuestionField("variable", _("Branch on"), "chips", labels)
        usual = next(number for number, one in choices.items() if one.is_usual)
        picked = (move.variable for move in run.settings.moves if move.path == node.path)
        taken = str(next(picked, None) or usual)
        rule = self._meaning_of("branch")

        def judge(reply: Reply) -> Judgement:
            if (given := chosen(reply, field)) == taken:
                return RIGHT
            if self._branches_freely or choices[given].is_as_good:
                return following(turn.moves, Move(node.path, int(given)))
            return wrong(field.name, _("The rule picks another: {rule}", rule=rule))

        prompt = self._name(node, turn.before) + "\n" + _("What is it split on?")
        hint = _("Any of them will do.") if self._branches_freely else rule
        return prompt, [field], judge, hint, plain(run.explain(node)), {"variable": taken}


def _optional(reply: Reply, field: QuestionField) -> Written | None:
    is_blank = reply.get(field.name, "").strip() in ("", "-", "–", "−", "—", "∞", "−∞", "-∞")
    return None if is_blank else any_number(reply, field)


def _agrees(given: Written | None, right: Fraction | None) -> bool:
    if given is None or right is None:
        return given is None and right is None
    return given.stands_for(right)


def _typed(number: Fraction | None) -> str:
    """As a decimal where that is exact."""
    if number is None:
        return ""
    decimal = f"{float(number):.12g}"
    return decimal if "e" not in decimal and Fraction(decimal) == number else str(number)
