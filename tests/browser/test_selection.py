"""The tree, the cube and the inspector are views of one selection."""

from playwright.sync_api import expect

from ..subset_sum.naive import bit_strings, is_inside, naive_run, weight_of
from .explorer import number, where
from .screen import centre

WEIGHTS, CAPACITY = [9, 8, 7, 4, 3], 14
STEPS = naive_run(WEIGHTS, CAPACITY)
LEAVES = [step for step in STEPS if step.vector]


def way_to(path):
    return {path[:length] for length in range(1, len(path) + 1)}


def cones(apex):
    return {v for v in bit_strings(5) if is_inside(v, apex) or is_inside(apex, v)}


def subcube(path):
    return {vector for vector in bit_strings(5) if vector.startswith(path)}


def ringed(vertices):
    return {vector for vector, vertex in vertices.items() if "halo selected" in vertex["marks"]}


def test_a_leaf_lights_its_path_its_vertex_and_cones_that_hold_no_other_leaf(explorer):
    explorer.open()
    for leaf in LEAVES:
        explorer.click_node(leaf.path)
        vertices = explorer.vertices()
        assert explorer.selected() == leaf.path
        assert where(explorer.arcs(), "chosen") == way_to(leaf.path)
        assert ringed(vertices) == {leaf.vector}
        assert where(vertices, "lit") == cones(leaf.vector)
        assert where(vertices, "lit") & where(vertices, "status") == {leaf.vector}


def test_an_inner_node_lights_its_subcube_and_its_leaves(explorer, page):
    explorer.open()
    for path in ("", "0", "10"):
        explorer.click_node(path)
        nodes, vertices = explorer.nodes(), explorer.vertices()
        below = [leaf for leaf in LEAVES if leaf.path.startswith(path)]
        assert explorer.selected() == path
        assert where(vertices, "lit") == subcube(path)
        assert {p for p in nodes if nodes[p]["halo"] == "lit"} == {leaf.path for leaf in below}
        haloed = {vector for vector in vertices if "halo lit" in vertices[vector]["marks"]}
        assert haloed == {leaf.vector for leaf in below}

    x, y = explorer.place_of("")
    explorer.click(x + 200, y)
    assert explorer.selected() is None
    assert not where(explorer.vertices(), "lit")
    assert not where(explorer.arcs(), "chosen")


def test_any_vertex_lights_the_leaf_whose_subproblem_contains_it(explorer):
    explorer.open()
    for vector in ("10010", "01100", "00111", "00000", "11111", "10101", "01001", "10011"):
        explorer.click_vertex(vector)
        (leaf,) = (leaf for leaf in LEAVES if vector.startswith(leaf.path))
        vertices = explorer.vertices()
        assert explorer.selected() == leaf.path
        assert explorer.text("#inspector h2") == f"Subproblem {leaf.path}"
        assert where(explorer.arcs(), "chosen") == way_to(leaf.path)
        assert ringed(vertices) == {vector, leaf.vector}
        lit = cones(vector) if vector == leaf.vector else subcube(leaf.path)
        assert where(vertices, "lit") == lit


def test_a_vertex_unfolds_the_way_to_its_leaf(explorer):
    explorer.open(fold="0")
    assert "010" not in explorer.nodes()
    explorer.click_vertex("01010")
    assert explorer.selected() == "010"


def test_the_inspector_packs_the_free_items_both_ways_and_says_why(explorer, page):
    explorer.open()
    for step in STEPS:
        explorer.click_node(step.path)
        packed, free = weight_of(WEIGHTS, step.path), WEIGHTS[len(step.path) :]
        facts = f"packed {packed}, room left {step.residual}".replace("-", "−")
        why = explorer.text("#inspector .why")
        assert explorer.text("#inspector .about") == facts
        if step.status == "C0":
            assert why.startswith(f"C0: what is packed already weighs {packed}, more than 14")
            assert not explorer.texts("#inspector [data-k]")
            continue
        rows = page.locator("#inspector .packing")
        for row, (name, items, fit) in enumerate(
            [("min", free, step.k_min), ("max", free[::-1], step.k_max)]
        ):
            assert number(explorer.text(f"[data-k={name}]")) == fit
            inside = rows.nth(row).locator("rect.packed").all_text_contents()
            assert list(map(int, inside)) == items[:fit]
            assert rows.nth(row).evaluate(_ITEMS_LEFT_OF_THE_LIMIT) == fit
        if step.status == "C1":
            assert why.startswith("C1:")
            assert f"sum is {weight_of(WEIGHTS, step.vector)}." in why
        else:
            assert why.startswith(f"Split: between {step.k_min} and {step.k_max} ")
            assert f"with and without {free[0]}." in why


_ITEMS_LEFT_OF_THE_LIMIT = """(row) => {
  const limit = row.querySelector(".limit").x1.baseVal.value;
  const boxes = [...row.querySelectorAll("rect")].map((item) => item.getBBox());
  return boxes.filter(({ x, width }) => x + width <= limit).length;
}"""


def test_the_inspector_shows_a_leaf_with_no_room_and_no_free_items(explorer):
    explorer.open(rule="none", node="00111")
    assert explorer.text("#inspector .about") == "packed 14, room left 0"
    assert list(map(number, explorer.texts("#inspector [data-k]"))) == [0, 0]


def test_pointing_at_a_node_or_a_vertex_names_it(explorer, page):
    explorer.open()
    page.mouse.move(*explorer.place_of("101"))
    expect(page.locator("#tree .tip")).to_have_text("Leaf 101: C0, too heavy. Vector 10100, sum 16")
    page.mouse.move(*centre(page.locator("[data-vertex='00011']")))
    expect(page.locator("#cube .tip")).to_have_text("00011, sum 7: fits, and lies under leaf 00")
    expect(page.locator("#tree .tip")).to_be_hidden()
