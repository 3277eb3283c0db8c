"""Spares each build and each save from listing the theme's icons and compiling its templates again."""

import os
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from jinja2 import BytecodeCache, Environment, FileSystemLoader
from jinja2.bccache import Bucket
from mkdocs.theme import Theme

from handbook.site.cache import Cache

# Jinja itself checks that an entry is of this Python, and of the template as it now is.
_COMPILER = version("jinja2") + version("mkdocs")


class _Loader(FileSystemLoader):
    def list_templates(self) -> list[str]:
        """Without hidden folders. MkDocs publishes nothing from them, and one holds some 14 000 icons."""
        return sorted({name for folder in self.searchpath for name in _visible(folder)})


def _visible(root: str) -> Iterator[str]:
    for parent, folders, names in os.walk(root):
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield from (Path(parent, name).relative_to(root).as_posix() for name in names)


class _Compiled(BytecodeCache):
    def __init__(self, store: Cache) -> None:
        self._store = store

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        return name  # so that a project that moves keeps its entries

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._store.get("theme", bucket.key, _COMPILER) or b"")

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._store.put("theme", bucket.key, _COMPILER, bucket.bytecode_to_string())


def quicken(theme: Theme, store: Cache) -> None:
    usual = theme.get_env

    def get_env() -> Environment:
        env = usual()
        env.loader, env.bytecode_cache = _Loader(theme.dirs), _Compiled(store)
        return env

    theme.get_env = get_env  # type: ignore[method-assign]
