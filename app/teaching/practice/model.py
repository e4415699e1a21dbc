"""What every kind of exercise is made of: questions, pictures and judgements."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from ...messages import Refusal, _, quoted
from ..slips import possible_slips
from ..written import Written, readings

Reply = Mapping[str, str]
P = TypeVar("P")  # a problem's picture: all that the student may see


class QuestionField(NamedTuple):
    name: str
    label: str
    control: Literal["chips", "list", "digits", "text"]
    choices: Mapping[str, str] | None = None  # labels by value
    only_with: str | None = None  # the verdict under which it is asked


class Judgement(NamedTuple):
    is_right: bool
    reason: str = ""
    field: str | None = None
    picture: object = None  # of the answer itself, where it has one
    picks: str | None = None  # the moves that the exercise follows from now on, if they change


RIGHT = Judgement(True)


def wrong(field: str, reason: str) -> Judgement:
    return Judgement(False, reason, field)


class Question(NamedTuple, Generic[P]):
    prompt: str
    fields: Sequence[QuestionField]
    before: P
    after: P
    judge: Callable[[Reply], Judgement]  # refuses a reply that is no answer at all
    hint: str
    worked: str
    solution: Reply
    tries: int = 3  # wrong answers until the worked one is shown
    rules: str = ""  # the conventions that the answer depends on


def one_choice(
    prompt: str,
    field: QuestionField,
    right: str,
    why_not: Callable[[str], str],
    before: P,
    after: P,
    hint: str,
    worked: str,
    rules: str = "",
) -> Question[P]:
    """A question that is answered by picking the ``right`` one of a field's choices."""

    def judge(reply: Reply) -> Judgement:
        given = chosen(reply, field)
        return RIGHT if given == right else wrong(field.name, why_not(given))

    solution = {field.name: right}
    return Question(prompt, [field], before, after, judge, hint, worked, solution, rules=rules)


class Exercise(NamedTuple, Generic[P]):
    questions: Sequence[Question[P]]
    closing: str
    picture: P


class ExerciseKind(NamedTuple):
    title: str  # shown through ``said``
    make: Callable[..., Exercise[Any]]  # from a level and its ``Draws``
    follows: bool = False  # whether ``make`` then takes the student's picks too


def naming(slips: Mapping[str, bool]) -> str:
    """Every slip that gives the answer; empty if none does."""
    return possible_slips(reason for reason, gives_it in slips.items() if gives_it)


def chosen(reply: Reply, field: QuestionField) -> str:
    value = reply.get(field.name, "").strip()
    if value not in (field.choices or ()):
        message = _("Choose one of the answers under “{label}”.", label=field.label)
        raise Refusal(message, field.name)
    return value


def _readings(reply: Reply, field: QuestionField) -> list[Written]:
    text = reply.get(field.name, "").strip()
    if not text:
        raise Refusal(_("Give a number for “{label}”.", label=field.label), field.name)
    return readings(text, field.name)


def any_number(reply: Reply, field: QuestionField) -> Written:
    """An exercise's numbers are small, so a comma is a decimal mark wherever it can be."""
    return _readings(reply, field)[0]


def whole_number(reply: Reply, field: QuestionField) -> int:
    for value, _places in _readings(reply, field):
        if value >= 0 and value.denominator == 1:
            return int(value)
    message = _("{text} is not a whole number from 0 up.", text=quoted(reply[field.name].strip()))
    raise Refusal(message, field.name)


def name_of(path: str) -> str:
    return path or _("root")


def added(weights: Sequence[int]) -> str:
    """Such as "9 + 4 = 13"."""
    total = str(sum(weights))
    return f"{' + '.join(map(str, weights))} = {total}" if len(weights) > 1 else total
