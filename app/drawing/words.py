"""What a node says: in its mark, under it, in the legend and aloud.

A problem words each kind of node once, as templates over the node's facts. The browser, the
exported figures and the terminal all fill in those same templates.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from fractions import Fraction
from math import inf, isfinite
from typing import Generic, NamedTuple

from ..messages import _
from ..search.bounded import BoundedTree
from ..search.linked import L
from ..search.loop import Step
from ..search.paths import arcs_of
from ..search.problem import Bound, N, Status
from ..search.tree import Tree
from .notation import course_terms, current
from .numbering import node_number
from .numbers import as_float, outwards

Data = dict[str, str | int | None]
FLAW = "flaw"  # a node that has this fact is marked as being at fault

SIZES = "sized", "size"  # facts that give a hard fraction's decimal, which only a picture shows


class CaptionLine(NamedTuple):
    """One line of a caption. A screen shows the first wording that it has room for."""

    role: str  # which decides its font
    wordings: tuple[str, ...]
    widest: float = inf  # pixels; past them, a file takes the second wording or drops the line


class Wording(NamedTuple):
    """The templates for one kind of node."""

    legend: str
    inside: tuple[str, ...]
    spoken: str = ""
    caption: tuple[CaptionLine, ...] = ()
    # Further lines inside the mark of a node that is split or waits, the fullest set first.
    card: tuple[tuple[str, ...], ...] = ()
    term: str = ""  # the entries of the pages' glossary for its legend, if not its status

    def marked(self, facts: dict[str, str]) -> list[str]:
        """The lines of its mark, where there is room for all."""
        return [filled(self.inside, facts)[0], *filled(self.card[0] if self.card else (), facts)]


class Prose(str):
    """A user's text among data, which a spreadsheet must not take for a formula."""


class Fields(dict[str, str]):
    """Passed to ``_``, it leaves the named fields in the translation, to be filled in later."""

    def __init__(self, names: str) -> None:
        super().__init__({name: f"{{{name}}}" for name in names.split()})


class Words(ABC, Generic[N]):
    """All that a figure or a file knows of one instance of a problem."""

    _tree: Tree[N] | None = None  # without one, its nodes have no numbers
    arcs: dict[str, str]  # the legend of the solid arc, "one", and of the dashed one, "zero"
    levels: int  # how deep the tree can be

    @property
    def kinds(self) -> dict[str, Wording]:
        """By status, in the current notation."""
        return self._kinds

    @kinds.setter
    def kinds(self, kinds: dict[str, Wording]) -> None:
        if self._tree and self._tree.problem.rules.judges_at_birth:
            # A child that is about to be closed looks the same, and never goes on the list.
            waiting = with_common(kinds)["waiting"]._replace(legend=_("no verdict yet"))
            kinds = kinds | {"waiting": waiting}
        self._kinds = notated(kinds)

    def badge(self, node: N) -> str:
        """Its number as the notation writes it, if it has one."""
        return "" if self._tree is None else node_number(self._tree, node)

    def lines(self, node: N, choice: str) -> list[str]:
        """Up to two, for a value of `node_lines`. None where the problem has no such thing."""
        offer = self._tree.problem.offer(node) if self._tree and choice == "offer" else None
        return [] if offer is None else [_("offer {value}", value=self.value(offer))]

    def noted(self, node: N) -> dict[str, str]:
        """The facts that the notation adds to a problem's own."""
        notation, facts = current(), {}
        if notation.is_numbered and self._tree:
            holder = self._tree.twin(node) if node.status is Status.B else None
            facts = {"badge": self.badge(node), "holder": self.badge(holder) if holder else ""}
        if notation.node_lines != "usual" and (lines := self.lines(node, notation.node_lines)):
            facts |= dict(zip(("first", "second"), lines, strict=False), both=", ".join(lines))
        return {name: text for name, text in facts.items() if text}

    @abstractmethod
    def facts(self, node: N) -> dict[str, str]:
        """What its wordings are filled in with. One that needs a missing fact is passed over."""

    def value(self, value: Bound) -> str:
        return str(value)

    def arc(self, node: N) -> str:
        """The label of the arc into a node."""
        return arcs_of(node.path)[-1].rstrip(".")

    def decision(self, node: N) -> str:
        """The arc into a node, away from its figure: a bare 1 or 0 gets its level's variable."""
        arc, variable = self.arc(node), self.level(node.depth - 1)[0].partition(" ")[0]
        return f"{variable} = {arc}" if variable and arc in ("0", "1") else arc

    def name(self, node: N) -> str:
        """What a caption calls a node."""
        return self.badge(node) or self.unnumbered(node)

    def unnumbered(self, node: N) -> str:
        """Its path, or its arc where the path is of places such as 2.0., which no figure shows."""
        return (node.path.endswith(".") and self.arc(node)) or node.path

    def level(self, depth: int) -> tuple[str, str]:
        """What is decided below this depth, if that is the same for all its nodes, and its name."""
        return "", ""

    def questions(self, depth: int) -> list[str]:
        """The same as a figure labels it, in ever shorter forms. ``level`` is for data."""
        return [self.level(depth)[0]]

    def level_label(self, depth: int) -> tuple[str, str]:
        return self.questions(depth)[0], self.level(depth)[1]

    def unnamed(self, depth: int) -> list[str]:
        """Notes on the levels from this depth on, for a figure that does not reach them."""
        return []

    def given(self) -> str:
        """The instance in a few words."""
        return ""

    def candidates(self) -> int | None:
        """How many possibilities trying everything would go through, if that is known."""
        return None

    def warnings(self) -> list[str]:
        """Sentences that a figure must not be read without."""
        return []

    @abstractmethod
    def instance_data(self) -> dict[str, str]:
        """The attributes of its graph as a whole."""

    def document_data(self) -> dict[str, object]:
        """The fields that it adds to the head of a JSON file."""
        return {}

    @abstractmethod
    def node_data(self, node: N) -> Data:
        """A node's attributes, for programs to read."""

    def arc_data(self, node: N) -> Data:
        return {}

    def number(self, value: Bound) -> str:
        """A value or a bound as data, without its unit."""
        return str(value)

    def height(self, value: Bound) -> float | None:
        """A value or a bound on an axis, if it is finite."""
        height = as_float(self.number(value))
        return height if isfinite(height) else None

    def branching_data(self, node: N) -> tuple[int, int]:
        """How far the node is from being solved, and over how many variables."""
        return 0, 0

    @abstractmethod
    def step_rows(self, steps: Iterable[Step[N]]) -> Iterable[Sequence[object]]:
        """A header, and a row for each step, to follow its number, path and status."""


class BoundedWords(Words[L]):
    """The words of a tree whose nodes carry a bound and an offer."""

    _tree: BoundedTree[L]
    columns: tuple[str, ...] = "bound", "value", "record", "arc", "caption"  # of its steps

    def __init__(self, tree: BoundedTree[L], maximises: bool, kinds: dict[str, Wording]) -> None:
        self._tree, self._maximises = tree, maximises
        self.kinds, self.arcs, self.levels = kinds, {}, max(1, tree.depth)

    def bound_facts(self, node: L, bound: str) -> dict[str, str]:
        is_cut = node.status is Status.B
        record = self.value(self._tree.record_at(node) or 0) if is_cut else None
        is_strict = self._tree.rules.keeps_ties
        return bound_facts(
            bound, self._maximises, record, lambda: self.exact_bound(node), is_strict
        )

    def exact_bound(self, node: L) -> Fraction:
        return Fraction(self.number(node.bound or 0))

    def instance_data(self) -> dict[str, str]:
        return {"sense": "max" if self._maximises else "min"}

    def node_data(self, node: L) -> Data:
        bound, value = (None if n is None else self.number(n) for n in (node.bound, node.offer))
        return {"bound": bound, "value": value}

    def step_rows(self, steps: Iterable[Step[L]]) -> Iterable[Sequence[object]]:
        yield self.columns
        for node, record in steps:
            data = self.node_data(node)
            data["record"] = None if record is None else self.number(record)
            data["arc"] = Prose(data["arc"] if "arc" in data else self.arc(node))
            data["caption"] = Prose(data.get("caption", ""))
            yield [data[name] for name in self.columns]


def exactly(facts: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in facts.items() if name not in SIZES}


def filled(templates: Iterable[str], facts: dict[str, str]) -> list[str]:
    texts = []
    for template in templates:
        with suppress(KeyError):
            texts.append(template.format_map(facts))
    return texts


def notated(kinds: dict[str, Wording]) -> dict[str, Wording]:
    """A problem's wordings in the current notation, which the facts of ``Words.noted`` fill in."""
    notation = current()
    if not notation.query():
        return kinds
    kinds = with_common(kinds)
    has_lines = notation.node_lines != "usual" and any(kinds["branch"].card)
    for kind, wording in kinds.items():
        inside, caption, card = wording.inside, wording.caption, wording.card
        if kind == "fold":
            signs = {f"of-{sign}": _counted(sign) for sign in ("C0", "C1")}
            caption = tuple(
                line._replace(wordings=signs.get(line.role, line.wordings)) for line in caption
            )
            kinds[kind] = wording._replace(caption=caption)
            continue
        is_leaf, legend = kind not in ("branch", "waiting"), wording.legend
        inside = tuple(map(notation.mark, inside)) if is_leaf else inside
        if has_lines:
            card = card and (("{first}", "{second}"), ("{both}",))
            own = [CaptionLine("sum", (line,)) for line in ("{first}", "{second}") if is_leaf]
            caption = (*(line for line in caption if line.role != "sum"), *own)
            legend = _("split, with its bound") if kind == "branch" else legend
        # The step at which a node will be taken is not known while it waits.
        if notation.is_numbered and (kind != "waiting" or notation.numbering == "created"):
            told = (text for text in inside if text != "?")  # which would stand in for a long bound
            inside = (*(f"{{badge}}: {text}" for text in told), "{badge}", *inside)
        if notation.is_numbered and kind == "B":
            holder = {"path": "{holder}"}
            cited = _("record: node {path}", **holder), _("from {path}", **holder)
            caption = (*caption[:1], CaptionLine("sum", cited, widest=100), *caption[1:])
        kinds[kind] = wording._replace(legend=legend, inside=inside, caption=caption, card=card)
    return kinds


def _counted(status: str) -> tuple[str, ...]:
    """A fold's leaves of one kind. "9 I" looks like a number, so it is only for lack of room."""
    count, word = f"{{{status}}}", course_terms()[status]
    brief = f"{count} {current().mark(status)}"
    return (f"{word}: {count}", brief) if current().terms == "course" else (brief,)


def with_common(kinds: dict[str, Wording]) -> dict[str, Wording]:
    """A problem's kinds of node, and then those that it leaves to the common wordings."""
    return kinds | common_wordings() | kinds


def common_wordings() -> dict[str, Wording]:
    """The kinds of node that every tree has. ``nodes`` is a count with its noun."""
    fold = (
        CaptionLine("size", ("{nodes}", "{brief_nodes}", "{brief_count}")),
        CaptionLine("of-C0", ("{C0} C0",)),
        CaptionLine("of-C1", ("{C1} C1",)),
        CaptionLine("sum", (_("best {value}", value="{best}"), "{best}")),
    )
    waits = _("Subproblem {path}: waiting on the list", **Fields("path"))
    return {
        "fold": Wording(_("folded"), ("+",), caption=fold),
        "waiting": Wording(_("on the list"), ("?",), waits),
    }


def plain_wordings() -> dict[str, Wording]:
    """The wordings of nodes that show a bound and a caption. A `brief_` fact may be missing."""
    node, card = Fields("path bound"), (("{note}",), ("{brief_note}",))
    caption = CaptionLine("sum", ("{caption}", "{brief_caption}"))
    flaw = CaptionLine(FLAW, ("{flaw}", "{brief_flaw}"))
    fold = common_wordings()["fold"]
    size, *_leaves, best = fold.caption
    value = CaptionLine(
        "of-C1", (_("value {number}", number="{value}"), "{value}", "{brief_value}")
    )
    return {
        "branch": Wording(
            _("split, with its bound"),
            ("{at_most}", "{bound}", "{brief_bound}"),
            _("Subproblem {path}: bound {bound}, split", **node) + ". {note}",
            card=card,
            term="bound",
        ),
        "C0": Wording(
            _("infeasible (C0)"),
            ("C0",),
            caption=(CaptionLine("of-C0", (_("infeasible"),)), caption),
        ),
        "C1": Wording(_("solved (C1)"), ("C1",), caption=(value, flaw, caption)),
        "B": Wording(
            _("no better (B)"),
            ("B",),
            caption=(
                CaptionLine("of-B", ("{cut}", "{tight_cut}", "{bound}", "{brief_bound}")),
                flaw,
                caption,
            ),
        ),
        "fold": fold._replace(
            caption=(size, CaptionLine("of-B", ("{at_most}", "{bound}", "{brief_bound}")), best)
        ),
        "waiting": Wording(
            _("on the list"),
            ("{at_most}", "{bound}", "{brief_bound}", "?"),
            _("Subproblem {path}: waiting on the list", **node),
            card=card,
        ),
    }


def bound_facts(
    bound: str,
    maximises: bool,
    record: str | None = None,
    exact: Callable[[], Fraction] | None = None,
    is_strict: bool = False,
) -> dict[str, str]:
    """A bound with its sign, and for a node that is cut, against the record.

    After its sign, a rounded one is rounded away from the ``exact`` one, so that the sign is true.
    """
    sign = "≤" if maximises else "≥"
    limit = outwards(bound, exact(), maximises) if exact and "≈" in bound else bound
    facts = {"bound": bound, "at_most": f"{sign} {limit}"}
    if record is not None:
        # Whole, since rounding the two apart could make them look equal.
        cut = f"{bound} {'><'[maximises] if is_strict else sign} {record}"
        facts |= {"record": record, "cut": cut, "tight_cut": cut.replace(" ", "")}
    return facts
