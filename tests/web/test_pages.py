"""The pages as the server sends them, and the OpenAPI description."""

import asyncio
import mimetypes
from urllib.parse import urljoin, urlsplit

import httpx
import pytest
from branchcube.web.serving.assets import STATIC

from .sample_logs import VBC, stored
from .support import FIVE, tags_of


@pytest.mark.parametrize("page", ["/", "/docs"])
def test_all_that_a_page_loads_comes_from_this_server(api, page):
    response = api.get(page)
    assert response.headers["content-type"].startswith("text/html")
    assert "default-src 'self'" in response.headers["content-security-policy"]
    loaded = [
        tag.attributes.get("src") or tag.attributes["href"]
        for tag in tags_of(response.text)
        if "src" in tag.attributes or tag.name == "link"
    ]
    assert {urlsplit(address).path.rpartition(".")[2] for address in loaded} >= {"css", "js"}
    for address in loaded:
        assert not urlsplit(address).netloc and not address.startswith("/"), address
        file = api.get(urljoin(page, address))
        assert file.status_code == 200, address
        if urlsplit(address).path.endswith(".js"):
            assert file.headers["content-type"].startswith("text/javascript")


def test_files_keep_their_types_whatever_the_system_calls_them(api, monkeypatch):
    mimetypes.init()
    types = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
    types[".json"] = "application/json"
    for suffix in types:
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    for file in {path.suffix: path for path in STATIC.rglob("*.*")}.values():
        response = api.get(f"/static/{file.relative_to(STATIC).as_posix()}")
        assert response.headers["content-type"].startswith(types[file.suffix])
    assert api.get("/favicon.ico").headers["content-type"] == types[".svg"]


def test_head_is_answered_as_get_is(api):
    addresses = ["/", "/healthz", "/lessons", "/favicon.ico", "/static/icon.svg", "/nowhere"]
    addresses += ["/api/v1/solve?weights=9,8&capacity=9", "/api/v1/solve", "/api/v1/import"]

    async def compare():
        transport = httpx.ASGITransport(api.app)
        async with httpx.AsyncClient(transport=transport, base_url="http://test") as http:
            for address in addresses:
                head, get = await http.head(address), await http.get(address)
                assert (head.status_code, head.headers) == (get.status_code, get.headers), address

    asyncio.run(compare())


def test_the_explorer_opens_whatever_its_link_holds(api):
    response = api.get("/", weights="<script>alert(1)</script>", capacity="", rule="?")
    assert response.status_code == 200
    assert "<script>alert" not in response.text


@pytest.mark.parametrize("problem", [FIVE, {}], ids=["answer", "refusal"])
def test_json_is_never_sniffed_or_cached_for_another_language(api, problem):
    headers = api.get("solve", problem).headers
    assert headers["x-content-type-options"] == "nosniff"
    assert "Accept-Language" in headers["vary"]


def test_every_route_is_described_with_its_answer_and_its_failures(api):
    paths = api.json("/openapi.json")["paths"]
    assert {"/healthz", "/api/v1/solve", "/api/v1/trace", "/api/v1/node"} <= set(paths)
    del paths["/healthz"]
    for path, methods in paths.items():
        for operation in methods.values():
            answers = operation["responses"]
            content = answers["200"]["content"]
            if "image/svg+xml" not in content:  # a file to download has no schema
                schema = content["application/json"]["schema"]
                assert all("$ref" in one for one in schema.get("anyOf", [schema])), path
            for status in ("422", "503"):
                schema = answers[status]["content"]["application/json"]["schema"]
                assert schema["$ref"].endswith("/Failure"), path
            assert all(
                parameter.get("description") for parameter in operation.get("parameters", [])
            ), path


def forms_of(page):
    """What each form sends if nothing in it is changed, by its address."""
    forms = {}
    for name, attributes, text in tags_of(page):
        if name == "form":
            fields = forms[attributes["action"]] = {}
        elif name == "input":
            fields[attributes["name"]] = attributes["value"]
        elif name == "select":
            choice = attributes["name"]
        elif name == "option" and "selected" in attributes:
            fields[choice] = text
    return forms


def test_the_api_page_has_a_form_for_every_route_that_works_as_filled_in(api):
    forms = {f"/{action}": fields for action, fields in forms_of(api.get("/docs").text).items()}
    paths = api.json("/openapi.json")["paths"]
    assert set(forms) == set(paths)
    forms = {path: fields for path, fields in forms.items() if "get" in paths[path]}
    forms["/api/v1/findings"]["file"] = stored(api, VBC)  # no example can stand for a file
    answers = {path: api.get(path, fields) for path, fields in forms.items()}
    assert {path: answer.text for path, answer in answers.items() if answer.is_error} == {}


def test_every_problem_that_worksheets_offer_can_be_printed(api):
    page = api.get("/worksheets", seed=1).text
    choices = page[page.index('id="problem"') :].partition("</select>")[0]
    problems = [tag.attributes["value"] for tag in tags_of(choices) if tag.name == "option"]
    assert problems
    assert {api.get("/worksheets", seed=1, problem=one).status_code for one in problems} == {200}
