"""The exercise on integer programs, against enumeration of what a student is shown."""

from itertools import product
from math import floor

import pytest
from branchcube.problems.program.statement import statement
from branchcube.teaching.practice.exercises import exercise

from ...program import in_the_plane as naive

VERDICTS = ["C0", "C1", "B", "branch"]


def lines_of(level, seed):
    return statement(exercise("branch", level, seed).picture.run.model)


def split(name, low, high):
    return {"verdict": "branch", "variable": name, "at_most": str(low), "at_least": str(high)}


def right_replies(sense, step):
    if step.status == "branch":
        named = zip("xy", step.point, strict=True)
        return [split(name, floor(x), floor(x) + 1) for name, x in named if x % 1]
    is_no_better = step.status == "C1" and step.record and sense * (step.value - step.record) <= 0
    return [{"verdict": one} for one in ([step.status, "B"] if is_no_better else [step.status])]


@pytest.mark.parametrize("level", [1, 2, 3])
def test_every_right_answer_is_accepted_and_every_other_gets_a_reason(level):
    replies = [{"verdict": verdict} for verdict in VERDICTS[:3]]
    replies += [split(*one) for one in product(["x", "y", "objective"], range(10), range(10))]
    for seed in range(25):
        program = naive.read(lines_of(level, seed))
        questions, closing, _picture = exercise("branch", level, seed)
        steps = list(naive.steps(program))
        assert f"optimum: {naive.optimum(program)}," in closing
        assert (program[0] == -1) == (level == 3) and {"C1", "B"} <= {one.status for one in steps}
        for question, step in zip(questions, steps, strict=True):
            if step.point:
                told = question.prompt.replace("\u00a0", " ")
                assert "x = {}, y = {}, with the value {}.".format(*step.point, step.value) in told
            judged = [(reply, question.judge(reply)) for reply in replies]
            accepted = [reply for reply, judgement in judged if judgement.is_right]
            assert accepted == right_replies(program[0], step) and question.solution in accepted
            assert all(one.reason and one.field for _reply, one in judged if not one.is_right)
            if step.status == "branch" and step.record:  # or a rounded bound would cut it
                assert program[0] * (step.value - step.record) >= 1


def test_seeds_keep_their_programs():
    assert ["; ".join(lines_of(*one)[:3]) for one in product([1, 2, 3], [7, 999_999_999])] == [
        "max 8x + 3y; 4x + 3y ≤ 14; 4x + y ≤ 8",
        "max 4x + 7y; x + 3y ≤ 9; 6x + 3y ≤ 19",
        "max 9x + 8y; 2x + 4y ≤ 17; 2x + y ≤ 9",
        "max 4x + 3y; 5x + 6y ≤ 28; 2x + y ≤ 6",
        "min 5x + 9y; x + 3y ≥ 9; 4x + 4y ≥ 21",
        "min 9x + 5y; 3x + 4y ≥ 24; 5x + 2y ≥ 16",
    ]


@pytest.mark.parametrize(
    ("level", "done", "reply", "reason"),
    [
        # At the root x = 19/6 and y = 8/3, with the value 299/6.
        (2, 0, split("x", 3, 3), "The child x ≥ 3 still holds x = 19/6"),
        (2, 0, split("y", 3, 3), "The two children overlap"),
        (2, 0, split("x", 4, 3), "swapped"),
        (2, 0, split("x", 2, 4), "x = 3 would be lost"),
        (2, 0, split("x", 3, 5), "x = 4 would be lost"),
        (2, 0, split("x", "19/6", "3.17"), "whole numbers on either side"),
        (2, 0, split("y", 3, 4), "other variable"),
        (2, 0, split("x", 49, 50), "The split itself is on a variable"),
        (2, 0, split("objective", 49, 50), "The split itself is on a variable"),
        (2, 0, {"verdict": "B"}, "no record yet"),
        # Then x = 3 and y = 11/4, with the value 49 against the record 44.
        (2, 2, split("x", 3, 4), "x = 3 is whole already"),
        (2, 2, split("y", 3, 4), "Do not round to the nearest"),
        (2, 2, {"verdict": "C1"}, "The value is whole, but y = 11/4 is not"),
        (2, 2, {"verdict": "B"}, "The bound 49 beats the record 44"),
        (2, 5, {"verdict": "branch"}, "equals the record"),
        (3, 4, {"verdict": "B"}, "lower is better. The bound 141/4 beats the record 38"),
        (3, 5, {"verdict": "branch"}, "lower is better. The bound 153/4 is worse"),
    ],
)
def test_the_reason_fits_the_slip(level, done, reply, reason):
    judgement = exercise("branch", level, 7).questions[done].judge(reply)
    assert reason in judgement.reason.replace("\u00a0", " ")


def test_the_figures_hold_no_verdict_ahead_and_lead_to_the_same_tree(api):
    asked = {"kind": "branch", "level": 3, "seed": 2}
    steps = list(naive.steps(naive.read(api.json("practice", asked)["figures"]["statement"])))
    for done, step in enumerate(steps):
        figures = api.json("practice", asked, done=done)["figures"]
        plane, behind = figures["plane"], {one.path: one.status for one in steps[:done]}
        marks = plane["pieces"] + plane["strips"]
        assert {one["path"]: one["kind"] for one in marks if one["kind"] != "open"} == behind
        judged = [one for one in figures["drawing"]["status"] if one != "waiting"]
        assert sorted(judged) == sorted(behind.values())
        assert (figures["focus"], plane["lit"]["split"]) == (step.path, [])
        assert figures["record"] == (step.record and str(step.record))
    assert api.json("solve", model=figures["model"])["counts"]["nodes"] == str(len(steps))
    assert api.refusal("practice/grade", asked | split("x", "", 4), field="at_most")
    assert api.refusal("practice/grade", asked, verdict="branch", field="variable")


def test_the_tree_goes_on_with_the_variable_that_the_student_picked():
    seed, step = next(
        (seed, step)
        for seed in range(25)
        for step in [next(iter(naive.steps(naive.read(lines_of(2, seed)))))]
        if all(x % 1 for x in step.point)
    )
    below = floor(step.point[1])
    judged = exercise("branch", 2, seed).questions[0].judge(split("y", below, below + 1))
    followed = exercise("branch", 2, seed, judged.picks)
    run = followed.picture.run
    assert run.words.arc(run.tree.nodes[1]).split() == ["y", "≥", str(below + 1)]
    assert f"optimum: {naive.optimum(naive.read(lines_of(2, seed)))}," in followed.closing
