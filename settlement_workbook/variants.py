"""Write seeded variants of a chapter's exercises, without solutions, and their answer sheet."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

import matplotlib

from geolib.teaching.exercises._task import Task
from geolib.teaching.exercises._variation import Variant
from settlement_workbook._notebooks import all_notebooks, read_cells, run
from settlement_workbook._sheets import answer_table, question_page

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        prog="variants",
        description="Write variants of a chapter's exercises as pages to hand out, and answers.csv "
        "for the lecturer. The same seed gives the same numbers.",
    )
    parser.add_argument(
        "chapter", help="a notebook (4a, e2, A1), a whole chapter (4), or the path of a notebook"
    )
    parser.add_argument("--count", type=int, default=30, help="how many; default: %(default)s")
    parser.add_argument("--seed", type=int, default=1, help="default: %(default)s")
    parser.add_argument(
        "--output",
        type=Path,
        metavar="FOLDER",
        help="a new or empty folder; default: variants/CHAPTER-seed-SEED",
    )
    options = parser.parse_args(arguments)
    if options.count < 1:
        parser.error(f"--count must be 1 or more, not {options.count}")
    default = Path("variants", f"{Path(options.chapter).stem}-seed-{options.seed}")
    folder = (options.output or default).expanduser().resolve()
    matplotlib.use("agg")  # or plt.show() in a notebook would wait for its window to be closed
    try:
        _write(_find(options.chapter), options.count, options.seed, folder)
    except (ValueError, OSError) as error:
        sys.exit(f"variants: {error}")
    print(f"Hand out the pages in {folder / 'questions'}\nKeep {folder / 'answers.csv'}")


def _find(chapter: str) -> list[Path]:
    if chapter.endswith(".ipynb") and (path := Path(chapter).expanduser()).is_file():
        return [path.resolve()]
    wanted = re.sub(r"^0(?=\d)", "", chapter.lower().removesuffix(".ipynb"))
    names = {path: re.sub(r"^0(?=\d)", "", path.stem.lower()) for path in all_notebooks()}
    pattern = re.compile(rf"{re.escape(wanted)}([a-z]?_.*)?")
    if wanted and (found := [path for path, name in names.items() if pattern.fullmatch(name)]):
        return found
    known = ", ".join(name.split("_")[0] for name in names.values())
    raise ValueError(f"{chapter!r} is neither a notebook's file nor one of {known}")


def _write(notebooks: Sequence[Path], count: int, seed: int, folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise ValueError(f"{folder} is in use, and nothing is overwritten; choose another --output")
    exercises = [exercise for path in notebooks for exercise in _exercises(path)]
    drawn = zip(*(_variants(each, count, seed) for each in exercises), strict=True)
    sheets = [[part for parts in sheet for part in parts] for sheet in drawn]
    heading = "\n".join(map(_title, notebooks))
    (folder / "questions").mkdir(parents=True)
    for number, variants in enumerate(sheets, start=1):
        page = folder / "questions" / f"variant-{number:03}.html"
        page.write_text(question_page(heading, number, variants), encoding="utf-8")
    # The byte-order mark tells Excel that the file is UTF-8.
    (folder / "answers.csv").write_bytes(answer_table(sheets, seed).encode("utf-8-sig"))


def _exercises(path: Path) -> list[Task]:
    try:
        shown = run(path).shown
    except Exception as error:
        where = " ".join(getattr(error, "__notes__", ["as a notebook"]))
        raise ValueError(f"{path.name} fails {where}: {type(error).__name__}: {error}") from error
    if not (found := [value for value in shown if isinstance(value, Task)]):
        raise ValueError(f"{path.name} has no cell that ends with an Exercise")
    return found


def _variants(exercise: Task, count: int, seed: int) -> list[list[Variant]]:
    if (size := exercise._variation.size) < count:
        print(f"Exercise {exercise.title}: variants repeat, since `vary` allows only {size}.")
    # Seeded by its number alone, so that a new title or a new neighbour changes nothing.
    draws = exercise._variation.draws(f"{seed}/{exercise.title.split(':')[0]}")
    variants = []
    for changes in islice(draws, count):
        try:
            variants.append(exercise._variants(changes))
        except Exception as error:
            raise ValueError(f"exercise {exercise.title} fails for {changes}: {error}") from error
    return variants


def _title(path: Path) -> str:
    cells = read_cells(path)
    prose = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    return found[1] if (found := re.search(r"^# (.+)", prose, re.MULTILINE)) else path.stem


if __name__ == "__main__":
    main()
