"""What the nodes of a subset sum tree say."""

from ...drawing.words import Fields, Line, Wording
from ...messages import _


def arc_legend() -> dict[str, str]:
    return {"one": _("1 take"), "zero": _("0 leave")}


def wordings() -> dict[str, Wording]:
    """``amount`` is a C0 or C1 leaf's sum and any other node's room; ``labelled`` adds the unit."""
    leaf = Fields("path vector") | {"amount": "{labelled}"}
    vector = Line("vector", ("{vector}",), widest=170)
    too_heavy = ("{labelled} > {labelled_capacity}", "{labelled} > C", "{brief}")
    sums = (_("sum {sum}", sum="{labelled}"), _("sum {sum}", sum="{amount}"), "{brief}")
    room = Line("sum", (_("room {room}", room="{labelled}"), _("room {room}", room="{amount}")))

    def pruned(status: str, legend: str) -> Wording:
        spoken = _("Leaf {path}: pruned by test {status}", status=status, **leaf)
        return Wording(legend, (status,), spoken, (room,))

    return {
        "branch": Wording(
            _("room left"),
            ("{labelled}", "{amount}", "{brief}"),
            _("Subproblem {path}: room {amount}, split", **leaf),
            (room,),
        ),
        "C0": Wording(
            _("C0 too heavy"),
            ("C0",),
            _("Leaf {path}: C0, too heavy. Vector {vector}, sum {amount}", **leaf),
            (vector, Line("sum", too_heavy, widest=150)),
        ),
        "C1": Wording(
            _("C1 solved"),
            ("C1",),
            _("Leaf {path}: C1, solved. Vector {vector}, sum {amount}", **leaf),
            (vector, Line("sum", sums)),
        ),
        "B": pruned("B", _("B no better")),
        "D": pruned("D", _("D a repeat")),
    }
