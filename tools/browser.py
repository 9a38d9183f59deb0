"""A real browser and a real JupyterLab, for the PDF, the tests and the benchmarks."""

from __future__ import annotations

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

_BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "microsoft-edge",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)
NO_BROWSER = (
    "No Chromium, Chrome or Edge was found. Install one, or set the environment variable "
    "WORKBOOK_BROWSER to the path of its program."
)


def find_browser() -> str | None:
    chosen = os.environ.get("WORKBOOK_BROWSER")
    return next(filter(None, map(shutil.which, [chosen] if chosen else _BROWSERS)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    if not (path := find_browser()):
        chosen = os.environ.get("WORKBOOK_BROWSER")
        raise RuntimeError(NO_BROWSER + (f" It is now {chosen!r}." if chosen else ""))
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@dataclass(frozen=True)
class Lab:
    """A running JupyterLab: the address that the launcher printed, and its parts."""

    address: str
    origin: str
    token: str

    def run_notebook(self, page: Page, name: str) -> None:
        """Open a notebook and choose Run All Cells, as a student would."""
        page.goto(f"{self.origin}/lab/tree/{name}?reset&token={self.token}")
        page.get_by_text(re.compile(r"\| Idle")).wait_for(timeout=90_000)
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()


@contextmanager
def jupyterlab(folder: Path, variables: Mapping[str, str] | None = None) -> Iterator[Lab]:
    """Start the launcher on a folder, with Jupyter's settings kept away from the user's."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        log = Path(home, "log")
        own = {f"JUPYTER_{kind}_DIR": home for kind in ("CONFIG", "DATA", "RUNTIME")}
        command = [sys.executable, "-m", "settlement_workbook", str(folder), "--no-browser"]
        with log.open("w") as output:
            process = subprocess.Popen(
                [*command, f"--port={port}"],
                env={**os.environ, **own, **(variables or {})},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            lab = _wait_for(process, log)
            yield lab
            # Unlike a signal, this stops the kernels on Windows too.
            _call(lab, "shutdown", "POST")
            process.wait(30)
        finally:
            process.terminate()
            process.wait(30)


def _call(lab: Lab, endpoint: str, method: str) -> None:
    request = urllib.request.Request(
        f"{lab.origin}/api/{endpoint}?token={lab.token}", method=method
    )
    urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30).close()


def _wait_for(process: subprocess.Popen[bytes], log: Path) -> Lab:
    deadline = time.monotonic() + 120
    while process.poll() is None and time.monotonic() < deadline:
        time.sleep(0.2)
        text = log.read_text(errors="replace")
        if found := re.search(r"JupyterLab is at ((http://[^/]+)\S*token=(\w+))\s", text):
            try:
                _call(lab := Lab(*found.groups()), "status", "GET")
            except OSError:
                continue
            return lab
    raise RuntimeError(f"JupyterLab did not start:\n{log.read_text(errors='replace')}")
