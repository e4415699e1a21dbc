"""Start Debian's Firefox ESR and WebKitGTK, which Playwright cannot drive, and talk to them."""

import base64
import json
import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress

import httpx
import pytest

from .conftest import PATIENCE_SECONDS

PACKAGES = "firefox-esr webkit2gtk-driver xvfb"
# Marionette's names for the WebDriver commands in use, by their paths.
MARIONETTE = {
    "url": "Navigate",
    "execute/sync": "ExecuteScript",
    "actions": "PerformActions",
    "window/rect": "SetWindowRect",
    "screenshot": "TakeScreenshot",
}
# Any free port; and no way to its maker's hosts, which Firefox calls at every start.
FIREFOX_PREFERENCES = {"marionette.port": 0, "network.dns.disabled": True, "network.proxy.type": 0}


def eventually(find, what):
    """Returns what `find` gives, once it gives something."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := find()):
        if time.monotonic() > deadline:
            pytest.fail(f"Waited in vain for {what}")
        time.sleep(0.05)
    return found


class Window:
    """`send(path, **parameters)` runs a WebDriver command and returns its value."""

    def __init__(self, send):
        self.send = send

    def evaluate(self, function, *arguments):
        script = f"return ({function})(...arguments)"
        return self.send("execute/sync", script=script, args=arguments)

    def wait_for(self, function, *arguments):
        return eventually(lambda: self.evaluate(function, *arguments), f"{function} {arguments}")

    def click_at(self, x, y):
        move = {"type": "pointerMove", "x": round(x), "y": round(y)}
        presses = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self.send("actions", actions=[{"type": "pointer", "id": "m", "actions": [move, *presses]}])

    def press(self, keys):
        presses = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self.send("actions", actions=[{"type": "key", "id": "k", "actions": presses}])

    def screenshot(self, path):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(base64.b64decode(self.send("screenshot")))


@contextmanager
def _running(folder, program, *arguments, **variables):
    """Runs a program with `folder` as its home, and gives the file that has its output."""
    if not shutil.which(program):
        pytest.fail(f"{program} is missing. On Debian: apt-get install {PACKAGES}", pytrace=False)
    environment = {"PATH": os.environ["PATH"], "HOME": str(folder), "LANG": "C.UTF-8", **variables}
    log = folder / f"{program}.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [program, *arguments],
            env=environment,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
    try:
        yield log
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGTERM)
        process.wait()


@contextmanager
def firefox(folder):
    """Debian has no geckodriver, so this speaks Marionette: a length, a colon and JSON."""
    lines = (f'user_pref("{n}", {json.dumps(v)});\n' for n, v in FIREFOX_PREFERENCES.items())
    (folder / "user.js").write_text("".join(lines))
    active = folder / "MarionetteActivePort"
    with _running(folder, "firefox-esr", "--headless", "--marionette", "--profile", folder) as log:
        port = eventually(lambda: active.exists() and active.read_text(), f"Firefox; see {log}")
        address = ("127.0.0.1", int(port))
        with socket.create_connection(address, 2 * PATIENCE_SECONDS) as line:
            answers = line.makefile("rb")

            def receive():
                length = b"".join(iter(lambda: answers.read(1).strip(b":"), b""))
                return json.loads(answers.read(int(length)))

            def call(name, parameters):
                message = json.dumps([0, 0, f"WebDriver:{name}", parameters]).encode()
                line.sendall(b"%d:%b" % (len(message), message))
                _kind, _number, error, result = receive()
                assert not error, error
                return (result or {}).get("value")

            receive()  # its greeting
            call("NewSession", {})
            yield Window(lambda path, **parameters: call(MARIONETTE[path], parameters))


@contextmanager
def webkit(folder):
    """WebKitGTK has no headless mode, so it gets a display of its own."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with _running(folder, "Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24") as log:
        display = eventually(
            lambda: [line for line in log.read_text().splitlines() if line.isdigit()],
            f"Xvfb; see {log}",
        )
        with (
            _running(folder, "WebKitWebDriver", f"--port={port}", DISPLAY=f":{display[0]}") as log,
            httpx.Client(
                base_url=f"http://127.0.0.1:{port}", timeout=2 * PATIENCE_SECONDS, trust_env=False
            ) as client,
        ):

            def call(path, parameters=None):
                answer = client.request("POST" if parameters else "GET", path, json=parameters)
                assert answer.is_success, answer.text
                return answer.json()["value"]

            def status():
                with suppress(httpx.ConnectError):
                    return call("status")

            eventually(status, f"WebKitWebDriver; see {log}")
            session = call("session", {"capabilities": {}})["sessionId"]
            yield Window(lambda path, **parameters: call(f"session/{session}/{path}", parameters))
