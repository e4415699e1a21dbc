"""pdflatex, Graphviz and GrUMPy read the files. `make test-exports` runs these."""

import json
import re
import shutil
import subprocess
from pathlib import Path
from urllib.parse import urlencode

import pytest
from branchcube.formats.writers.tex_text import tex_text
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.settings import Settings

from ...released.bounded import LOG, OWN, WINSTON, K
from ...released.questions import answer_to
from ...subset_sum.naive import brute_force, naive_run
from ...web.support import spread, tight
from .support import AWKWARD, FIVE, NAMED, TEN, TEN_WEIGHTS, exported, texts_of

pytestmark = pytest.mark.real_readers

GRUMPY_PYTHON = Path(__file__).parents[3] / ".venv-bench/bin/python"
READ_BAK = """
import json, sys
from coinor.grumpy import BBTree
tree = BBTree()
for line in sys.stdin:
    tree.ProcessLine(line)
statuses, stack = {}, [("", tree.root.name)]
while stack:
    path, node = stack.pop()
    statuses[path] = tree.get_node_attr(node, "status")
    children = {"1": tree.get_left_child(node), "0": tree.get_right_child(node)}
    stack += [(path + bit, child) for bit, child in children.items() if child is not None]
print(json.dumps([statuses, tree._incumbent_value]))
"""
DECK = r"""\documentclass{beamer}\usepackage{tikz}%s
\begin{document}\begin{frame}{A title}
%s
\end{frame}\end{document}"""


def run(tool, *arguments, **options):
    assert shutil.which(tool), f"{tool} is missing; docs/development.md says how to install it"
    done = subprocess.run([tool, *arguments], capture_output=True, timeout=300, **options)
    assert done.returncode == 0, (done.stdout + done.stderr).decode(errors="replace")[-2000:]
    return done.stdout.decode(errors="replace")


@pytest.fixture
def slides(tmp_path):
    """The text of each page that pdflatex makes, with nothing running off it or left out."""

    def compiled(source, **inputs):
        for name, text in {"main": source, **inputs}.items():
            (tmp_path / f"{name}.tex").write_text(text, "utf-8")
        run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex", cwd=tmp_path)
        log = (tmp_path / "main.log").read_text("utf-8", "replace")
        assert re.findall(r"(?:Overfull|Missing character).*", log) == []
        return run("pdftotext", "main.pdf", "-", cwd=tmp_path).split("\f")[:-1]

    return compiled


@pytest.mark.parametrize("view", ["tree", "cube"])
def test_the_file_compiles_by_itself_with_one_page_a_step(slides, view):
    pages = slides(exported(FIVE, "tikz", view, overlays=True))
    assert [re.search(r"Step (\d+)", page)[1] for page in pages] == list(map(str, range(1, 12)))
    assert "Record: 13" in pages[5] and "Record: 14" in pages[10]


def least_size(folder, name):
    """In points, as Poppler reads it from the file, with every scaling applied."""
    assert re.search(r"size: +453\.5\d* x 255\.1", run("pdfinfo", name, cwd=folder))  # 160 by 90 mm
    # Sizes come as whole numbers, so the pages are first made ten times as large.
    paper = "-paperw", "4535", "-paperh", "4535", "-expand"
    run("pdftocairo", "-pdf", *paper, name, "large.pdf", cwd=folder)
    xml = run("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", "large.pdf", cwd=folder)
    return min(map(int, re.findall(r'<fontspec [^>]*size="(\d+)"', xml))) / 30


@pytest.mark.parametrize(
    "link", [K, K | {"view": "cube"}, WINSTON | {"view": "cube"}], ids=["tree", "cube", "plane"]
)
def test_no_overlay_under_a_title_has_text_below_8_points(api, slides, tmp_path, link):
    tex = api.get("export", link, format="tikz", overlays=True).text
    wide = DECK.replace("{beamer}", "[aspectratio=169]{beamer}")
    slides(wide % ("", r"\input{figure}"), figure=tex)
    assert least_size(tmp_path, "main.pdf") >= 8


@pytest.mark.parametrize(
    ("link", "words"),
    [
        (K | {"lang": "ru"}, ["Рекорд: 90", "x₃", "≤"]),
        (WINSTON, ["165/4"]),
        ({"weights": "Котёл 9\nአበበ 8\nmap 7", "capacity": 16}, ["Котёл", "bebe"]),
    ],
    ids=["knapsack", "program", "names"],
)
def test_a_pdf_has_real_text_of_8_points_or_more(api, tmp_path, link, words):
    (tmp_path / "own.pdf").write_bytes(api.get("export", link, format="pdf").content)
    text = run("pdftotext", "own.pdf", "-", cwd=tmp_path)
    assert [word for word in words if word not in text] == []
    assert least_size(tmp_path, "own.pdf") >= 8


def test_awkward_names_stay_text_in_a_deck_with_only_tikz(slides):
    [page] = slides(DECK % ("", r"\input{figure}"), figure=exported(NAMED, "tikz"))
    names = {*AWKWARD, "Palatka", "$31net"} - {"Палатка"}
    assert [name for name in names if name not in page.replace(" ", "")] == []


def test_pasted_in_a_frame_it_sets_cyrillic_where_the_preamble_allows(slides):
    tex = exported(NAMED, "tikz", "cube")
    preamble = "".join(re.findall(r"^% +(\\usepackage.*)", tex, re.M))
    [page] = slides(DECK % (preamble, tex))
    assert "T2A" in preamble and "=1+1" in page and "Palatka" not in page


def test_every_latin_and_cyrillic_character_compiles(slides):
    codes = [*range(0x250), *range(0x400, 0x530), *range(0x2000, 0x20C0)]
    body = " ".join(tex_text(chr(code)) for code in codes)
    for preamble in "", r"\usepackage[T2A]{fontenc}":
        [page] = slides(DECK % (preamble, rf"\tiny {body}"))
        assert "ABC" in page.replace(" ", "")


@pytest.mark.parametrize(
    ("instance", "view", "link"),
    [
        (Instance.of([2 * 10**29 + i for i in range(8)], 10**30 - 1), "tree", {"rule": "none"}),
        (Instance.of(*tight(200)), "tree", {"columns": 6, "node": "10" * 50}),
        (Instance.of(*spread(12)), "cube", {"rule": "all-fit", "lift": True}),
        (Instance.of(*spread(9)), "cube", {"node": "10"}),
        (Instance.of(*tight(60)), "cube", {}),
    ],
    ids=["wide", "deep", "13-cube", "9-cube", "levels"],
)
def test_the_largest_figures_fit_a_slide(slides, instance, view, link):
    settings = Settings.of(link.pop("rule", "cardinality"))
    tex = exported(instance, "tikz", view, settings=settings, **link)
    assert len(slides(DECK % ("", r"\input{figure}"), figure=tex)) == 1


@pytest.mark.parametrize(
    ("link", "pages", "words"),
    [
        (K | {"overlays": True}, 13, "115"),
        (K | {"view": "cube", "node": "1"}, 1, "90"),
        (WINSTON | {"overlays": True}, 7, "165/4"),
        (WINSTON | {"view": "cube", "node": "1"}, 1, "45"),
        (LOG, 1, "687"),
        (LOG | {"layout": "bound"}, 1, "687"),
        (OWN, 1, "spent"),
    ],
    ids=["knapsack", "its cube", "program", "its plane", "log", "by bound", "own problem"],
)
def test_every_problems_figures_compile(api, slides, link, pages, words):
    tex = answer_to(f"GET export?format=tikz&{urlencode(link, safe='@')}", api)["body"]
    texts = slides(DECK % ("", r"\input{figure}"), figure=tex)
    assert len(texts) == pages and words in texts[-1]


def test_graphviz_draws_the_tree_with_the_1_child_on_the_left():
    drawn = json.loads(run("dot", "-Tjson", input=exported(TEN, "dot").encode()))
    x = {node["name"]: float(node["pos"].split(",")[0]) for node in drawn["objects"]}
    steps = naive_run(TEN_WEIGHTS, 50)
    assert x.keys() == {step.path or "root" for step in steps}
    assert all(x[s.path + "1"] < x[s.path + "0"] for s in steps if s.status == "branch")


def test_graphviz_keeps_awkward_names_and_draws_the_cube():
    source = exported(NAMED, "dot", settings=Settings.of("all-fit"))
    texts = "\n".join(texts_of(run("dot", "-Tsvg", input=source.encode())))
    assert [name for name in AWKWARD if name not in texts] == []
    cube = json.loads(run("dot", "-Tjson", input=exported(FIVE, "dot", "cube").encode()))
    assert (len(cube["objects"]), len(cube["edges"])) == (32, 80)


@pytest.mark.parametrize(
    ("capacity", "order", "extras", "focus"),
    [
        (50, "depth", (), ""),
        (50, "breadth", ("record", "dominance"), ""),
        (50, "depth0", (), "01"),
        (500, "depth", (), ""),
    ],
)
def test_grumpy_builds_the_same_tree_and_finds_the_optimum(capacity, order, extras, focus):
    settings = Settings.of("cardinality", order, extras)
    bak = exported(Instance.of(TEN_WEIGHTS, capacity), "bak", settings=settings, focus=focus)
    printed = run(GRUMPY_PYTHON, "-c", READ_BAK, input=bak.encode())
    statuses, incumbent = json.loads(printed.splitlines()[-1])
    words = {"branch": "branched", "C0": "infeasible", "C1": "integer"}
    assert {path: status for path, status in statuses.items() if path.startswith(focus)} == {
        step.path: words.get(step.status, "fathomed")
        for step in naive_run(TEN_WEIGHTS, capacity, "cardinality", order, extras)
        if step.path.startswith(focus)
    }
    assert incumbent == brute_force(TEN_WEIGHTS, capacity, focus)
