"""What a node says: in its mark, under it, in the legend and aloud.

A problem words each kind of node once, as templates over the node's facts. The browser, the
exported figures and the terminal all fill in those same templates.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from fractions import Fraction
from math import inf
from typing import NamedTuple

from ..messages import _
from .notation import course_terms, current
from .numbers import outwards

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


class Fields(dict[str, str]):
    """Passed to ``_``, it leaves the named fields in the translation, to be filled in later."""

    def __init__(self, names: str) -> None:
        super().__init__({name: f"{{{name}}}" for name in names.split()})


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
