"""Questions and feedback, with figures that hold nothing the student has yet to find."""

from collections.abc import Mapping
from functools import reduce
from operator import or_
from typing import Any, Self

from ...kinds import parts
from ...teaching.practice import exercises, model
from ...teaching.practice.any_tree import TreePicture
from ..schemas import Answer
from .tree_board import BuiltFigures

# By the type of an exercise's picture, the answer that is made ``of`` it.
_BOARDS: dict[type, Any] = dict(part.BOARD for part in parts("web", "board").values())
_BOARDS[TreePicture] = BuiltFigures
Figures: Any = reduce(or_, _BOARDS.values())


def figures_of(picture: Any) -> Figures:
    return _BOARDS[type(picture)].of(picture)


class AnswerChoice(Answer):
    value: str
    label: str


class AnswerField(Answer):
    name: str
    """The parameter of `/practice/grade` that takes it."""
    label: str
    control: str
    """`chips` or `list` for a choice; `digits` or `text` for what is typed."""
    choices: list[AnswerChoice]
    only_with: str | None
    """The verdict under which it is asked; null for always."""

    @classmethod
    def of(cls, field: model.QuestionField) -> Self:
        choices = [AnswerChoice(value=v, label=label) for v, label in (field.choices or {}).items()]
        return cls(**{**field._asdict(), "choices": choices})


class PracticeQuestion(Answer):
    questions: int
    """How many the exercise has."""
    prompt: str
    """After the last question, a closing remark."""
    rules: str
    """The conventions that the answer depends on."""
    fields: list[AnswerField]
    """Empty after the last question."""
    figures: Figures


class Feedback(Answer):
    is_right: bool
    reason: str | None
    """Why the answer is wrong."""
    field: str | None
    """Where it is wrong."""
    hint: str | None
    worked: str | None
    """The worked answer, which ends the question."""
    solution: Mapping[str, str] | None
    """A right answer, by field, where the student gave none."""
    figures: Figures | None
    picks: str | None
    """After a choice that the tree follows: the `picks` of every later request."""

    @classmethod
    def of(cls, response: exercises.Response) -> Self:
        fields = response._asdict()
        picture = fields.pop("picture")
        return cls(**fields, figures=figures_of(picture) if picture else None)
