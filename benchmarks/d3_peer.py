"""Serves the bare d3-hierarchy page, with a tree that was solved beforehand."""

import json
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from branchcube import Settings, Step, five_steps

from .browser import SCRIPTS, Case
from .server import HOST

VERSION = "3.1.3"
_PREFIX = Path(__file__).resolve().parents[1] / "build" / f"d3-hierarchy-{VERSION}"


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def d3_page(case: Case) -> Iterator[str]:
    """The page's address; it takes the canvas's ``width`` and ``height`` as its query."""
    with TemporaryDirectory() as folder:
        for file in (SCRIPTS / "d3.html", SCRIPTS / "d3-tree.js", _library()):
            shutil.copy(file, folder)
        nested = _nested(five_steps(case.instance, Settings(case.rule)))
        Path(folder, "tree.json").write_text(json.dumps(nested, separators=(",", ":")))
        with ThreadingHTTPServer((HOST, 0), partial(_QuietHandler, directory=folder)) as server:
            Thread(target=server.serve_forever).start()
            try:
                yield f"http://{HOST}:{server.server_port}/d3.html"
            finally:
                server.shutdown()


def _library() -> Path:
    bundle = _PREFIX / "node_modules" / "d3-hierarchy" / "dist" / "d3-hierarchy.min.js"
    if not bundle.exists():
        _PREFIX.mkdir(parents=True, exist_ok=True)
        flags = ["--no-save", "--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"]
        command = ["npm", "install", "--prefix", str(_PREFIX), *flags, f"d3-hierarchy@{VERSION}"]
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return bundle


def _nested(depth_first: Iterator[Step]) -> object:
    node = next(depth_first).node
    return node.status if node.is_leaf else [_nested(depth_first), _nested(depth_first)]
