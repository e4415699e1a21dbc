"""Find and start the Chromium that browser tests and benchmarks drive.

``python -m tests.browser.chromium`` installs one where there is none.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Error, Playwright, sync_playwright

SETTING = "BRANCHCUBE_CHROMIUM"
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
# The same engine without a browser's own window. The tests take a quarter less work in it.
HEADLESS_SHELL = "chromium-headless-shell"
# Without these Chromium calls its maker's hosts at every start.
FLAGS = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
)
PLAYWRIGHT = (sys.executable, "-m", "playwright")
WAY_OUT = f"Install Chromium or Chrome, and put it on PATH or set {SETTING} to its executable."


class NoBrowser(RuntimeError):
    """No Chromium is there, or none of them starts."""


def candidates(playwright: Playwright, names: tuple[str, ...]) -> list[str]:
    """The executables to try, best first. A browser the user named is never replaced."""
    if chosen := os.environ.get(SETTING):
        if found := shutil.which(os.path.expanduser(chosen)):
            return [found]
        raise NoBrowser(f"{SETTING} is {chosen!r}, which is not an executable.")
    on_path = [found for name in names if (found := shutil.which(name))]
    downloaded = playwright.chromium.executable_path
    return [*on_path, downloaded] if Path(downloaded).is_file() else on_path


def launch(playwright: Playwright, names: tuple[str, ...] = (HEADLESS_SHELL, *NAMES)) -> Browser:
    """Start a headless Chromium, or raise ``NoBrowser`` saying why not."""
    failures = []
    # Being there is not enough: Ubuntu has a stub on PATH, and a download may lack libraries.
    for executable in candidates(playwright, names):
        try:
            return playwright.chromium.launch(executable_path=executable, args=FLAGS)
        except Error as error:
            failures.append(f"{executable} did not start: {error.message}")
    raise NoBrowser("\n".join(failures) or "No Chromium was found.")


def why_no_browser() -> str | None:
    # Playwright's driver is a program too, and on a bare system it lacks libatomic.
    driver = subprocess.run([*PLAYWRIGHT, "--version"], capture_output=True, text=True, check=False)
    if driver.returncode:
        return f"Playwright did not start: {driver.stderr.strip()}"
    with sync_playwright() as playwright:
        try:
            launch(playwright).close()
        except NoBrowser as error:
            return str(error)
    return None


def download_with_playwright() -> None:
    print("Downloading Playwright's Chromium.", flush=True)
    subprocess.run([*PLAYWRIGHT, "install", "--no-shell", "chromium"], check=False)


def install_with_apt() -> None:
    if not shutil.which("apt-get"):
        return
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    if sudo and not shutil.which("sudo"):
        return
    print("Installing the chromium package with apt.", flush=True)
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    # One broken source fails the update, and the install may work all the same.
    subprocess.run([*apt, "update"], check=False)
    packages = ["chromium", "fonts-dejavu-core", "libatomic1"]
    subprocess.run([*apt, "install", "-y", "--no-install-recommends", *packages], check=False)


def main() -> None:
    installers = [] if os.environ.get(SETTING) else [download_with_playwright, install_with_apt]
    while problem := why_no_browser():
        if not installers:
            sys.exit(f"{problem}\n{WAY_OUT}")
        installers.pop(0)()


if __name__ == "__main__":
    main()
