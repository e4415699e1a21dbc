"""An instance and its rules in words, for a page that has neither a form nor menus."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..drawing.notation import current
from ..messages import _, grouped, said
from ..search.settings import Setting

MOST_COLUMNS = 60  # of a list of items


class ProblemStatement(NamedTuple):
    lines: list[str]
    rows: list[list[str]]  # a table, with names in its first row and column


def item_statement(
    given: str, labels: list[str], count: int, columns: Iterable[list[str]]
) -> ProblemStatement:
    """``columns`` are those of the first items. A row that is blank for them all is left out."""
    rows = [[label, *row] for label, *row in zip(labels, *columns, strict=True) if any(row)]
    more = _("The first {shown} items of {count}", shown=MOST_COLUMNS, count=grouped(count))
    return ProblemStatement([given, *[more] * (count > MOST_COLUMNS)], rows)


def rules_in(
    settings: Sequence[Setting], link: Mapping[str, str], first_child: str
) -> list[tuple[str, str]]:
    """Each setting that has a value, with what that value means."""
    child = _("The right child") if current().is_mirrored else _("The left child")
    rules, more = [], {"order": said(first_child).format(child=child)}
    for one in settings:
        text = link.get(one.name, one.default)
        values = [value for value in one.values if value in text.split(",")]
        for value in values:
            meaning = f"{said(value.help)} {more.get(one.name, '')}".strip()
            rules.append((f"{said(one.label)}: {_lower(said(value.label))}", meaning))
        if text and not one.values and one.name != "moves":
            rules.append((f"{said(one.label)}: {text}", said(one.help)))
    return rules


def _lower(label: str) -> str:
    """Unless it begins with a sign or with somebody's name."""
    is_word = label[1:2].isalpha() or label[1:2] == " "
    return label[0].lower() + label[1:] if is_word and "’s" not in label else label
