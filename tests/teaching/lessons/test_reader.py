"""The file format: what it takes, and how it tells a fault."""

import re
from pathlib import Path

import pytest
from branchcube.messages import Refusal
from branchcube.teaching.lessons.grading import objection
from branchcube.teaching.lessons.problems import PROBLEMS
from hypothesis import given
from hypothesis import strategies as st

from ...strategies import examples
from .support import HEAD, plain, question, read, source

DOCS = Path(__file__).parents[3] / "docs"
EXAMPLE = (DOCS / "write-a-lesson.md").read_text("utf-8").split("````")[1]
MANUAL = (DOCS / "reference/lesson-format.md").read_text("utf-8")
KNAPSACK = HEAD.replace("weights: 9 8 7 4 3", "profits: 10 7 3\nweights: 9 9 9")  # 10 lines


def shown(text, language="en"):
    return read(HEAD + text, language).blocks[-1].html


def test_the_manual_has_a_working_example_and_every_value():
    lesson = read(EXAMPLE.removeprefix("markdown"))
    assert (
        plain(lesson.blocks[1].html)
        == "Greedy packs 13. The tree has 11 nodes, and 19 under all-fit."
    )
    names = {name for one in PROBLEMS.values() for name in one.values}
    assert [name for name in names if f"`{name}`" not in MANUAL] == []


def test_plurals_and_groups_follow_the_language_of_the_file():
    counts = " ".join(f"{{{count}: one, few, many}}" for count in (1, 3, 11, 21, 22, 1025))
    assert plain(shown(counts, "ru")) == "1 one 3 few 11 many 21 one 22 few 1 025 many"
    assert plain(shown("{1: a, b} {subsets n=10: a, b}")) == "1 a 1,024 b"


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: f"\n\n{text.rstrip()}".encode(),
        lambda text: text.replace("# ", "#\u00a0").encode(),
    ],
    ids=["BOM", "UTF-16", "CRLF", "CR", "blank lines", "no-break spaces"],
)
def test_it_reads_the_same_however_it_was_saved(encode):
    text = source("1-subsets", "ru")
    assert read(encode(text), "ru") == read(text, "ru")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "begins with"),
        ("# Title\n\n{nodes}", 3, "needs an instance"),
        (b"# Title\n\n\xcf\xf0\xe8\xe2\xe5\xf2", 3, "Save the file as UTF-8"),
        (HEAD + "\x1b[0m", 10, "control characters"),
        (HEAD.replace("14", "lots"), 7, "lots"),
        (HEAD.replace("9 8", "1 " * 12), 5, "at most 12 items"),
        (HEAD.replace("14\n", "14\nneeds: greedy = optimum\n"), 8, "relies on"),
        (HEAD.replace("14\n", "14\nrule: best\n"), 8, "Choose from: cardinality"),
        (HEAD.replace("14\n```", "14\n\nSome text."), 9, "close the block"),
        (HEAD + "One\ntwo {nodez}", 11, "“nodez” is not known"),
        (HEAD + "| a |\n|---|\n| b |\n| {k_min at=11} |", 13, "has no “k_min”"),
        (HEAD + "{path at=first-d}", 10, "no “first-d” node"),
        (HEAD + "{path at=111}", 10, "no node"),
        (HEAD + "{nodes", 10, "closing brace"),
        (HEAD + "{nodes: a, b, c}", 10, "one, other"),
        (HEAD + "{nodes / 0}", 10, "divides by zero"),
        (HEAD + "$x^$", 10, "incomplete"),
        (HEAD + "```quiz\n```", 10, "instance, figure, question"),
        (HEAD + "```figure\nshow: pie\n```", 11, "“pie” is not known"),
        (HEAD + "```figure\nshow: tree\nstep: 12\n```", 12, "from 1 to 11"),
        (HEAD + question(), 10, "“answer: …”"),
        (HEAD + question("answer: nodes", "answer: c0"), 12, "twice"),
        (HEAD + question("answer: status", "option C0: Drop"), 11, "option branch"),
        (HEAD + question("answer: nodes", "else: One", "  {two}"), 13, "“two”"),
        (HEAD + "{__import__('os').getcwd()}", 10, "is not known"),
        (HEAD + "{nodes bound=sum}", 10, "“bound” is not known"),
        (HEAD + "{nodes profits=1,2}", 10, "(profits: 2, weights: 5)"),
        (KNAPSACK.replace("10 7", "10 0"), 6, "above zero"),
        (KNAPSACK.replace("weights: 9 9 9\n", ""), 7, "weight"),
        (KNAPSACK.replace("9 9 9", "0 0 0"), 7, "zero"),
        (KNAPSACK.replace("10 7", "1 " * 12).replace("9 9", "2 " * 12, 1), 5, "at most 12 items"),
        (KNAPSACK + "{bound}", 11, "“bound” is not known"),
        (KNAPSACK + "{nodes rule=none}", 11, "“rule” is not known"),
        (KNAPSACK + "{nodes order=hand}", 11, "Choose from: depth"),
        (KNAPSACK + "{upper at=first-c0}", 11, "has no “upper”"),
        (KNAPSACK + "{with_split at=first-c0}", 11, "has no “with_split”"),
        (KNAPSACK + "{taken_next at=last-b}", 11, "has no “taken_next”"),
        (KNAPSACK + "```figure\nshow: plane\n```", 12, "“plane” is not known"),
        (KNAPSACK + "```figure\nshow: tree\nhide: bound\n```", 13, "would give away"),
        (KNAPSACK + "```figure\nshow: closing\nhide: verdict\n```", 13, "would give away"),
        (HEAD + "{{ 7 * 7 }}", 10, "closing brace"),
    ],
    ids=lambda value: "" if len(str(value)) > 30 else None,
)
def test_a_fault_names_its_file_line_and_cause(text, line, cause):
    with pytest.raises(Refusal, match=rf"^mine\.md, line {line}: .*{re.escape(cause)}"):
        read(text)


def test_markup_stays_text():
    html = shown("<script>a</script> [b](javascript:c) $<img>$ {1: <i>, <u>} \\{n} `{n}` $5 or $6")
    assert not re.search("<(script|a|img|i|u)[ >]", html)
    assert "&lt;script&gt;" in html and plain(html).endswith("{n} {n} $5 or $6")


def test_a_number_may_be_typed_as_people_do():
    large, negative = read(
        HEAD + question("answer: 1024") + question("answer: room at=11")
    ).questions
    assert [objection(large, one) for one in ("1,024", " 1 024", "1024.0")] == [None] * 3
    assert objection(large, "10,24") == "That is too low."
    assert objection(negative, "−3") is None
    for typed in ("", "2^10", "NaN", "1e3"):
        with pytest.raises(Refusal, match="number"):
            objection(large, typed)


def test_a_bound_that_is_no_decimal_stays_exact():
    _instance, prose, asked = read(
        KNAPSACK + "{upper} {upper - optimum} {upper > 13}\n" + question("answer: upper")
    ).blocks
    assert plain(prose.html) == "125/9 35/9 yes"
    assert [objection(asked, one) for one in ("125/9", "250/18", "13,89", "13.889")] == [None] * 4
    assert [objection(asked, one) for one in ("13.88", "14")] == [
        "That is too low.",
        "That is too high.",
    ]


def test_profits_make_one_value_a_knapsacks_and_leave_the_rest():
    assert plain(shown("{upper profits=weights bound=sum} {upper} {bound}")) == "31 14 19"


_LINES = (source("6-record") + source("bounds-2-search")).split("\n")


@examples(0.4)
@given(st.integers(0, len(_LINES) - 1), st.integers(0, 30), st.text("{}$:=` \n01-nx", max_size=4))
def test_a_slip_of_the_pen_is_read_or_refused(place, column, slip):
    lines = [*_LINES[:place], _LINES[place][:column] + slip, *_LINES[place + 1 :]]
    try:
        assert read("\n".join(lines)).title is not None
    except Refusal as refusal:
        assert re.match(r"mine\.md, line \d+: ", str(refusal))
