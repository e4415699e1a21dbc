"""The app behind a reverse proxy that serves it under a prefix."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import pytest
from playwright.sync_api import expect

from .screen import settle

PREFIX = "/courses/branchcube"
FRAMING = {"content-encoding", "content-length", "transfer-encoding"}


@pytest.fixture
def proxy(server):
    """Its address, and the paths that were asked of it in vain."""
    strays = []
    # Its threads share no connection.
    apart = httpx.Limits(max_keepalive_connections=0)
    upstream = httpx.Client(base_url=server, trust_env=False, timeout=20, limits=apart)

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            reply = upstream.get(self.path.removeprefix(PREFIX))
            if not self.path.startswith(f"{PREFIX}/") or reply.is_error:
                strays.append(self.path)
            self.send_response(reply.status_code)
            # httpx has unpacked the body.
            for name in reply.headers.keys() - FRAMING:
                self.send_header(name, reply.headers[name])
            self.end_headers()
            self.wfile.write(reply.content)

        def log_message(self, *_):
            pass

    with upstream, ThreadingHTTPServer(("127.0.0.1", 0), Handler) as listener:
        threading.Thread(target=listener.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{listener.server_port}{PREFIX}/", strays
        listener.shutdown()


def test_every_page_works_and_stays_under_the_prefix(browser, proxy):
    address, strays = proxy
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(address)
        settle(page)
        page.fill("#weights", "5 4 3 2 9")
        expect(page.locator("#weights")).to_have_value("5 4 3 2 9")
        expect(page.locator("#summary")).to_contain_text("14 = 9 + 5")
        assert page.url.startswith(f"{address}?")
        pages = page.locator(".top nav a").evaluate_all("all => all.map((link) => link.href)")
        assert len(pages) >= 4
        for link in pages:
            page.goto(link)
            settle(page)
            local = page.locator("a[href], form[action]").evaluate_all(
                "all => all.map((one) => one.href ?? one.action).filter(u => u.startsWith(origin))"
            )
            assert all(target.startswith(address) for target in local), link
    assert not strays
