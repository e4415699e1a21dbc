"""What the tree panel is told of any drawing: its extent, and what a second tree adds to it."""

from typing import Any, Literal, Self

from pydantic import Field

from ...drawing.compared import ComparedShape
from ...drawing.names import ever_shorter
from ...drawing.tree import TreeDrawing
from ...search.problem import N
from ...search.union import Side
from ..schemas import Answer, Fold, count


class LaidOut(Answer):
    """The first shape is the top, at x = 0. One unit of x is the least distance on a level."""

    focus: str
    nodes: int
    levels: int
    left: float
    right: float
    truncated: bool
    """Whether unfolding everything stopped at the limit."""
    folds: dict[int, Fold]
    """By shape."""
    level_names: list[list[str]]
    """The name of what is decided below each level, in ever shorter forms. Empty for no names."""
    numbers: dict[str, str] | None = Field(None, exclude_if=lambda numbers: numbers is None)
    """Under `numbering`: by path, what each node is called."""

    @classmethod
    def laid_out(cls, drawing: TreeDrawing[Any], names: list[str], **columns: Any) -> Self:
        # Validating a hundred thousand rows that were just computed would only cost time.
        return cls.model_construct(
            focus=drawing.top.path,
            nodes=drawing.nodes,
            levels=drawing.levels,
            left=drawing.left,
            right=drawing.right,
            truncated=drawing.truncated,
            level_names=ever_shorter(names) if any(names) else [],
            **columns,
        )


class Saving(Answer):
    side: Literal["A", "B"]
    """The setting that needs fewer nodes under this one."""
    nodes: str | None
    """How many fewer; null where the larger subtree is not counted, or not finished."""


class Overlay(Answer):
    """What a drawing of two trees in one layout adds. A is the `vs_` setting."""

    side: Side
    ghost: list[bool]
    """Whether the side shown never reaches the node; for both, whether one of them does not."""
    savings: dict[int, Saving]
    """By shape: at each leaf that the other side splits, and at each fold where they differ."""

    @staticmethod
    def columns(shapes: list[ComparedShape[N]], side: Side) -> dict[str, Any]:
        savings = {
            shape: Saving(side=saved.side, nodes=count(saved.nodes))
            for shape, (*_shown, saved) in enumerate(shapes)
            if saved
        }
        return {"side": side, "ghost": [shape.is_ghost for shape in shapes], "savings": savings}
