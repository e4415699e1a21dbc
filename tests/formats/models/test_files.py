import gzip
import tempfile
from fractions import Fraction

import pytest
from branchcube import Refusal
from branchcube.formats.models import read
from branchcube.formats.models.read import looks_like_model, read_model, read_model_file
from branchcube.pacing import on_pause
from branchcube.problems.program.statement import statement

from ...program.support import WINSTON
from .test_blackboard import refusal

LP = """\\ A comment
Maximize
 obj: 8 x + 0.1 y + b
Subject To
 c1: x + y <= 6
 c2: 9 x + 5 y - b <= 45
Bounds
 0 <= x <= 4
General
 x
Binary
 b
End
"""
MPS = """NAME          SMALL
ROWS
 N  COST
 G  ROW1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x         COST                 8   ROW1                 2
    y         COST               0.1   ROW1                 3
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       ROW1                 7
BOUNDS
 UP BND       x                    4
ENDATA
"""
FIXED = MPS.replace("ROW1", "RO 1")


@pytest.mark.parametrize(
    "saved",
    [
        str.encode,
        lambda text: gzip.compress(text.encode()),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    ],
)
def test_files_are_told_by_content(saved):
    assert all(looks_like_model(saved(text)) for text in (LP, MPS, WINSTON))
    lp, mps, typed = (read_model_file(saved(text))[0] for text in (LP, MPS, WINSTON))
    assert statement(lp) == [
        "max 8x + 0.1y + b",
        "x + y ≤ 6",
        "9x + 5y − b ≤ 45",
        "0 ≤ x ≤ 4, integer",
        "y ≥ 0, continuous (bounds assumed)",
        "b binary",
    ]
    assert statement(mps)[1:] == ["2x + 3y ≥ 7", "0 ≤ x ≤ 4, integer", "y binary (bounds assumed)"]
    assert mps.variables[1].cost == Fraction(1, 10)
    assert statement(typed)[0] == "max 8x + 5y"


@pytest.mark.parametrize(
    ("text", "line", "notice"),
    [
        (LP.replace("x + y", "x + x"), "2x ≤ 6", "Line 5: HiGHS warns"),
        (LP.replace("y <= 6", "y < 6"), "x + y ≤ 6", "Line 5: in the LP format, < means ≤"),
        (LP.replace("\n b\n", "\n b q\n"), "b, q binary", "nor a constraint: “q”"),
        (FIXED, "2x + 3y ≥ 7", "with spaces"),
        ("*SENSE:Maximize\n" + MPS, "max 8x + 0.1y", "is maximised"),
        (MPS.replace(" G ", " N  MORE\n G "), "min 8x + 0.1y", "Only the first, “COST”"),
    ],
)
def test_what_leaves_the_meaning_whole_is_a_notice(text, line, notice):
    model, notices = read_model(text)
    assert line in statement(model)
    assert notice in notices[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Maximize\nEnd", "The model is empty"),
        (LP.replace("x + y", "x + * y"), "Line 5: HiGHS cannot read"),
        (LP.replace("x + y", "x + 3"), "Line 5: HiGHS would not read the model as it is written"),
        (LP.replace("x + y", "2,5x + y"), "Line 5: the LP format would take “,5x”"),
        (LP.replace("x + y", "2(x + y)"), "Line 5: the LP format would take “(x”"),
        (LP.replace("x + y", "1e-12 x + y"), "Rescale"),
        (LP.replace("x + y", "[ x^2 ]"), "Line 5: The model has a quadratic term"),
        (LP.replace("+ b", "+ [ b^2 ]/2"), "quadratic term"),
        (LP.replace("x + y", "b = 1 -> y"), "Line 5: Indicator"),
        (LP.replace("End", "SOS\n s: S1:: x:1 y:2\nEnd"), "Line 13: Special ordered sets"),
        (LP.replace("End", "Semi\n x\nEnd"), "“x” is semi-continuous"),
        (LP.replace("End", ""), "must finish with"),
        (MPS.replace("0.1", "abc"), "Line 8: HiGHS cannot read"),
        (MPS.replace("RHS       ROW1", "RHS       ROW2"), "Line 11: HiGHS would not read"),
        (MPS.replace("  4", " -4"), "negative upper bound"),
        (MPS.replace("ENDATA", "INDICATORS\n IF ROW1 y 1\nENDATA"), "Indicator"),
        (MPS.replace("ENDATA", ""), "HiGHS cannot read"),
        (FIXED.replace("0.1", "0,1"), "Line 8: names with spaces"),
    ],
)
def test_refusals(text, cause):
    message = refusal(text)
    assert cause in message
    assert "branchcube-" not in message


def test_no_temporary_file_outlives_an_interrupted_reading(tmp_path, monkeypatch):
    def stop():
        if list(tmp_path.glob("*/model.lp")):
            raise InterruptedError

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    token = on_pause.set(stop)
    try:
        with pytest.raises(InterruptedError):
            read_model(LP)
    finally:
        on_pause.reset(token)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b" " * (read.MOST_MEGABYTES * 2**20 + 1), "too large"),
        (lambda: gzip.compress(b" " * 2**20) * 1000, "too large"),
        (lambda: gzip.compress(LP.encode())[:-12], "damaged"),
        (lambda: bytes(range(256)), "not text"),
    ],
)
def test_a_file_that_cannot_be_opened(make, cause):
    with pytest.raises(Refusal, match=cause) as raised:
        read_model_file(make())
    assert raised.value.field == "model"


KNAPSACK = "max 40x1 + 30x2 + 50x3\n2x1 + 5x2 + 10x3 <= 16\n"


@pytest.mark.parametrize(
    ("text", "is_model"),
    [
        ("9 8 7 4 3", False),
        ("max,min\n3,4\n", False),
        ("max = 14\nw = [9, 8, 7]\nend", False),
        ("Max weight 14\n9 8 7\nend", False),
        ("rows\ncolumns\n9 8 7", False),
        (KNAPSACK, False),
        (KNAPSACK + "x1, x2, x3 binary", False),
        (KNAPSACK + "x1, x2, x3 integer", True),
        (KNAPSACK + "x1, x2, x4 >= 0, integer", True),
        (KNAPSACK + "x1 + x2 >= 1\nall binary", True),
        ("max 8x + 5y\nx + y <= 6\n9x + 5y < 45\nx, y integer", True),
        (LP.replace("Bounds", ("\\" * 99 + "\n") * 30_000 + "Bounds"), True),
        ("max\n" + "1234567\n" * 300_000, False),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_what_the_other_readers_take_stays_theirs(text, is_model):
    assert looks_like_model(text.encode()) is is_model
