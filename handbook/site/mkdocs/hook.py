"""The events that mkdocs.yml hooks in.

Both languages are built in one pass, Indonesian at the root and English under en/. `mkdocs serve` loads this
file once, so it imports the rest of the package late, and afresh whenever a source file has changed.
"""

from __future__ import annotations

import logging
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from html import unescape
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import click
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page as MkDocsPage

if TYPE_CHECKING:
    from handbook.site.mkdocs.layout import Layout
    from handbook.site.mkdocs.serve import Draft
    from handbook.text.project import Project

_HERE = Path(__file__).resolve().parent
_BAD_FORMULA = re.compile(r'<code class="katex-error">(.*?)</code>', re.DOTALL)
_log = logging.getLogger("mkdocs.handbook")


@dataclass
class _State:
    serving: bool = False
    code: dict[Path, bytes] = field(default_factory=dict)
    layout: Layout | None = None  # under `mkdocs serve`, the last that could be made
    draft: Draft | None = None  # under `mkdocs serve`
    laying_out: bool = False  # MkDocs is building the draft's blank pages
    new_draft: Any = None
    forget_changed: Any = None

    @property
    def sound(self) -> Layout | None:
        """The layout, unless the page in hand is a stand-in or an error message."""
        return None if self.laying_out or (self.draft and self.draft.error) else self.layout


_state = _State()


@contextmanager
def _reported() -> Iterator[None]:
    from handbook.text.blame import describe

    try:
        yield
    except Exception as error:
        if _state.serving:  # the draft words it
            raise
        raise PluginError(describe(error)) from error


def on_startup(command: str, dirty: bool) -> None:
    if str(_HERE.parents[2]) not in sys.path:  # the package beside this file, not another copy of it
        sys.path.insert(0, str(_HERE.parents[2]))
    # Under --no-livereload MkDocs never hands over its server, so the whole site is built first.
    options = context.params if (context := click.get_current_context(silent=True)) else {}
    _state.serving = command == "serve" and options.get("livereload", True)
    if _state.serving:
        # Bytecode would set off the watcher, and is trusted by a file's size and its time to the second.
        sys.dont_write_bytecode = True
        # Imported once, so that they still work while an edit has the rest of the package broken.
        from handbook.site.mkdocs.reloading import forget_changed
        from handbook.site.mkdocs.serve import Draft

        _state.new_draft, _state.forget_changed = Draft, forget_changed


def on_config(config: MkDocsConfig) -> None:
    from handbook.text.project import Project

    root = Path(config.config_file_path).resolve().parent
    project = Project(root, config.extra.get("work", root / "build"))
    config.theme.dirs.insert(0, str(_HERE / "theme"))
    if _state.serving:
        _open_draft(project, config)
    else:
        with _reported():
            layout = _lay_out(project, config)
            layout.rendering.start_notebooks(layout.pages.values())  # they run beside the rest of the build
            _log.info("Working out and drawing %d pages", len(layout.pages))
            layout.rendering.finish()
    config.nav = _state.layout.menus if _state.layout else None


def _lay_out(project: Project, config: MkDocsConfig) -> Layout:
    from handbook.site.mkdocs.katex import InProcessKatex
    from handbook.site.mkdocs.layout import Layout
    from handbook.site.mkdocs.quick_theme import quicken
    from handbook.site.rendering import Rendering

    homes = _state.layout.rendering.homes if _state.serving and _state.layout else None
    _state.layout = Layout(Rendering(project, homes))
    config.markdown_extensions.append(InProcessKatex())
    quicken(config.theme, _state.layout.rendering.library.cache)
    return _state.layout


def _open_draft(project: Project, config: MkDocsConfig) -> None:
    """Raising would leave the browser hanging, so an error is kept for the pages to show."""
    failure = None
    try:
        _state.code = _state.forget_changed(_state.code)
        _lay_out(project, config)
    except Exception as error:
        failure = error
    _state.draft, _state.laying_out = _state.new_draft(_state.layout, config), True
    if failure:
        _state.draft.fail(failure)


def on_serve(server: Any, config: MkDocsConfig, builder: Any) -> None:
    from handbook.site.mkdocs.preview import Preview

    if _state.serving:
        server.observer._timeout = 0.2  # MkDocs looks for saved files only twice a second
        Preview(server, lambda: cast("Draft", _state.draft))


def on_files(files: Files, config: MkDocsConfig) -> Files:
    if _state.layout:
        return _state.layout.files(files, config)
    themed = [file for file in files if file.src_dir != config.docs_dir]
    return Files([*themed, File.generated(config, "index.md", content="")])


def on_nav(nav: Navigation, config: MkDocsConfig, files: Files) -> None:
    if _state.draft:
        _state.draft.nav = nav
    if _state.layout:
        _state.layout.divide(nav)


def on_pre_page(page: MkDocsPage, config: MkDocsConfig, files: Files) -> None:
    vars(page).pop("render", None)
    if _state.laying_out:
        page.content, vars(page)["render"] = "", lambda config, files: None
    elif layout := _state.sound:
        from handbook.site.mkdocs.conversions import convert_once

        convert_once(page, layout.rendering.library.cache)


def on_page_markdown(markdown: str, page: MkDocsPage, config: MkDocsConfig, files: Files) -> str:
    if _state.laying_out:
        page.meta["template"] = "pending.html"
    return _state.draft.markdown(page.file.src_uri) if _state.draft else markdown


def on_page_content(html: str, page: MkDocsPage, config: MkDocsConfig, files: Files) -> str:
    if not (layout := _state.sound):
        return html
    from handbook.site.outputs.inline import inline_drawings

    ours = layout.pages[page.file.src_uri]
    for complaint in _BAD_FORMULA.findall(html):
        _log.warning("%s: %s", ours.source, unescape(complaint))  # which fails a strict build
    return inline_drawings(html, ours)


def on_env(env: Any, config: MkDocsConfig, files: Files) -> None:
    if _state.layout:
        _state.layout.speak(config, "id")  # for the page of a missing address
    if _state.draft:
        _state.draft.env, _state.draft.files = env, files


def on_template_context(context: dict[str, Any], template_name: str, config: MkDocsConfig) -> None:
    if _state.layout:
        context["nav"] = _state.layout.navigations["id"]


def on_page_context(context: dict[str, Any], page: MkDocsPage, config: MkDocsConfig, nav: Navigation) -> None:
    if _state.layout and not _state.laying_out:
        with _reported():
            _state.layout.frame(context, page, config)
            if _state.sound:
                _state.sound.fill(context, page)


def on_build_error(error: Exception) -> None:
    if _state.layout:
        _state.layout.rendering.notebooks.stop()


def on_post_build(config: MkDocsConfig) -> None:
    if _state.laying_out:
        _state.laying_out = False
    elif layout := _state.layout:
        from handbook.site.outputs.downloads import write_all

        with _reported():
            layout.finish(Path(config.site_dir))
            write_all(Path(config.site_dir), config.site_url or "", layout.by_address())
        layout.rendering.library.cache.prune()
