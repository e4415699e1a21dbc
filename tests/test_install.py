"""A wheel and a git install hold the whole program and serve it away from the checkout."""

import os
import socket
import subprocess
import sys
import sysconfig
import time
import zipfile
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest

ROOT = Path(__file__).parent.parent
INSTALLED_AS = {
    "app": "branchcube",
    "static": "branchcube/static",
    "templates": "branchcube/templates",
}
# The user's own git settings (signing, hooks), and those of a hook running the tests, stay out.
ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if not name.startswith("GIT_")},
    "GIT_CONFIG_GLOBAL": os.devnull,
}
# -S leaves out the .pth file through which an editable install points at the checkout.
BARE_PYTHON = [sys.executable, "-S"]


def run(*command, cwd, env=ENVIRONMENT):
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A repository of the working files, committed or not, without what git ignores."""
    folder = tmp_path_factory.mktemp("repository")
    run("git", "init", cwd=folder)
    run("git", f"--git-dir={folder / '.git'}", f"--work-tree={ROOT}", "add", "--all", cwd=ROOT)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    run("git", *author, "commit", "--message=Snapshot", cwd=folder)
    run("git", "checkout", "--", ".", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def program_files(repository):
    """Where each file of the program belongs in an install."""
    listed = run("git", "ls-files", "-z", *INSTALLED_AS, cwd=repository).split("\0")[:-1]
    parts = [path.split("/", 1) for path in listed]
    assert {top for top, _ in parts} == set(INSTALLED_AS)
    return {f"{INSTALLED_AS[top]}/{rest}" for top, rest in parts}


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    """Given no format, build makes the sdist and then the wheel from it."""
    dist = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", dist, repository, cwd=dist)
    (built,) = dist.glob("*.whl")
    return built


@pytest.fixture(scope="module", params=["wheel", "git"])
def installed(request, repository, tmp_path_factory):
    """The folder that pip installed the package into, without its dependencies."""
    from_git = request.param == "git"
    source = f"git+{repository.as_uri()}" if from_git else request.getfixturevalue("wheel")
    return pip_install(source, tmp_path_factory.mktemp("installed"))


def pip_install(source, target):
    target.mkdir(exist_ok=True)
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]
    pip = [sys.executable, "-m", "pip", "install", "--no-compile", *offline]
    run(*pip, "--target", target, source, cwd=target)
    return target


def environment_of(installed):
    folders = [str(installed), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")]
    return {**ENVIRONMENT, "PYTHONPATH": os.pathsep.join(folders), "PYTHONDONTWRITEBYTECODE": "1"}


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until_up(client, server, log):
    deadline = time.monotonic() + 60
    while server.poll() is None and time.monotonic() < deadline:
        try:
            client.get("/healthz")
            return
        except httpx.TransportError:
            time.sleep(0.1)
    pytest.fail(f"The server did not start:\n{log.read_text(errors='replace')}")


@contextmanager
def serving(installed, folder):
    """A client of the installed ``branchcube`` command, started in ``folder``."""
    port = free_port()
    (script,) = (installed / "bin").glob("branchcube*")
    command = [*BARE_PYTHON, script, "serve", "--host", "127.0.0.1", "--port", str(port)]
    log = folder / "server.log"
    with (
        log.open("w") as output,
        httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=30, trust_env=False) as client,
        subprocess.Popen(
            command, cwd=folder, env=environment_of(installed), stdout=output, stderr=output
        ) as server,
    ):
        try:
            wait_until_up(client, server, log)
            yield client
        finally:
            server.terminate()


def test_the_wheel_has_one_top_level_package(wheel):
    with zipfile.ZipFile(wheel) as archive:
        tops = {name.split("/")[0] for name in archive.namelist()}
    assert {top for top in tops if not top.endswith(".dist-info")} == {"branchcube"}


def test_an_install_holds_every_file_of_the_program(installed, program_files):
    files = [path for path in (installed / "branchcube").rglob("*") if path.is_file()]
    assert {path.relative_to(installed).as_posix() for path in files} == program_files


def test_the_checkout_cannot_answer_for_an_install(installed, tmp_path):
    locate = "import importlib.util as u; s = u.find_spec('branchcube'); print(s and s.origin)"

    def origin(folder):
        return run(*BARE_PYTHON, "-c", locate, cwd=tmp_path, env=environment_of(folder)).strip()

    assert Path(origin(installed)).is_relative_to(installed)
    assert origin(tmp_path) == "None"


def test_an_install_serves_the_page_and_its_scripts(installed, repository, tmp_path):
    static = repository / "static"
    scripts = {f"static/{p.relative_to(static).as_posix()}": p for p in static.rglob("*.js")}
    with serving(installed, tmp_path) as client:
        assert client.get("/healthz").status_code == 200

        page = client.get("/")
        assert page.status_code == 200
        assert "Branchcube" in page.text
        assert any(address in page.text for address in scripts)

        for address, path in scripts.items():
            script = client.get(address)
            assert script.content == path.read_bytes(), address
            assert "javascript" in script.headers["content-type"]

        answer = client.get("/api/v1/solve", params={"weights": "9,8,7,4,3", "capacity": "14"})
        assert answer.json()["optimum"] == "14"
