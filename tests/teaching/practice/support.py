"""Right answers, worked out by the naive method from what a student is shown."""

import re

from hypothesis import strategies as st

from ...subset_sum.naive import is_inside, naive_run

levels = st.integers(1, 3)
seeds = st.integers(0, 999_999_999)


def run_of(instance):
    return naive_run(instance.weights, instance.capacity)


def reply_for(step, with_record=True):
    reply = {"verdict": step.status}
    if step.status != "C0":
        reply |= {"k_min": str(step.k_min), "k_max": str(step.k_max)}
    if step.status == "C1" and with_record:
        reply["record"] = str(step.record)
    return reply


def relation_in(prompt):
    a, b = re.findall("[01]+", prompt)
    return "inside" if is_inside(a, b) else "contains" if is_inside(b, a) else "incomparable"


def false_lines(weights, capacity, lines):
    """Those lines of a given tree, by path, that the definitions do not bear out."""
    # With no rule the naive method reaches every node that a wrong tree can have.
    steps = {step.path or "root": step for step in naive_run(weights, capacity, "none")}

    def is_true(step, line):
        if step.residual < 0:
            return line.endswith("C0")
        verdict = "C1" if step.k_min == step.k_max else "split"
        return line.endswith(f"k_min = {step.k_min}, k_max = {step.k_max}, {verdict}")

    return [path for path, line in lines.items() if not is_true(steps[path], line)]


def effort_of(weights, capacity):
    steps = naive_run(weights, capacity)
    solved = [step for step in steps if step.status == "C1"]
    return {
        "items": len(weights),
        "nodes": len(steps),
        "c0": sum(step.status == "C0" for step in steps),
        "c1": len(solved),
        "cuts": sum(0 < step.k_min < len(weights) - len(step.path) for step in solved),
        "records": len({step.record for step in solved}),
    }


def meets(prompt, weights, capacity):
    """Whether an instance meets the goal that a construct exercise states."""
    nodes = len(naive_run(weights, capacity))
    target = int(re.search(r"(\d+) nodes", prompt)[1])
    if "save" in prompt:
        return len(naive_run(weights, capacity, "all-fit")) - nodes == target
    return nodes == target
