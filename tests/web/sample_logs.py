"""Small logs as SCIP writes them, of a run that minimises.

1 (10) ─ x ≤ 0 ─ 2 (12) ─ y ≤ 3 ─ 4, solved with 15
  │                └───── y ≥ 4 ─ 5, cut off
  └───── x ≥ 1 ─ 3 (11) ─ y ≤ 1 ─ 6, solved with 14
                   └───── y ≥ 2 ─ 7, cut off
"""

import io

HOSTILE = '=<img/src=x>&"{bound}\\end{x}'


def vbc(x="x", last=14):
    def about(node, bound, arc="-", more=""):
        return f"I {node} \\inode:\\t{node}\\nvar:\\t{arc}\\nbound:\\t{bound:f}{more}"

    def settled(node, bound, colour):
        return [about(node, bound, more="\\nnr:\\t1"), f"P {node} {colour}"]

    def split(node, bound, first, name, down):
        lines = [about(node, bound)]
        for child, arc in (first, f"<= {down:f}"), (first + 1, f">= {down + 1:f}"):
            lines += [f"N {node} {child} 3", about(child, bound, f"t_{name} [0,9] {arc}")]
        return lines + settled(node, bound, 2)

    def solved(node, value):
        found = [f"A {node} \\nfound better solution: {value:f}", f"U {value:f}"]
        return settled(node, value, 2) + found + settled(node, 1e20, 4)

    seconds = [
        ["N 0 1 3", about(1, -1e20), "L 10.000000", *split(1, 10, 2, x, 0)],
        split(2, 12, 4, "y", 3),
        solved(4, 15),
        split(3, 11, 6, "y", 1),
        solved(6, last),
        settled(5, 1e20, 4),
        settled(7, 1e20, 4),
    ]
    lines = [f"00:00:0{at + 1}.50 {line}\n" for at, some in enumerate(seconds) for line in some]
    return "".join(["#TYPE: COMPLETE TREE\n", *lines]).encode()


VBC = vbc()
UNFINISHED = VBC[: VBC.index(b"00:00:05") + 14]


def stored(api, content):
    return api.app.state.files.add(io.BytesIO(content))
