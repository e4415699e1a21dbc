"""The Theory page states its hypotheses, gives credit, and uses the paper's terms in Russian."""

import re

import pytest
from branchcube import cli

from ..subset_sum.naive import naive_run, weight_of


def words_of(api, section, lang="en"):
    """The text of a section, or of the opening; a formula loses its spaces."""
    start = 'class="opening"' if section == "opening" else f'<section id="{section}"'
    page = api.get("/theory", lang=lang).text
    return re.sub(r"<[^>]*>", "", page.split(start)[1].split("<section")[0])


@pytest.mark.parametrize(
    ("section", "phrases"),
    [
        ("subset-sum", ["capacity C≥0"]),
        ("statement-1", ["for any negative and positive pruning conditions", "C≥0"]),
        ("statement-2", ["if it has one"]),
        ("statement-3", ["Since C≥0"]),
        ("statement-5", ["uses the order of the weights"]),
        ("theorem-1", ["C≥0", "Tarannikov’s textbook, without naming Sperner"]),
        ("sperner", ["Earlier work", "is not in the paper"]),
        ("all-fit", ["Earlier work", "Kolpakov and Posypkin (2010)", "from Finkelstein"]),
    ],
)
def test_a_section_has_its_hypotheses_and_credit(api, section, phrases):
    words = words_of(api, section)
    assert [phrase for phrase in phrases if phrase not in words] == []


def test_no_heading_says_that_a_leaf_vector_weighs_about_the_capacity(api):
    weights, capacity = [100, 30, 10], 60
    leaves = [step for step in naive_run(weights, capacity) if step.vector]
    assert all(abs(weight_of(weights, leaf.vector) - capacity) >= min(weights) for leaf in leaves)
    assert "has one item too many" in words_of(api, "statement-3")
    assert "admits no further item" in words_of(api, "statement-4")


def test_the_command_and_the_route_credit_earlier_work(api, capsys):
    cli.main(["verify", "3", "2", "-c", "4"])
    _paper, earlier, _ours = re.split("Earlier work\n|Ours\n", capsys.readouterr().out)
    checks = api.json("theory", weights="3 2", capacity="4")["checks"]
    credited = {check["claim"]: check for check in checks if check["credit"]}
    assert credited.keys() == {"sperner", "all-fit"}
    assert all(c["title"] in earlier and c["credit"] in earlier for c in credited.values())
    assert "Kolpakov and Posypkin (2010)" in credited["all-fit"]["credit"]


@pytest.mark.parametrize(
    ("section", "phrase"),
    [
        (
            "opening",
            "«Верхняя оценка сложности одного из вариантов метода ветвей и границ "
            "для задачи о сумме подмножеств»",  # noqa: RUF001
        ),
        ("subset-sum", "бинарным набором"),
        ("the-method", "мажоритарный метод ветвей и границ"),
        ("the-method", "декомпозицию"),
        ("the-method", "отрицательного отсева C0"),
        ("the-method", "положительного отсева C1"),
        ("statement-3", "минимальный недопустимый набор"),
        ("factor-two", "могут не образовывать антицепь"),
    ],
)
def test_the_russian_page_has_the_papers_title_and_terms(api, section, phrase):
    assert phrase in words_of(api, section, "ru")
