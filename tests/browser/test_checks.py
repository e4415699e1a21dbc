"""The checks that the other tests rely on do fail when they should."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

from .screen import assert_accessible, assert_legible


def figure(*places, style=""):
    labels = "".join(f'<text x="{x}" y="{y}">label</text>' for x, y in places)
    return f'<svg width="200" height="100" style="{style}">{labels}</svg>'


def test_the_legibility_check_sees_each_fault(page):
    page.set_content(figure((10, 20), (10, 40), (100, 20)))
    assert_legible(page, whole=True)
    for content, fault in [
        (figure((10, 20), (25, 26)), "overlaps"),
        (figure((190, 20)), "cut off by its figure"),
        (figure((10, 20), style="margin-left: -30px"), "cut off by the page"),
        (figure((10, 20), style="margin-left: 1300px"), "px wide in 1366"),
    ]:
        page.set_content(content)
        with pytest.raises(AssertionError, match=fault):
            assert_legible(page, whole=True)


def test_axe_sees_a_button_without_a_name(page):
    page.set_content("<button></button>")
    with pytest.raises(AssertionError, match="button-name"):
        assert_accessible(page)


@pytest.fixture
def other_server():
    class Empty(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(204)
            self.end_headers()

    with ThreadingHTTPServer(("127.0.0.1", 0), Empty) as stub:
        Thread(target=stub.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{stub.server_port}"
        stub.shutdown()


def test_the_watch_sees_errors_and_foreign_requests(page, watch, other_server):
    def assert_seen(fault):
        page.evaluate("() => new Promise((done) => setTimeout(done))")
        with pytest.raises(AssertionError, match=fault):
            watch.assert_quiet()
        watch.faults.clear()

    page.evaluate("(url) => fetch(url, { mode: 'no-cors' }).catch(() => {})", other_server)
    assert_seen("request to another host")
    page.evaluate("() => console.error('broken')")
    assert_seen("console error: broken")
    page.evaluate("() => { setTimeout(() => { throw new Error('thrown'); }); }")
    assert_seen("page error: thrown")

    page.goto("/docs")
    watch.allow(422)
    page.evaluate("() => fetch('/api/v1/solve').then((reply) => reply.text())")
    watch.assert_quiet()
    with page.expect_console_message(lambda message: "404" in message.text):
        page.evaluate("() => fetch('/missing').then((reply) => reply.text())")
    assert_seen("status of 404")
