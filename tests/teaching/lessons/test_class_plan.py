"""The plans for a class: their links open, and their numbers are the runs'."""

import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

DOCS = Path(__file__).parents[3] / "docs"
PLAN = (DOCS / "class-plan.md").read_text("utf-8")
LINKS = re.findall(r"`(/[^`]*)`", PLAN)


def problem_in(words):
    query = dict(parse_qsl(urlsplit(next(link for link in LINKS if words in link)).query))
    return {name: query[name] for name in ("profits", "weights", "capacity")}


@pytest.mark.parametrize("link", LINKS)
def test_a_link_opens(api, link):
    parts = urlsplit(link)
    reply = api.get(parts.path, **dict(parse_qsl(parts.query)))
    if reply.status_code == 307:  # to the same with a seed
        reply = api.get(parts.path, **dict(parse_qsl(urlsplit(reply.headers["location"]).query)))
    assert reply.status_code == 200


def test_the_first_class_tells_the_numbers_of_its_runs(api):
    def nodes(link, **settings):
        return api.json("solve", **problem_in(link), **settings)["counts"]["nodes"]

    steps = api.json("trace", **problem_in("present=1"))["steps"]
    first_cut = [step["status"] for step in steps].index("B") + 1
    for words in [
        f"Someone finds {steps[-1]['record']}.",
        f"the {len(steps)} steps. Dwell on step {first_cut}, the first cut",
        f"takes {nodes('=hand')} nodes, best first {nodes('=hand', order='best')}.",
        f"{nodes('vs_bound')} nodes become {nodes('vs_bound', bound='sum')}.",
    ]:
        assert words in PLAN


def test_the_short_class_tells_the_steps_of_its_run(api):
    text = (DOCS / "teach-a-class.md").read_text("utf-8")
    steps = api.json("trace", profits="42 28 15 20 13", weights="7 4 3 5 2", capacity=12)["steps"]
    bounds = [step["bound"] for step in steps]
    cut, tie = (number for number, step in enumerate(steps, 1) if step["status"] == "B")
    assert bounds[tie - 1] == steps[-1]["record"]
    assert f"steps 1 to {bounds.count(bounds[0])}. The working" in text
    assert f"step {bounds.index('68') + 1}, where it falls to 68" in text
    assert f"step {cut}, the first cut, and on step {tie}, where the bound only equals" in text
