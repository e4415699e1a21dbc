"""What every kind of exercise is made of: questions, pictures and judgements."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from ...messages import Refusal, _, quoted
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.node import Node
from .instances import Worked

Reply = Mapping[str, str]


class CubePicture(NamedTuple):
    dimension: int
    leaves: Sequence[Node] = ()
    marked: Sequence[str] = ()
    apex: str | None = None  # whose cones are lit


class Picture(NamedTuple):
    """All that the student may see. What is not here never reaches the browser."""

    instance: Instance | None = None
    nodes: Sequence[Node] | None = None  # a child that is not among them is drawn as a "?"
    focus: str | None = None
    record: Node | None = None
    packing: Node | None = None
    cube: CubePicture | None = None


def whole_tree(worked: Worked) -> Picture:
    return Picture(worked.instance, worked.nodes, record=worked.record_leaf())


class Field(NamedTuple):
    name: str
    label: str
    control: Literal["chips", "list", "digits", "text"]
    choices: Mapping[str, str] | None = None  # labels by value
    only_with: str | None = None  # the verdict under which it is asked


class Judgement(NamedTuple):
    is_right: bool
    reason: str = ""
    field: str | None = None
    picture: Picture | None = None  # of the answer itself, where it has one


RIGHT = Judgement(True)


def wrong(field: str, reason: str) -> Judgement:
    return Judgement(False, reason, field)


class Question(NamedTuple):
    prompt: str
    fields: Sequence[Field]
    before: Picture
    after: Picture
    judge: Callable[[Reply], Judgement]  # refuses a reply that is no answer at all
    hint: str
    worked: str
    solution: Reply
    tries: int = 3  # wrong answers until the worked one is shown


class Exercise(NamedTuple):
    questions: Sequence[Question]
    closing: str
    picture: Picture


def chosen(reply: Reply, field: Field) -> str:
    value = reply.get(field.name, "").strip()
    if value not in (field.choices or ()):
        message = _("Choose one of the answers under “{label}”.", label=field.label)
        raise Refusal(message, field.name)
    return value


def whole_number(reply: Reply, field: Field) -> int:
    text = reply.get(field.name, "").strip()
    if not text:
        raise Refusal(_("Give a number for “{label}”.", label=field.label), field.name)
    if not text.isdecimal():
        message = _("{text} is not a whole number. Use digits only.", text=quoted(text))
        raise Refusal(message, field.name)
    return int(text)


def name_of(path: str) -> str:
    return path or _("root")


def added(weights: Sequence[int]) -> str:
    """Such as "9 + 4 = 13"."""
    total = str(sum(weights))
    return f"{' + '.join(map(str, weights))} = {total}" if len(weights) > 1 else total


def taken(instance: Instance, bits: str) -> list[int]:
    return [weight for weight, bit in zip(instance.weights, bits, strict=False) if bit == "1"]
