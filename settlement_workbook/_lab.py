"""Start JupyterLab on the first notebook, for this user on this machine only."""

from __future__ import annotations

import os
import secrets
from pathlib import Path
from typing import Any

from settlement_workbook._notebooks import FOLDER

FIRST_NOTEBOOK = "00_start_here.ipynb"
_SETTINGS = Path(__file__).with_name("jupyter")  # A link opens a Markdown page rendered.


def open_lab(folder: Path, *, browser: bool, port: int | None) -> None:
    # A "python3" kernel of the user's own would not have geolib.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    paths = [os.environ.get("JUPYTER_CONFIG_PATH"), str(_SETTINGS)]
    os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(filter(None, paths))
    from jupyterlab.labapp import LabApp

    # In a checkout, the pages that the notebooks link to are beside their folder.
    root = folder.parent if folder == FOLDER else folder
    first = (folder / FIRST_NOTEBOOK).relative_to(root).as_posix()

    # Arguments outrank any Jupyter configuration of the user's that opens the server up. They are
    # passed within this process, so the token does not show in the list of processes.
    arguments = [
        "--ServerApp.ip=127.0.0.1",
        f"--IdentityProvider.token={secrets.token_hex(24)}",
        f"--ServerApp.root_dir={root}",
        f"--LabApp.default_url=/lab/tree/{first}",
    ]
    if port is not None:
        arguments.append(f"--ServerApp.port={port}")
    if not browser:
        arguments.append("--no-browser")
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # as in most containers
        arguments.append("--allow-root")
    server = LabApp.initialize_server(argv=arguments)
    server.web_app.settings["page_config_hook"] = _without_news
    # Jupyter hides a token that it did not choose itself.
    print(f"\nJupyterLab is at {server.public_url.split('?')[0]}", end="")
    print(f"?token={server.identity_provider.token}\nStop it with Ctrl+C.\n", flush=True)
    server.start()


def _without_news(handler: Any, page: dict[str, Any]) -> dict[str, Any]:
    """Otherwise the first thing that a student sees is a question about Jupyter's newsletter."""
    news = "@jupyterlab/apputils-extension:announcements"
    return page | {"disabledExtensions": [*page.get("disabledExtensions", []), news]}
