"""What the server tells and holds back, and a lecturer's own folder."""

import re

import pytest
from branchcube.cli import main

from ...web.support import Client
from .support import BOUNDS, HEAD, NAMES, PAPER, question

VARIABLE = "BRANCHCUBE_LESSONS"


@pytest.mark.parametrize("name", NAMES)
def test_a_lesson_ends_at_its_open_question_and_keeps_the_answer(api, name):
    whole = api.json("lessons/text", lesson=name, answered=99)["blocks"]
    places = [place for place, block in enumerate(whole) if block["type"] == "question"]
    assert len(places) >= 6
    for answered, place in enumerate(places):
        blocks = api.json("lessons/text", lesson=name, answered=answered)["blocks"]
        assert blocks == [*whole[:place], whole[place] | {"answer": None, "worked": None}]
        grade = api.json(
            "lessons/grade", lesson=name, question=answered + 1, answer=whole[place]["answer"]
        )
        assert grade["is_right"] and grade["worked"] == whole[place]["worked"]


def test_misses_earn_a_reason_then_a_hint_then_the_worked_answer(api):
    grades = [api.json("lessons/grade", lesson=NAMES[0], answer="9", misses=n) for n in range(3)]
    assert [[key for key, told in grade.items() if told] for grade in grades] == [
        ["reason"],
        ["reason", "hint"],
        ["reason", "hint", "worked"],
    ]


def test_refusals(api):
    assert "no lesson" in api.refusal("lessons/text", lesson="../README", field="lesson")
    api.refusal("lessons/grade", lesson=NAMES[0], question=9, answer="1", field="question")
    api.refusal("lessons/grade", lesson=NAMES[0], question=2, answer="01", field="answer")
    assert api.get("/lessons", lesson="nothing").status_code == 404


def test_progress_carries_over_to_the_other_language(api):
    english, russian = (api.json("lessons", lang=code)["lessons"] for code in ("en", "ru"))
    assert [entry["language"] for entry in russian] == ["ru"] * len(NAMES)
    assert [entry["revision"] for entry in english] == [entry["revision"] for entry in russian]
    for one, other in zip(english, russian, strict=True):
        assert [key[9:] for key in one["question_keys"]] == [
            key[9:] for key in other["question_keys"]
        ]


def test_the_list_and_the_onward_links_follow_the_paths(api):
    def linked(html):
        return re.findall(r'href="lessons\?lesson=([\w-]+)', html)

    assert linked(api.get("/lessons").text) == [*BOUNDS, *PAPER]
    pages = [api.get("/lessons", lesson=name).text for name in [*BOUNDS, *PAPER]]
    endings = [page.partition('id="ending"')[2] for page in pages]
    assert [*map(linked, endings)] == [*([name] for name in [*BOUNDS[1:], *PAPER]), []]
    assert [place for place, end in enumerate(endings) if "Go on to practice" in end] == [
        len(BOUNDS) - 1,
        len(NAMES) - 1,
    ]


def test_a_skipped_question_keeps_its_answer(api):
    blocks = api.json("lessons/text", lesson=NAMES[0], answered=3, skipped="2")["blocks"]
    answers = [block["answer"] for block in blocks if block["type"] == "question"]
    assert answers == ["14", None, "16", None]


def test_own_lessons_are_added_replace_fall_back_and_follow_edits(tmp_path, monkeypatch):
    mine = tmp_path / "my lesson.md"
    mine.write_text(HEAD + question("answer: optimum"), "utf-8")
    (tmp_path / "1-subsets.md").write_text(HEAD, "utf-8")
    (tmp_path / "README.md").write_text("Not a lesson.")
    monkeypatch.setenv(VARIABLE, str(tmp_path))
    with Client() as api:
        index = api.json("lessons", lang="ru")
        assert index["faults"] == []
        assert [entry["name"] for entry in index["lessons"]] == [*NAMES, "my lesson"]
        assert [entry["path"] for entry in index["lessons"][:: len(NAMES)]] == ["paper", "own"]
        assert [entry["language"] for entry in index["lessons"]] == [
            "en",
            *["ru"] * (len(NAMES) - 1),
            "en",
        ]

        mine.write_text(HEAD.replace("14", "12") + question("answer: optimum"), "utf-8")
        assert api.json("lessons/grade", lesson="my lesson", answer="12")["is_right"]
        assert api.json("lessons")["lessons"][-1]["revision"] != index["lessons"][-1]["revision"]

        mine.write_text(HEAD + "{<b>}", "utf-8")
        page = api.get("/lessons").text
        assert "my lesson.md, line 10: “&lt;b&gt;”" in page and "lesson=2-pruning" in page


def test_serve_refuses_a_missing_empty_or_faulty_folder(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv(VARIABLE, "")  # so that what the command sets is undone

    def complaint(folder):
        assert main(["serve", "--lessons", str(folder), "--workers", "0"]) == 2
        return capsys.readouterr().err

    assert "no folder of lessons" in complaint(tmp_path / "missing")
    assert "no lesson files" in complaint(tmp_path)
    (tmp_path / "a.ru.md").write_text(HEAD + "{nodes: a, b}", "utf-8")
    assert "a.ru.md, line 10" in complaint(tmp_path)
