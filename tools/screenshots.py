"""Photograph a built page as a reader sees it, and each explorer at both ends of each control.

Usage: python tools/screenshots.py PAGE.html FOLDER [--phone] [--dark]

Writes page-NN.png (with the solutions open) and one contact sheet for each explorer.
"""

import io
import sys
from pathlib import Path

from PIL import Image, ImageDraw
from playwright.sync_api import Locator, Page

from propjet.publish import _chromium

SLICE = 1750
KEYS = {"range": ("Home", "End"), "checkbox": ("Space",)}
UNSTICK = ".bd-header-article, #pst-back-to-top, #pst-skip-link { display: none !important }"


def photograph(subject: Locator) -> Image.Image:
    return Image.open(io.BytesIO(subject.screenshot())).convert("RGB")


def side_by_side(images: list[Image.Image], columns: int) -> Image.Image:
    width, height = (max(image.size[axis] for image in images) + 12 for axis in (0, 1))
    sheet = Image.new("RGB", (columns * width, -(-len(images) // columns) * height), "grey")
    for place, image in enumerate(images):
        sheet.paste(image, (place % columns * width, place // columns * height))
    return sheet


def page_slices(page: Page, folder: Path) -> None:
    box = page.locator("article.bd-article").bounding_box()
    slices = []
    for top in range(0, int(box["height"]), SLICE):
        clip = {**box, "y": box["y"] + top, "height": min(SLICE, box["height"] - top)}
        slices.append(Image.open(io.BytesIO(page.screenshot(clip=clip, full_page=True))))
    columns = 2 if box["width"] > 500 else 5
    for number, first in enumerate(range(0, len(slices), columns), 1):
        side_by_side(slices[first : first + columns], columns).save(
            folder / f"page-{number:02}.png"
        )


def contact_sheets(explorer: Locator, folder: Path) -> None:
    shots = []

    def shoot(title: str) -> None:
        shots.append(photograph(explorer))
        ImageDraw.Draw(shots[-1]).text((14, 0), title, fill="red", font_size=15)
        explorer.locator(".pj-reset").click()

    for control in explorer.locator("[name]").all():
        name = control.get_attribute("name")
        for index in range(control.locator("option").count()):
            if index != control.evaluate("select => select.selectedIndex"):
                control.select_option(index=index)
                shoot(f"{name}: option {index}")
        for key in KEYS.get(control.get_attribute("type"), ()):
            control.press(key)
            shoot(f"{name}: {key}")
    for number, first in enumerate(range(0, len(shots), 6), 1):
        sheet = side_by_side(shots[first : first + 6], 3)
        sheet.thumbnail((2000, 2000))
        sheet.save(folder / f"{explorer.get_attribute('id')}-{number}.png")


def main(path: Path, folder: Path, options: list[str]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with _chromium.launch() as browser:
        page = browser.new_page(
            viewport={"width": 375 if "--phone" in options else 1400, "height": 1300},
            color_scheme="dark" if "--dark" in options else "light",
        )
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: print("Script error:", error))
        page.goto(path.resolve().as_uri())
        page.add_style_tag(content=UNSTICK)
        page.evaluate("window.MathJax?.startup?.promise")
        page.evaluate(
            "document.querySelectorAll('details:not([class])').forEach(d => d.open = true)"
        )
        page.evaluate("document.fonts.ready")
        for fault in page.locator("mjx-merror").all_inner_texts():
            print("Maths error:", fault)
        page_slices(page, folder)
        page.add_style_tag(content=".pj-explorer figcaption { display: none }")
        for explorer in page.locator(".pj-explorer").all():
            contact_sheets(explorer, folder)
    print(*sorted(folder.glob("*.png")), sep="\n")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
