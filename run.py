"""Set up the workbook's own environment in .venv, and run one of its commands.

python run.py            open JupyterLab on "Start here" (options: --no-browser, --port N)
python run.py test       run all tests (or the ones named, with any option of pytest)
python run.py book       build the online book in _build/html
python run.py pdf        build the book as a PDF in _build
python run.py variants   write variants of a chapter's exercises, and their answers (see --help)
python run.py lint       run ruff, ESLint (which needs npm) and mypy
python run.py refresh    run all notebooks (or the ones named) and store their text outputs
python run.py benchmark  time the workbook against its peers
"""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = ENVIRONMENT / "workbook-stamp"

# For each command: the extras it needs, and the modules it runs. Arguments go to the last one.
COMMANDS = {
    "lab": ("", [["settlement_workbook", "notebooks"]]),
    "test": ("book,pdf,test", [["pytest", "-n2", "--dist=loadscope", "--no-loadscope-reorder"]]),
    "book": ("book", [["tools.build_book"]]),
    "pdf": ("book,pdf", [["tools.build_pdf"]]),
    "variants": ("", [["settlement_workbook.variants"]]),
    "lint": (
        "book,pdf,test",
        [["ruff", "check"], ["ruff", "format", "--check"], ["tools.eslint"], ["mypy"]],
    ),
    "refresh": ("book,test", [["tools.refresh"]]),
    "benchmark": ("book,test", [["benchmarks"]]),
}


def run_module(*arguments: str, folder: Path = ROOT) -> int:
    variables = dict(os.environ, PYTHONUTF8="1")
    # Our matrices are small, and idle threads of two test workers would fight for the cores.
    variables.setdefault("OMP_NUM_THREADS", "1")
    variables["PATH"] = str(PYTHON.parent) + os.pathsep + variables.get("PATH", "")
    process = subprocess.Popen([str(PYTHON), "-m", *arguments], cwd=folder, env=variables)
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:  # The child has had the same Ctrl+C, and decides what it means.
            continue


def environment_works() -> bool:
    try:
        return (
            subprocess.run([str(PYTHON), "-c", "import pip"], capture_output=True).returncode == 0
        )
    except OSError:
        return False


def prepare(extras: set[str]) -> None:
    """Install what is needed, unless the stamp shows that it is there."""
    recipe = [(ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt")]
    digest = hashlib.sha256(b"".join([*recipe, os.fsencode(ROOT)])).hexdigest()
    works = environment_works()
    stamp = STAMP.read_text().split() if works and STAMP.exists() else []
    if stamp[:1] == [digest] and extras <= set(stamp[1:]):
        return

    print("Setting up the workbook in .venv. This takes a minute or two, once.", flush=True)
    if not works and subprocess.call([sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]):
        sys.exit("Could not make .venv. On Debian and Ubuntu, install the package python3-venv.")
    extras = extras | set(stamp[1:])
    project = f".[{','.join(sorted(extras))}]" if extras else "."
    pinned = ["install", "--quiet", "--constraint", "constraints.txt"]
    # uv is ten times faster, but does not read pip's settings for proxies and mirrors.
    uv = ["uv", "pip", *pinned, "--compile-bytecode", "--python", str(PYTHON)]
    with_uv = run_module("pip", *pinned, "--disable-pip-version-check", "uv") == 0 and (
        run_module(*uv, "--editable", project) == 0
    )
    if not with_uv and run_module("pip", *pinned, "--editable", project) != 0:
        sys.exit("Could not install the packages; see above. The first start needs a network.")
    STAMP.write_text(" ".join([digest, *sorted(extras)]))


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"The workbook needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    command = "lab" if not arguments or arguments[0].startswith("-") else arguments.pop(0)
    if command not in COMMANDS:
        sys.exit(f"There is no command {command!r}.\n\n{__doc__}")
    extras, steps = COMMANDS[command]
    prepare(set(extras.split(",")) - {""})
    for step in steps[:-1]:
        if status := run_module(*step):
            return status
    # A lecturer's paths are meant from where the command was typed.
    folder = Path.cwd() if command == "variants" else ROOT
    return run_module(*steps[-1], *arguments, folder=folder)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
