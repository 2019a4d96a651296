from pathlib import Path

import pytest

from propjet import publish

STATIC = Path(publish.__file__).parent / "static"


@pytest.fixture
def load(browser, tmp_path):
    def open_with_scripts(body, **options):
        head = f'<meta charset="utf-8"><link rel="stylesheet" href="{STATIC.as_uri()}/propjet.css">'
        head += "".join(f'<script src="{each.as_uri()}"></script>' for each in STATIC.glob("*.js"))
        (tmp_path / "page.html").write_text(head + body, encoding="utf-8")
        page = browser.new_page(device_scale_factor=2, **options)
        page.goto((tmp_path / "page.html").as_uri())
        return page

    return open_with_scripts
