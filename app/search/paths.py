"""A path names a node by the arcs that lead to it, so it begins with those of its ancestors.

In a binary tree an arc is a bit, 1 on the left. In any other it is the child's place and a dot,
as in ``2.0.14.``.
"""

import re

from ..messages import Refusal, _, quoted

ROOT = "root"  # the empty path, in a link or wherever nothing would not do


def arc_to(place: int, is_binary: bool) -> str:
    return "10"[place] if is_binary else f"{place}."


def arcs_of(path: str) -> list[str]:
    return re.findall(r"\d+\.", path) if "." in path else list(path)


def place_of(arc: str) -> int:
    return int(arc[:-1]) if "." in arc else int(arc == "0")


def parent_of(path: str) -> str:
    return path[:-1].rstrip("0123456789") if "." in path else path[:-1]


def paths_in(text: str) -> tuple[str, ...]:
    """As a link lists them."""
    return tuple("" if path == ROOT else path for path in text.split(",") if path)


def checked_path(path: str, field: str = "path", is_binary: bool = True) -> str:
    if re.fullmatch("[01]*" if is_binary else r"(?:(?:0|[1-9][0-9]{0,8})\.)*", path):
        return path
    if is_binary:
        message = _(
            "{path} is not a path. Write it in zeros and ones, such as 100.", path=quoted(path)
        )
    else:
        message = _(
            "{path} is not a path. Write each child’s number and a dot, as in “2.0.14.”.",
            path=quoted(path),
        )
    raise Refusal(message, field)
