"""Every route, query parameter, limit and command-line flag is mentioned in docs/."""

import argparse
import re
from dataclasses import fields
from pathlib import Path

import pytest
from branchcube import cli
from branchcube.main import app
from branchcube.web import pages
from branchcube.web.serving.limits import Limits

DOCS = Path(__file__).parents[2] / "docs"


def routes():
    paths = {*app.openapi()["paths"], *(route.path for route in pages.router.routes)}
    return {path.removeprefix("/api/v1") for path in paths - {"/"}} | {app.openapi_url}


def parameters():
    return {"lang"} | {
        parameter["name"]
        for methods in app.openapi()["paths"].values()
        for operation in methods.values()
        for parameter in operation.get("parameters", [])
    }


def limits():
    return {f"BRANCHCUBE_{field.name.upper()}" for field in fields(Limits)}


def commands_and_flags(parser=None):
    names = set()
    for action in (parser or cli._parser())._actions:
        names |= {flag for flag in action.option_strings if flag.startswith("--")} - {"--help"}
        if isinstance(action, argparse._SubParsersAction):
            for command, subparser in action.choices.items():
                names |= {f"branchcube {command}", *commands_and_flags(subparser)}
    return names


def is_mentioned(name, text):
    if name.isalpha():  # "all" and "open" are plain words too, so only code counts
        return bool(re.search(rf"`{name}[`=]|[?&]{name}=", text))
    return bool(re.search(rf"(?:(?<![\w-])|(?<=/v1)){re.escape(name)}(?![\w-])", text))


@pytest.mark.parametrize(
    ("listing", "known"),
    [
        (routes, "/solve"),
        (parameters, "focus"),
        (limits, "BRANCHCUBE_CACHE_MB"),
        (commands_and_flags, "--workers"),
    ],
    ids=["routes", "parameters", "limits", "flags"],
)
def test_nothing_is_undocumented(listing, known):
    manual = "\n".join(page.read_text("utf-8") for page in DOCS.rglob("*.md"))
    assert known in listing()
    assert sorted(name for name in listing() if not is_mentioned(name, manual)) == []


@pytest.mark.parametrize(
    ("name", "mention", "lookalike"),
    [
        ("/step", "`GET /api/v1/step?step=6`", "`/steps`, per node/step"),
        ("all", "`all=true`", "all of `all-fit`"),
        ("--port", "`--port 80`", "`--portable`"),
    ],
)
def test_a_lookalike_is_no_mention(name, mention, lookalike):
    assert is_mentioned(name, mention)
    assert not is_mentioned(name, lookalike)
