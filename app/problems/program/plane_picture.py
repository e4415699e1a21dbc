"""What the plane shows after so many steps. The page and the exports both draw this."""

from typing import Literal, NamedTuple

from ...pacing import paced
from ...search.problem import Standing, Status
from .method import ProgramNode
from .model import Constraint
from .plane import Boundary, Plane
from .polygons import Corner, Half, Polygon, Spans, edge
from .statement import constraint_text, number_text, sum_text
from .values import Value
from .words import equality

Kind = Literal["C0", "B", "C1", "open", "branch"]
_KINDS: dict[Standing, Kind] = {
    Status.C0: "C0",
    Status.B: "B",
    Status.C1: "C1",
    Status.BRANCH: "branch",
}


class Axis(NamedTuple):
    name: str
    is_integer: bool


class DrawnPiece(NamedTuple):
    """A leaf, a subproblem on the list, or the strip that a split has cut away."""

    kind: Kind
    path: str
    corners: Polygon
    at: Corner | None
    label: str  # the node's limits, or the strip's


class Spot(NamedTuple):
    at: Corner
    label: str


class Lit(NamedTuple):
    """The selected or the current node; without one, the top of the tree."""

    kind: Kind
    path: str
    is_chosen: bool
    corners: Polygon  # its region, or the box that an infeasible node asks for
    limits: list[Boundary]
    split: list[Boundary]  # the limits of its two children
    optimum: Spot | None
    objective: Boundary | None


class DrawnPlane(NamedTuple):
    axes: list[Axis]
    whole: Spans
    close: Spans | None
    feasible: Polygon
    halves: list[Half]
    constraints: list[Boundary]
    pieces: list[DrawnPiece]
    strips: list[DrawnPiece]
    lit: Lit
    record: Spot | None


def picture(plane: Plane, steps: int, lit: ProgramNode, is_chosen: bool = True) -> DrawnPlane:
    tree, variables, signs = plane.run.tree, plane.model.variables, plane.model.signs
    listed = tree.waiting_after(steps).tolist()
    pieces, strips = [], []
    for node in paced([*tree.nodes[:steps], *(tree.nodes[index] for index in listed)], 64):
        place, kind = plane.places[node], _kind(plane, node, steps)
        if kind == "branch":
            low, high = map(number_text, (node.below, node.below + 1))
            between = f"{low} < {signs[node.variable]} < {high}"
            strips.append(DrawnPiece(kind, place.path, place.strip, None, between))
        else:
            limits = ", ".join(constraint_text(plane.model, row) for row in plane.limit_rows(node))
            pieces.append(DrawnPiece(kind, place.path, place.region, place.at, limits))
    holder = tree.holder_after(steps)
    return DrawnPlane(
        axes=[Axis(sign, one.is_integer) for sign, one in zip(signs, variables, strict=True)],
        whole=plane.whole,
        close=plane.close_to(plane.places[lit].at),
        feasible=plane.feasible,
        halves=plane.halves,
        constraints=plane.lines,
        pieces=pieces,
        strips=strips,
        lit=_lit(plane, lit, _kind(plane, lit, steps), is_chosen),
        record=_optimum(plane, holder) if holder else None,
    )


def _kind(plane: Plane, node: ProgramNode, steps: int) -> Kind:
    return _KINDS[node.status] if plane.run.tree.index_of(node) < steps else "open"


def _optimum(plane: Plane, node: ProgramNode) -> Spot:
    point = plane.run.values.point(node, insist=True)
    x, y = (point.get(axis, Value(0, True)) for axis in (0, 1))
    return Spot((x.number, y.number), f"({x.short}, {y.short})")


def _lit(plane: Plane, node: ProgramNode, kind: Kind, is_chosen: bool) -> Lit:
    model, place = plane.model, plane.places[node]
    a, b = (one.cost for one in model.variables)
    optimum = _optimum(plane, node) if node.relaxed else None
    objective = None
    if optimum and (a or b):
        terms = tuple((axis, cost) for axis, cost in enumerate((a, b)) if cost)
        value = plane.run.values.relaxation(node, insist=True).short
        ends = edge(Half.of(a, b, a * optimum.at[0] + b * optimum.at[1]), plane.world)
        label = equality(sum_text(model, terms, model.constant), value)
        objective = Boundary(ends, label, (model.sense * a, model.sense * b))
    split = []
    if kind == "branch":
        sides = (node.below + 1, None), (None, node.below)
        split = [Constraint(((node.variable, 1),), *side) for side in sides]
    return Lit(
        kind,
        place.path,
        is_chosen,
        place.region if node.relaxed else plane.box(node),
        [line for row in plane.limit_rows(node) for line in plane.lines_of(row)],
        [line for row in split for line in plane.lines_of(row)],
        optimum,
        objective,
    )
