"""Run the pinned ESLint, and install it first if the lock file has changed."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main() -> int:
    if not (npm := shutil.which("npm")):
        print("npm was not found, so ESLint did not check the JavaScript. Install Node.js 20.")
        return 1 if os.environ.get("CI") else 0
    lock = (ROOT / "package-lock.json").read_bytes()
    stamp = ROOT / "node_modules" / ".workbook-stamp"
    if not stamp.is_file() or stamp.read_bytes() != lock:
        if subprocess.call([npm, "ci", "--ignore-scripts", "--no-audit", "--no-fund"], cwd=ROOT):
            print("Could not install ESLint; see above. The first run needs a network.")
            return 1
        stamp.write_bytes(lock)
    return subprocess.call([npm, "run", "--silent", "lint"], cwd=ROOT)


if __name__ == "__main__":
    sys.exit(main())
