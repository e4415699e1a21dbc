"""The parts that every page shares have room for other problems."""

import re
from pathlib import Path

from jinja2 import Environment, FileSystemLoader

ROOT = Path(__file__).parents[2]


def test_the_navigation_does_not_grow_with_the_problems():
    templates = Environment(loader=FileSystemLoader(ROOT / "templates"), autoescape=True)
    navigation = templates.get_template("parts/navigation.html", globals={"_": str}).module

    def render(*problems):
        pages = [(name, f"./?problem={name}", name, False) for name in problems]
        return str(navigation.navigation([("Explore", pages)], "sum", "?lang=ru"))

    def in_the_bar(html):
        html = re.sub(r'<div class="choices">.*?</div>', "", html, flags=re.S)
        return re.sub("<[^>]*>", "", html).split()

    one, four = render("sum"), render("sum", "knapsack", "program", "log")
    assert in_the_bar(one) == in_the_bar(four) == ["Explore"]
    assert 'href="./?problem=log&amp;lang=ru"' in four
