"""The memory that one student takes: a JupyterLab server, and a kernel for each open notebook."""

from __future__ import annotations

import tempfile
from pathlib import Path
from statistics import median

import nbformat
import psutil
from nbclient import NotebookClient

from geolib.teaching import Table
from tools.browser import chromium, jupyterlab
from tools.notebooks import NOTEBOOKS, read

# Linux, which hubs run on, keeps the peak. Elsewhere we take what is in use at the end.
_PRINT_PEAK = r"""
import pathlib, re, psutil
status = pathlib.Path("/proc/self/status")
peak = status.exists() and re.search(r"VmHWM:\s*(\d+)", status.read_text())
print(1024 * int(peak[1]) if peak else psutil.Process().memory_info().rss)
"""


def _kernel(path: Path) -> float:
    notebook = read(path)
    notebook.cells.append(nbformat.v4.new_code_cell(_PRINT_PEAK))
    NotebookClient(notebook, resources={"metadata": {"path": path.parent}}).execute()
    return int(notebook.cells[-1].outputs[0].text) / 1e6


def _server() -> float:
    """The launcher and its server, without kernels, after a student has run a notebook."""
    with tempfile.TemporaryDirectory() as folder, jupyterlab(Path(folder)) as lab:
        with chromium() as browser:
            lab.run_notebook(page := browser.new_page(), "00_start_here.ipynb")
            page.locator(".wb-explorer").first.wait_for(state="attached", timeout=90_000)
        return sum(
            process.memory_info().rss / 1e6
            for process in psutil.Process().children(recursive=True)
            if "ipykernel" not in " ".join(process.cmdline())
        )


def measure() -> Table:
    peaks = sorted((_kernel(path), path.stem) for path in NOTEBOOKS)
    rows = {
        "JupyterLab's server": _server(),
        f"Smallest kernel ({peaks[0][1]})": peaks[0][0],
        f"Median of {len(peaks)} kernels": median(peak for peak, _ in peaks),
        f"Largest kernel ({peaks[-1][1]})": peaks[-1][0],
    }
    return Table(
        {"Process": list(rows), "Resident memory (MB)": list(rows.values())},
        caption="Memory for one student; a kernel's is its peak over the whole notebook",
        digits=2,
    )
