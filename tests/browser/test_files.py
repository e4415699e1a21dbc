"""Models in files: dropped, pasted, lost by the server and found again."""

import gzip
import hashlib

from playwright.sync_api import expect

from ..salesman.test_files import RECTANGLE
from ..web.test_file_routes import BOARD, MPS
from .network import query_of
from .screen import assert_accessible, settle
from .test_import import _DROP, use

PACKED = gzip.compress(MPS, mtime=0)
_PASTE = """(field, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""
_FORGET = """() => new Promise((done) => {
  indexedDB.deleteDatabase("branchcube.files.v1").onsuccess = () => done();
})"""


def drop(page, data):
    page.evaluate(_DROP, [["dropped", list(data)]])


def assert_solved(page):
    expect(page.locator("#model")).to_be_attached()
    expect(page.locator("#summary .answer")).to_contain_text("40")
    settle(page)


def test_a_file_opens_under_the_rules_that_were_chosen_or_else_that_suit_it(page):
    for link, kept in {
        "/?costs=1+2;3+4&order=best": {"branch": "edge"},
        "/?distances=3;1+6&order=best&start=99&terms=course": {"order": "best", "terms": "course"},
    }.items():
        page.goto(link)
        settle(page)
        with page.expect_event("load"):
            drop(page, RECTANGLE)
        assert query_of(page.url) == {"distances": RECTANGLE.decode().strip(), **kept}


def test_a_gzipped_mps_is_dropped_lost_and_recovered(page, watch, files_folder):
    watch.allow(404)
    stored = files_folder / hashlib.sha256(MPS).hexdigest()
    page.goto("/")
    settle(page)
    drop(page, PACKED)
    assert_solved(page)
    assert query_of(page.url)["file"] == stored.name

    stored.unlink()  # under an open page
    with page.expect_response(lambda reply: "/solve?" in reply.url and reply.ok):
        page.select_option("#order", "best", force=True)
    settle(page)
    assert stored.read_bytes() == PACKED

    stored.unlink()  # before a visit
    link = f"/?file={stored.name}&order=breadth"
    page.goto(link)
    assert_solved(page)

    stored.unlink()  # and by the browser too
    page.evaluate(_FORGET)
    page.goto(link)
    expect(page.get_by_role("heading", name="This link needs its file")).to_be_visible()
    drop(page, MPS + b"\n")
    expect(page.locator("#alert")).to_contain_text("is not the file of this link")
    assert_accessible(page)
    drop(page, PACKED)
    assert_solved(page)
    expect(page.locator("#order")).to_have_value("breadth")


def test_a_program_and_items_each_find_their_own_page(page):
    page.goto("/")
    settle(page)
    page.locator("#weights").evaluate(_PASTE, BOARD)
    expect(page.get_by_role("button", name="Use these items")).to_be_hidden()
    page.get_by_role("button", name="Open as an integer program").click()
    assert_solved(page)
    assert query_of(page.url)["model"] == BOARD

    drop(page, b"weights = 9 8 7\ncapacity = 16")
    use(page)
    expect(page.locator("#capacity")).to_have_value("16")
    settle(page)
    drop(page, BOARD.encode())
    assert_solved(page)
    assert query_of(page.url)["model"] == BOARD
