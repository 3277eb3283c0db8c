"""What a search engine, or a shared link, says of a page."""

import re
from textwrap import shorten

from handbook.site.render.page import Page
from handbook.site.render.plain import plain
from handbook.text.words import translation

LONGEST = 160  # characters; search engines cut the rest
_PROSE = re.compile(r"(?:\A|\n\n)\n*(\w.{40,}?)(?=\n\n|\Z)", re.DOTALL)


def summary(page: Page, overview: Page | None) -> str:
    """Its `description`. Failing that, its title with the question that it `asks`, or its opening.

    `overview` is the index of its folder. Chapters have pages of the same title, so those name their chapter.
    """
    if "description" in page.meta:
        return plain(translation(page.meta["description"], page.lang, f"{page.source}: description"))
    pieces = [page.title.rstrip(".?") + "."]
    if overview and overview is not page and page.path.parts[0] in page.library.chapters:
        pieces.append(overview.section_title + ".")
    if "asks" in page.meta:
        pieces.append(translation(page.meta["asks"], page.lang, f"{page.source}: asks"))
    if opening := _PROSE.search(page.markdown):
        pieces.append(opening[1])
    return shorten(plain(" ".join(pieces)), LONGEST, placeholder="…")
