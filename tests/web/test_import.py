"""Uploads, and tables in the `weights` parameter."""

# ruff: noqa: RUF001

import asyncio
import threading

import httpx
import pytest
from branchcube.kinds import KINDS, kind_of
from branchcube.web.files import import_routes

from ..formats.readers.reading import workbook
from .support import has


@pytest.fixture
def post(api):
    async def send(content, route, headers, query):
        transport = httpx.ASGITransport(api.app)
        async with httpx.AsyncClient(transport=transport, base_url="http://test") as http:
            return await http.post(
                f"/api/v1/{route}", content=content, params=query, headers=headers
            )

    def posting(content, route="import", headers=None, **query):
        return asyncio.run_coroutine_threadsafe(
            send(content, route, headers, query), api._loop
        ).result()

    return posting


def test_an_upload_gives_instances_whose_typed_form_any_route_takes(api, post):
    text = "Item;Amount\nчай;1 021,70 €\n<b>x</b>;219,10 €\n;83,06 €\nTotal;1 323,86 €"
    answer = post(text.encode("utf-16")).json()
    (instance,) = answer["instances"]
    names = ["чай", "<b>x</b>", None]
    has(instance, name=None, weights=["1021.70", "219.10", "83.06"], names=names, capacity=None)
    assert "Total" in answer["notices"][0]
    for weights in (instance["typed"]["weights"], text):
        solved = api.json("solve", weights=weights, capacity="1 250,00 €")
        has(solved, optimum="1240.80", unit={"prefix": "", "suffix": " €", "is_money": True})
        assert [item["name"] for item in solved["items"]] == names


def test_a_doubt_is_refused_with_the_parameters_that_settle_it(post):
    data = b"895,39\n83,06\n280,71"
    refused = post(data)
    assert refused.status_code == 422
    for words in ("decimal comma, or two columns", "(895.39; 83.06; 280.71): decimal=comma"):
        assert words in refused.json()["detail"]
    readings = post(data, "import/preview").json()["readings"]
    firsts = [post(data, **one["choices"]).json()["instances"][0]["weights"][0] for one in readings]
    assert firsts == ["895.39", "895", "39", "895"]


def test_after_a_fault_the_preview_still_offers_the_columns(post):
    data = b"Item,Weight,Size\ntent,heavy,3\nstove,8,4"
    shown = post(data, "import/preview").json()
    has(shown, instance=None, columns=["Item", "Weight", "Size"], column=2, encoding="UTF-8")
    assert "“heavy”" in shown["fault"]["detail"]
    assert post(data, "import/preview", column=3).json()["instance"]["weights"] == ["3", "4"]


@pytest.mark.parametrize(
    ("field", "value"),
    [("encoding", "rot13"), ("encoding", "\0"), ("column", 7), ("instance", 2), ("capacity", "x")],
)
def test_a_bad_choice_is_named(post, field, value):
    refused = post(b"tent,9\nstove,8", **{field: value})
    assert (refused.status_code, refused.json()["field"]) == (422, field)


@pytest.mark.parametrize(("headers", "megabytes"), [({}, 6), ({"content-length": "9" * 9}, 0)])
def test_a_large_body_is_refused_before_the_rest_of_it_comes(post, headers, megabytes):
    sent = []

    async def body():
        for _chunk in range(50):
            sent.append(1)
            yield b"9 " * 2**19

    refused = post(body(), headers=headers)
    assert (refused.status_code, len(sent)) == (413, megabytes)
    assert "5 MB" in refused.json()["detail"]


def test_the_server_answers_while_a_file_is_being_read(api, post, monkeypatch):
    read_file, seen = import_routes.read_file, []

    def asking_meanwhile(*arguments):
        seen.append((threading.current_thread() is api._thread) or api.get("/healthz").json())
        return read_file(*arguments)

    monkeypatch.setattr(import_routes, "read_file", asking_meanwhile)
    assert post(b"5 6 7 8").status_code == 200
    assert seen == [{"status": "ok"}]


@pytest.mark.parametrize(
    "content",
    [
        b"\xef\xbb\xbf,K,L,M\r\nAnn,9,2,7\r\nBo,6,4,3\r\nCy,5,8,\r\n",
        workbook(
            Costs=[["Costs"], [None, *"KLM"], ["Ann", 9, 2, 7], ["Bo", 6, 4, 3], ["Cy", 5, 8]]
        ),
    ],
    ids=["csv", "xlsx"],
)
def test_a_square_table_is_offered_to_the_kinds_that_take_one(api, post, content):
    table = post(content, "import/preview").json()["table"]
    has(table, is_square=True, titles={"costs": "Assignment", "distances": "Travelling salesman"})
    assert api.json("solve", costs=table["text"])["optimum"] == "10"


def test_items_are_no_square_table(post):
    shown = post(b"id,profit,weight\n1,9,2\n2,6,4\n3,5,8", "import/preview").json()
    assert not shown["table"]["is_square"]


@pytest.mark.parametrize(
    "kind", [kind for kind in KINDS.values() if kind.fields], ids=lambda k: k.name
)
def test_an_exported_view_of_any_kind_gives_its_link(api, post, kind):
    exported = api.get("export", **kind.opening, format="json", step=2)
    shown = post(exported.content, "import/preview").json()
    view = shown["view"] or shown["instance"]["view"]
    assert view == exported.json()["query"]
    assert (kind_of(view), view["step"]) == (kind, "2")


def test_an_exported_view_with_no_problem_is_refused(post):
    content = b'{"format": "branchcube", "version": 1, "query": {"step": "2"}}'
    shown = post(content, "import/preview").json()
    assert shown["view"] is None
    assert "Export it again" in shown["fault"]["detail"]
