"""One reader takes a student's number, in lessons and in practice."""

from fractions import Fraction

import pytest
from branchcube.messages import Refusal
from branchcube.teaching.lessons.grading import objection
from branchcube.teaching.practice.exercises import PROBLEM_OF, exercise
from branchcube.teaching.written import readings

from .lessons.support import NAMES, read, source


def spellings(value):
    """Ways to write a whole number."""
    sign, size = ("−" if value < 0 else "+"), abs(value)
    texts = [f"{3 * size}/3", f"{size},0", f"{size}.00", f" {2 * size} / 2 "]
    return [sign + text for text in texts + ([f"{size - 1} 4/4"] if size else [])]


@pytest.mark.parametrize(
    ("value", "texts"),
    [
        ("68", "68|204/3|204 : 3|204÷3|+68|= 68|68.|68,0|068|\uff16\uff18|34/0.5"),
        ("35/2", "17.5|17,50|17 1/2|17+1/2|17½|17\u00a0½|17¹\u2044₂|35\u22152|≈ 17.5"),
        ("-3", "-3|−3|– 3|—3|\u20113|-6/2|−3,0"),
        ("-7/2", "-3 1/2|−3½|-3,5"),
        ("1/2", ".5|,5|½|0,500"),
        ("1234567", "1,234,567|1 234 567|1\u202f234\u202f567|1’234’567"),
        ("2469/2", "1,234.5|1 234,5"),
    ],
)
def test_equal_ways_to_write_a_number(value, texts):
    for text in texts.split("|"):
        assert [one.value for one in readings(text, "answer")] == [Fraction(value)], text


def test_an_ambiguous_number_has_both_readings():
    assert [one.value for one in readings("1,024", "")] == [Fraction("1.024"), 1024]
    assert [one.value for one in readings("1 023/3", "")] == [Fraction(26, 3), 341]


@pytest.mark.parametrize(
    "text",
    ["", "-", ".", "1/0", "17 2", "17²", "2^4", "1,2,3", "1/2/3", "40+28", "-17+2/3", "--3", "x"],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(Refusal, match="is not a number"):
        readings(text, "answer")


def test_thousands_of_digits_are_refused():
    with pytest.raises(Refusal):
        readings("9" * 5000, "answer")


@pytest.mark.parametrize("name", NAMES)
def test_a_lesson_takes_every_spelling(name):
    asked = [one for one in read(source(name)).questions if one.kind == "number"]
    assert asked
    for question in asked:
        for text in spellings(int(question.answer)):
            assert objection(question, text) is None, text
        for text in spellings(int(question.answer) + 1):
            assert objection(question, text) == objection(question, str(question.answer + 1))


def test_every_typed_number_in_practice_takes_every_spelling():
    met = set()
    for kind in PROBLEM_OF:
        for question in (one for level in (1, 2) for one in exercise(kind, level, 1).questions):
            for field in question.fields:
                right = question.solution.get(field.name, "")
                if field.choices or field.name in ("vector", "solution") or not right.isdecimal():
                    continue
                met.add(field.name)
                for text in spellings(int(right)):
                    assert question.judge({**question.solution, field.name: text}).is_right, text
    assert met == {"record", "bound", "given_bound", "capacity", "at_most", "at_least"}
