import os
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis.internal.conjecture import providers

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
# Hypothesis also draws numbers from the source of whatever modules a worker has loaded, so the
# examples would change with the order of the tests. It has no setting for that.
providers._get_local_constants = lambda: providers._local_constants

BOOK_TESTS = "tests/browser/test_book"
REAL_FILES = Path(os.environ.get("WORKBOOK_DATA", Path(__file__).parents[2] / "shared" / "data"))
NO_REAL_FILES = "the real laboratory and field files are absent; set WORKBOOK_DATA to their folder"


@pytest.fixture(scope="session")
def real_files():
    """The folder of other people's measurements, which are not distributed with the workbook."""
    if not REAL_FILES.is_dir():
        pytest.skip(NO_REAL_FILES)
    return REAL_FILES


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """In CI, a test that is skipped fails, unless it lacks files that a checkout may not have."""
    report = yield
    if report.skipped and os.environ.get("CI") and " are absent; " not in report.longrepr[2]:
        report.outcome, report.longrepr = "failed", f"in CI nothing may skip: {report.longrepr[2]}"
    return report


def pytest_collection_modifyitems(items):
    """The book's build is the longest job, so one worker starts on it at once."""
    items.sort(key=lambda item: not item.nodeid.startswith(BOOK_TESTS))


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_make_scheduler(config, log):
    """All tests of the built book go to one worker, so that it is built once."""
    from xdist.scheduler import LoadScopeScheduling

    class BookTogether(LoadScopeScheduling):
        def _split_scope(self, nodeid):
            return BOOK_TESTS if nodeid.startswith(BOOK_TESTS) else super()._split_scope(nodeid)

    return BookTogether(config, log)
