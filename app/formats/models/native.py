"""What HiGHS makes of an LP or MPS file. This runs in a worker, and words nothing."""

from collections.abc import Iterator
from typing import NamedTuple


class Outline(NamedTuple):
    errors: list[str]
    warnings: list[str]
    sizes: tuple[int, int, int]  # variables, constraints and coefficients
    is_quadratic: bool


class Arrays(NamedTuple):
    maximises: bool
    constant: float
    columns: list[tuple[str, float, float, float]]  # name, cost, low, high
    kinds: list[int]  # 0 continuous, 1 integer, and more for the semi-continuous; or none at all
    rows: list[tuple[float, float]]
    row_names: list[str]
    starts: list[int]  # of each column, in the next two
    places: list[int]
    entries: list[float]


def read_natively(path: str) -> Iterator[Outline | Arrays]:
    """The outline comes first, so that a model which is too large need not be sent."""
    import highspy

    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    log: list[tuple[highspy.HighsLogType, str]] = []
    highs.setOptionValue("log_to_console", False)
    highs.cbLogging.subscribe(lambda event: log.append((event.data_out.log_type, event.message)))
    try:
        status = highs.readModel(path)
    except UnicodeDecodeError:  # a message that quotes half a letter
        status = highspy.HighsStatus.kError
    errors, warnings = (
        [message for kind, message in log if kind == wanted]
        for wanted in (highspy.HighsLogType.kError, highspy.HighsLogType.kWarning)
    )
    if status == highspy.HighsStatus.kError:
        errors.append("Parser error")
    sizes = highs.getNumCol(), highs.getNumRow(), highs.getNumNz()
    yield Outline(errors, warnings, sizes, highs.getHessianNumNz() > 0)
    if errors:
        return
    lp = highs.getLp()  # HiGHS holds what it has read by columns
    costs, matrix = map(float, lp.col_cost_), lp.a_matrix_
    yield Arrays(
        lp.sense_ == highspy.ObjSense.kMaximize,
        lp.offset_,
        # HiGHS drops all the names if two are equal, and warns of it.
        list(zip(lp.col_names_, costs, lp.col_lower_, lp.col_upper_, strict=False)),
        [int(kind) for kind in lp.integrality_],
        list(zip(lp.row_lower_, lp.row_upper_, strict=True)),
        list(lp.row_names_),
        list(matrix.start_),
        list(matrix.index_),
        list(matrix.value_),
    )
