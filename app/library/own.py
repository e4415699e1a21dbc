"""A user's problem, as the five steps in ``search/loop.py`` ask for it. Answers are checked."""

import reprlib
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from inspect import ismethod
from itertools import islice
from math import inf
from typing import Any

import numpy as np

from ..drawing.figure import plain
from ..drawing.notes import elided
from ..messages import Refusal, _, grouped
from ..problems.recorded.recording import LONGEST_TEXT, MOST_CHILDREN
from ..problems.recorded.values import MOST_DIGITS, is_near, is_number
from ..search.linked import Linked
from ..search.problem import Bound, Searched, Status
from ..search.settings import SearchSettings
from .protocol import Problem

_METHODS = "bound", "solution", "children", "caption"
_MUTABLE = list, dict, set, bytearray, np.ndarray
_TOLERANCES = {2: 1e-2, 4: 1e-5}  # by the bytes of a float
_TOLERANCE = 1e-9
_brief = reprlib.Repr()
_brief.maxother = _brief.maxstring = 200
_brief.maxtuple = _brief.maxlist = _brief.maxset = _brief.maxfrozenset = _brief.maxdict = 30


class OwnNode(Linked):
    """Its bound is negated where the problem minimises. The texts are as the problem gave them."""

    __slots__ = ("arc", "bound_text", "caption", "state", "value", "value_text")
    is_binary = False

    state: Any
    arc: str
    caption: str
    bound_text: str | None
    value: Any
    value_text: str | None


class Own(Searched[OwnNode, Bound]):
    is_binary = False

    def __init__(
        self,
        problem: Problem[Any],
        cuts: bool,
        refuted: frozenset[str] = frozenset(),
        settings: SearchSettings | None = None,
    ) -> None:
        """A bound of None at a ``refuted`` path counts as the worst infinity, and so is split."""
        _check_members(problem)
        self._problem, self.cuts_by_bound = problem, cuts
        self._refuted = refuted
        self.maximises = problem.sense == "max"
        self.settings = settings or SearchSettings()
        self.rules = self.settings.rules(lambda start: start if self.maximises else -start)
        self.tolerance, self.created = 0.0, 0
        self.root = self._node(None, 0, "", problem.root)

    def bound(self, node: OwnNode) -> Bound | None:
        # A solution that meets the bound closes its node, and that trusts the bound too.
        return node.bound if self.cuts_by_bound else None

    def offer(self, node: OwnNode) -> Bound | None:
        if self.rules.judges_at_birth and hasattr(node, "offer"):  # it is taken off the list
            return node.offer
        node.value = self._ask("solution", node)
        node.value_text, offer = self._number("solution", node, node.value)
        if offer == inf:
            raise _mistake("solution", node, node.value, _("A solution’s value must be finite."))
        if (
            offer is not None
            and node.bound is not None
            and is_near(offer, node.bound, self.tolerance)
        ):
            node.bound_text, node.bound = node.value_text, offer
        node.offer = offer  # type: ignore[assignment]
        return offer

    def children(self, node: OwnNode) -> list[OwnNode]:
        if not (pairs := self._pairs(node)):
            node.judged(Status.C0 if node.value_text is None else Status.C1)
        return [self._node(node, place, *pair) for place, pair in enumerate(pairs)]

    def has_solution(self, node: OwnNode) -> bool:
        return self._number("solution", node, self._ask("solution", node))[0] is not None

    def bare_children(self, node: OwnNode) -> list[OwnNode]:
        """With no bounds and no captions."""
        return [_bare(node, place, *pair) for place, pair in enumerate(self._pairs(node))]

    def _pairs(self, node: OwnNode) -> list[tuple[str, object]]:
        pairs = self._ask("children", node, _listed)
        form = _("Give pairs of a string and a state, as in: yield label, state; or an empty list.")
        if not isinstance(pairs, list):
            raise _mistake("children", node, pairs, form)
        if len(pairs) > MOST_CHILDREN:
            advice = _("A node has at most {limit} children.", limit=grouped(MOST_CHILDREN))
            raise _mistake("children", node, pairs[:3], advice)
        seen = {id(node.state)}
        for pair in pairs:
            if not (isinstance(pair, tuple | list) and len(pair) == 2 and isinstance(pair[0], str)):
                raise _mistake("children", node, pair, form)
            if isinstance(pair[1], _MUTABLE) and id(pair[1]) in seen:
                advice = _("That object is another node’s state too. Give each child a copy.")
                raise _mistake("children", node, pair, advice)
            seen.add(id(pair[1]))
        return pairs

    def _node(self, parent: OwnNode | None, place: int, arc: str, state: object) -> OwnNode:
        node = _bare(parent, place, arc, state)
        node.bound_text, node.bound = self._number("bound", node, self._ask("bound", node))
        if node.bound is None and self._refuted and node.path in self._refuted:
            node.bound_text, node.bound = "-inf" if self.maximises else "inf", -inf
        node.status = Status.C0 if node.bound is None else Status.BRANCH
        # These rules must know before a split whether there is anything to branch on.
        is_asked = self.rules.judges_at_birth or self.rules.keeps_ties
        if is_asked and node.bound is not None and not self._pairs(node):
            node.status = Status.C1 if self.has_solution(node) else Status.C0
        if not isinstance(caption := self._ask("caption", node), str):
            raise _mistake("caption", node, caption, _("Give a string."))
        node.caption = text_of(caption)
        self.created += 1
        return node

    def _ask(self, method: str, node: OwnNode, finish: Callable[[Any], Any] | None = None) -> Any:
        try:
            answer = getattr(self._problem, method)(node.state)
            return finish(answer) if finish else answer
        except Exception as error:
            error.add_note(_where(method, node))
            raise

    def _number(self, method: str, node: OwnNode, given: object) -> tuple[str | None, Bound | None]:
        """As text, and as a number to maximise. The worst infinity is as good as None."""
        if given is None:
            return None, None
        is_float = isinstance(given, float | np.floating)
        is_exact = isinstance(given, int | Fraction | Decimal | np.integer)
        if isinstance(given, bool) or not (is_float or is_exact):
            raise _mistake(method, node, given, _("Give a number, or None."))
        try:
            text = str(given).lower().replace("infinity", "inf")
        except ValueError:  # more digits than Python will write
            text = given = "…"
        if "nan" in text:
            raise _mistake(method, node, given, _("NaN cannot be compared. Give a number or None."))
        if not is_number(text):
            advice = _(
                "A number has at most {limit} digits. For no limit, give math.inf.",
                limit=MOST_DIGITS,
            )
            raise _mistake(method, node, given, advice)
        number: Bound
        if "inf" in text:
            number = float(text)
        else:
            # A float counts as the decimal that it prints as, here and in the saved file alike.
            number = given if type(given) is int else Fraction(text)
            if is_float:
                size = getattr(given, "itemsize", 8)
                self.tolerance = max(self.tolerance, _TOLERANCES.get(size, _TOLERANCE))
        number = number if self.maximises else -number
        return (None, None) if number == -inf else (text, number)


def _bare(parent: OwnNode | None, place: int, arc: str, state: object) -> OwnNode:
    node = OwnNode()
    node.parent, node.place, node.depth = parent, place, parent.depth + 1 if parent else 0
    node.arc, node.state, node.value_text = text_of(arc), state, None
    return node


def text_of(text: str) -> str:
    return elided(plain(text), LONGEST_TEXT)


def _listed(children: object) -> object:
    """A generator's own code runs here. It may be endless."""
    if isinstance(children, Iterable) and not isinstance(children, str | Mapping):
        return list(islice(children, MOST_CHILDREN + 1))
    return children


def _where(method: str, node: OwnNode) -> str:
    arcs = " → ".join([below.arc for below, _above in node.upwards()][::-1])
    name = f"{elided(node.path, 41)} ({elided(arcs, 200)})" if node.parent else _("root")
    return _(
        "In {method}(state) at node {node}, where the state is {state}.",
        method=method,
        node=name,
        state=_brief.repr(node.state),
    )


def _mistake(method: str, node: OwnNode, given: object, advice: str) -> Refusal:
    gave = _("It gave {answer}.", answer=_brief.repr(given))
    return Refusal(f"{_where(method, node)} {gave} {advice}", method)


def _check_members(problem: object) -> None:
    if isinstance(problem, type):
        message = _("Pass an instance, as in {name}(…), and not the class.", name=problem.__name__)
        raise Refusal(message, "problem")
    # Unlike hasattr, dir lets an AttributeError inside a property be seen as what it is.
    missing = [n for n in ("sense", "root") if n not in dir(problem) and not hasattr(problem, n)]
    missing += [f"{n}(state)" for n in _METHODS if not callable(getattr(problem, n, None))]
    if missing:
        message = _(
            "{name} lacks {members}. See help(branchcube.Problem).",
            name=type(problem).__name__,
            members=", ".join(missing),
        )
        raise Refusal(message, "problem")
    given: Any = problem
    if not isinstance(given.sense, str) or given.sense not in ("min", "max"):
        message = _("sense must be “min” or “max”, not {given}.", given=_brief.repr(given.sense))
        raise Refusal(message, "sense")
    if ismethod(given.root):
        raise Refusal(_("root must be the first state itself, and not a method."), "root")
