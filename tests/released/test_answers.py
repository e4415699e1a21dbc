"""What a released route, command or function answered, it still answers."""

import pytest

from ..web.support import Client
from .questions import QUESTIONS, answer_to
from .recording import condensed, recorded

RECORDED = recorded()


@pytest.fixture(scope="module")
def api():
    with Client() as client:
        yield client


def known_part(answer, earlier):
    """An answer may have gained fields since. Shapes, which are keyed by number, are no fields."""
    if not (isinstance(answer, dict) and isinstance(earlier, dict)):
        return answer
    kept = (key for key in answer if key in earlier or key.isdecimal())
    return {key: known_part(answer[key], earlier.get(key)) for key in kept}


def test_every_question_has_a_recorded_answer():
    assert set(QUESTIONS) == set(RECORDED)


@pytest.mark.parametrize("question", RECORDED, ids=lambda question: question[:70])
def test_the_answer_is_the_recorded_one(api, question):
    earlier = RECORDED[question]
    assert known_part(condensed(answer_to(question, api)), earlier) == earlier
