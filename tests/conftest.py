import os

import numpy as np
import pytest
from playwright.sync_api import expect

from propjet.publish import _chromium

# A kernel can be slow to answer while the other process builds the book.
expect.set_options(timeout=150_000)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep tests that share fixtures in one process, so that the book is built only once."""
    for item in items:
        group = "site" if "site" in item.fixturenames else item.path.stem
        item.add_marker(pytest.mark.xdist_group(group))


@pytest.fixture
def rng():
    return np.random.default_rng(2015)


@pytest.fixture(scope="session")
def chromium_path():
    if path := _chromium.find():
        return path
    (pytest.fail if os.environ.get("CI") else pytest.skip)(_chromium.HOW_TO_GET)


# One for each module: Playwright holds the thread's event loop while it runs.
@pytest.fixture(scope="module")
def browser(chromium_path):
    with _chromium.launch() as launched:
        yield launched
