"""Each kind of exercise to its summary, with right answers from the naive method."""

import json
import re

from playwright.sync_api import expect

from ..knapsack import naive as naive_knapsack
from ..program import in_the_plane
from ..subset_sum.naive import naive_run
from ..teaching.practice.support import false_lines, meets, relation_in, reply_for
from .marks import painted
from .network import query_of
from .screen import (
    assert_accessible,
    assert_legible,
    centre,
    settle,
    touchscreen,
    use_dark,
    use_phone,
)

KEY = "branchcube.practice.v1"


def visit(page, query):
    page.goto(f"/practice?{query}")
    settle(page)


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)
    settle(page)


def click(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    settle(page)


def problem(page):
    weights = list(map(int, page.locator("#given li b").all_inner_texts()))
    return weights, int(page.inner_text("#given p b").split()[-1])


def notes(page):
    return page.locator("#feedback b").all_inner_texts()


def summary(page):
    expect(page.locator("#position")).to_have_text("Summary")
    return list(map(int, page.locator("#summary dd").all_inner_texts()))


def drawn(page):
    return page.locator("#tree .node").evaluate_all(
        "nodes => Object.fromEntries(nodes.map(({ dataset }) => [dataset.path, dataset.status]))"
    )


def keys_for(step):
    if step.status == "C0":
        return ["Tab", "Tab", "0"]
    counts = f"{step.k_min}{step.k_max}"
    return f"{counts}1{step.record}" if step.status == "C1" else f"{counts}2"


def test_being_the_solver_by_keyboard_alone(page):
    visit(page, "kind=solve&level=1&seed=4&lang=en")
    steps = naive_run(*problem(page))
    assert drawn(page) == {"": "waiting"}
    for _stop in range(30):
        if page.evaluate("document.activeElement.name") == "k_min":
            break
        page.keyboard.press("Tab")
    press(page, *f"{steps[0].k_max}{steps[0].k_min}2", "Enter")
    expect(page.locator("#feedback")).to_contain_text("swapped")
    assert (notes(page), drawn(page)) == (["Not quite."], {"": "waiting"})
    press(page, "Enter")
    assert notes(page) == ["Not quite.", "Hint."]
    assert_accessible(page)
    for step in steps:
        assert drawn(page)[step.path] == "waiting"
        press(page, *keys_for(step), "Enter")
        assert (notes(page), drawn(page)[step.path]) == (["Right."], step.status)
        press(page, "Enter")
    assert summary(page) == [len(steps) - 1, 1, 0]
    assert drawn(page) == {step.path: step.status for step in steps}
    assert query_of(page.get_attribute("#explore", "href"))["lang"] == "en"
    assert_accessible(page)

    page.reload()
    expect(page.locator("#tally")).to_contain_text("finished 1 exercise of")
    page.get_by_role("button", name="Next exercise").press("Enter")
    expect(page.locator("[name=k_min]").first).to_be_focused()
    assert query_of(page.url) == {"kind": "solve", "level": "1", "seed": "5", "lang": "en"}


def test_placing_leaves_by_touch_on_a_phone(page):
    use_phone(page)
    use_dark(page)
    visit(page, "kind=place&level=1&seed=2")
    vectors = {step.path: step.vector for step in naive_run(*problem(page))}
    with touchscreen(page) as touch:

        def place(vector):
            touch([centre(page.locator(f"#cube [data-vertex='{vector}']"))])
            expect(page.locator("[name=vector]")).to_have_value(vector)
            click(page, "Check")

        place("1111")
        assert notes(page) == ["Not quite."]
        assert_legible(page)
        assert_accessible(page)
        for done in range(3):
            expect(page.locator("#cube svg")).to_have_attribute("data-leaves", str(done))
            place(vectors[re.search("Leaf ([01]+)", page.inner_text("#prompt"))[1]])
            assert notes(page) == ["Right."]
            expect(page.locator("#prompt")).to_be_in_viewport()
            assert_legible(page)
            click(page, "Continue")
    assert summary(page) == [2, 1, 0]


def test_comparing_with_undo_and_damaged_storage(page):
    visit(page, "kind=compare")
    track = {"seed": 1, "done": 3, "marks": [], "isCounted": False, "finished": 0, "flawless": 0}
    for damage in ("{", "null", json.dumps({"compare/1": track})):
        page.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, damage])
        page.reload()
        expect(page.locator("#position")).to_have_text("Question 1")
    settle(page)
    expect(page.locator("#cube svg")).to_have_attribute("data-lit", "0")
    first = page.inner_text("#prompt")
    wrong = page.locator(f"[name=relation]:not([value={relation_in(first)}])").first
    wrong.check()
    for _try in range(3):
        click(page, "Check")
    assert notes(page) == ["Not quite.", "The answer."]
    expect(wrong, "what is “not quite” right stays in the field").to_be_checked()
    expect(page.locator("#cube svg")).not_to_have_attribute("data-lit", "0")
    click(page, "Continue")
    page.reload()
    settle(page)
    expect(page.locator("#position")).to_have_text("Question 2")
    click(page, "Undo")
    expect(page.locator("#prompt")).to_have_text(first)
    for _question in range(4):
        page.check(f"[value={relation_in(page.inner_text('#prompt'))}]")
        press(page, "Enter")
        press(page, "Enter")
    assert summary(page) == [3, 0, 1]


def test_finding_the_mistake_and_constructing_with_storage_blocked(page, watch, api):
    watch.allow(422)
    visit(page, "kind=mistake&level=2&seed=3")
    page.evaluate("""() => { Object.defineProperty(window, "localStorage", {
      configurable: true, get() { throw new DOMException("", "SecurityError"); } }); }""")
    weights, capacity = problem(page)
    choices = api("practice", kind="mistake", level=2, seed=3)["fields"][0]["choices"]
    (faulty,) = false_lines(weights, capacity, {one["value"]: one["label"] for one in choices})
    for path, note in (("", "Not quite."), (faulty, "Right.")):
        page.mouse.click(*centre(page.locator(f"#tree [data-path='{path}'] .shape")))
        expect(page.locator("[name=node]:checked")).to_have_value(path or "root")
        click(page, "Check")
        assert notes(page) == [note]
    assert_accessible(page)
    click(page, "Continue")
    (step,) = (step for step in naive_run(weights, capacity) if step.path == faulty)
    for name, value in reply_for(step, with_record=False).items():
        page.check(f"[name={name}][value='{value}']")
    click(page, "Check")
    click(page, "Continue")
    assert summary(page) == [1, 1, 0]

    page.get_by_label("Construct").check()
    page.select_option("#level", "1")
    settle(page)
    goal = page.inner_text("#prompt")
    weights = list(map(int, re.search(r"weights ([\d ]+)", goal)[1].split()))
    page.fill("[name=capacity]", "<b>")
    click(page, "Check")
    expect(page.locator("#feedback")).to_contain_text("“<b>”")
    page.fill("[name=capacity]", "999")
    click(page, "Check")
    assert (notes(page), drawn(page)) == (["Not quite."], {"": "C1"})
    assert_accessible(page)
    page.fill("[name=capacity]", str(next(c for c in range(99) if meets(goal, weights, c))))
    click(page, "Check")
    click(page, "Continue")
    assert summary(page) == [0, 1, 0]
    click(page, "Undo")
    for button in ("Hint", "Show the answer", "Continue"):
        click(page, button)
    expect(page.locator("#tally")).to_contain_text("finished 1 exercise of")
    page.goto("/healthz")  # a page whose storage can be cleared


def knapsack(page):
    rows = [row.locator("td").all_inner_texts() for row in page.locator("#given tr").all()]
    return (
        [*map(int, rows[1])],
        [*map(int, rows[2])],
        int(page.inner_text("#given p b").split()[-1]),
    )


def test_giving_a_knapsacks_verdicts_by_keyboard(page):
    visit(page, "kind=solve&level=1&seed=4&lang=en")
    page.check("[name=kind][value=verdict]")
    settle(page)
    expect(page.locator("#tree-panel")).to_be_hidden()
    steps = list(naive_knapsack.steps(knapsack(page), "lp", "next", "packed", "depth"))[1:]
    page.locator("[name=verdict]").first.focus()
    press(page, "0", "Enter")
    assert notes(page) == ["Not quite."]
    assert_accessible(page)
    for node, status, record, _global in steps:
        expect(page.locator("#prompt")).to_contain_text(f"Node {node.path} ")
        press(page, str(["C0", "C1", "B", "branch"].index(status)), *str(record), "Enter")
        assert notes(page) == ["Right."]
        expect(page.locator(".bound-figure .marks")).to_contain_text("capacity")
        press(page, "Enter")
    assert summary(page) == [len(steps) - 1, 1, 0]
    link = query_of(page.get_attribute("#explore", "href"))
    assert [*map(int, link["profits"].split())] == knapsack(page)[0]


def test_a_phone_shows_the_wrong_cuts_tree_and_fields_and_arrows_reach_a_cut(page):
    use_phone(page)
    visit(page, "kind=cut&level=2&seed=7&lang=en")
    for part in "#knapsack-tree", "#prompt", "#fields":
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    assert_legible(page)
    cut = page.locator("[name=node]").first
    page.focus("#knapsack-tree svg.tree")
    press(page, *cut.get_attribute("value"))
    expect(cut).to_be_checked()


def test_growing_a_programs_tree_beside_the_plane_by_keyboard(page):
    visit(page, "kind=branch&level=2&seed=7&lang=en")
    program = in_the_plane.read(page.locator("#given .statement li").all_inner_texts())
    steps = list(in_the_plane.steps(program))
    expect(page.locator("[name=at_most]")).to_be_hidden()
    page.locator("[name=verdict]").first.focus()
    press(page, "3", "0", "3", "Tab", "3", "Enter")
    expect(page.locator("#feedback")).to_contain_text("The two children overlap.")
    expect(page.locator("#plane > svg")).to_contain_text("LP optimum")
    expect(painted(page, "gold", "#plane")).to_have_count(0)
    assert_accessible(page)
    page.locator("[name=verdict]").last.focus()
    for step in steps:
        press(page, str(["C0", "C1", "B", "branch"].index(step.status)))
        if step.status == "branch":
            axis = int(not step.point[0] % 1)
            below = int(step.point[axis])
            press(page, str(axis), str(below), "Tab", str(below + 1))
        press(page, "Enter")
        assert notes(page) == ["Right."]
        press(page, "Enter")
    assert summary(page) == [len(steps) - 1, 1, 0]
    expect(page.locator("#program-tree .node")).to_have_count(len(steps))
    expect(painted(page, "gold", "#plane")).to_be_visible()
    use_phone(page)
    click(page, "Tree")
    expect(page.locator("#plane")).to_be_hidden()
    assert_legible(page)


def test_a_links_own_problem_keeps_the_students_choice_over_a_reload(page):
    visit(page, "kind=solve&model=max+5x%2B4y;3x%2B4y<=19;7x%2B3y<=26;x,y+integer")
    page.fill("[name=given_bound]", "23.95")
    page.check("#fields [value=branch]")
    click(page, "Check")
    click(page, "Continue")
    page.locator("[name=variable]").last.check()
    click(page, "Check")
    click(page, "Continue")
    page.reload()
    expect(page.locator("#prompt")).to_contain_text("y ≥ 3")
    expect(page.locator("#any-side .marks text").first).to_be_visible()
