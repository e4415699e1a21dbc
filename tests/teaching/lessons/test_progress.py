"""Replies of the first format find their questions, and a question's key stays what it is."""

import pytest
from branchcube.teaching.lessons.progress import keys_for

from .support import FIRST_PROGRESS, HEAD, PAPER, question, read, source


@pytest.mark.parametrize("name", PAPER)
def test_released_progress_belongs_to_the_questions_it_was_given_for(name):
    questions = read(source(name)).questions
    answers = [reply["answer"] or "" for reply in FIRST_PROGRESS[name]["replies"]]
    assert keys_for(questions, answers) == [one.key for one in questions[: len(answers)]]


@pytest.mark.parametrize(
    ("now", "places"),
    [
        ([10, 20, 30, 40], [0, 1, 2]),
        ([5, 10, 20, 30], [1, 2, 3]),
        ([30, 10, 20], [1, 2, 0]),
        ([10, 20, 5, 30, 10], [0, 1, 3]),
        ([10, 30], [0, None, 1]),
    ],
    ids=["unchanged", "inserted first", "reordered", "inserted between", "removed"],
)
def test_answers_find_their_questions_in_a_changed_lesson(now, places):
    questions = read(HEAD + "".join(question(f"answer: {one}") for one in now)).questions
    expected = ["" if place is None else questions[place].key for place in places]
    assert keys_for(questions, ["10", "", "30"]) == expected


def test_an_answer_that_is_no_longer_right_keeps_its_place_but_not_the_outcome():
    first, second = read(HEAD + question("answer: 11") + question("answer: 20")).questions
    assert keys_for([first, second], ["10", "20"]) == [first.key[:17], second.key]


def test_a_key_is_what_browsers_have_stored():
    (asked,) = read(HEAD + question("at: 0", "answer: k_min")).questions
    assert asked.key == "2d003dcd-02ebf81b-c1220794"
