"""One strict build of the site for the whole run, served as GitHub Pages would serve it.

While working on a test, set HANDBOOK_SKIP_BUILD=1 to use the last run's build again.
"""

import compileall
import gc
import os
import subprocess
import sys
import threading
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from filelock import FileLock

ROOT = Path(__file__).parents[1]
SUB_PATH = "/some/project/"

collect_ignore = ["small"]
gc.set_threshold(20_000)


# Files go to the workers in this order, then the rest. So one builds the site while another has tests that
# need none, and no long file is left for the end.
_FIRST = (
    *("test_every_page", "test_install", "test_serve", "test_scripts", "test_caches", "test_authoring"),
    *("test_live_pages", "test_word", "test_sweeps", "test_pdf"),
)


def pytest_configure(config):
    """Under PYTHONDONTWRITEBYTECODE, each process that the tests start would compile the package again."""
    if sys.dont_write_bytecode and not hasattr(config, "workerinput"):
        compileall.compile_dir(ROOT / "handbook", quiet=2)


def pytest_collection_modifyitems(items):
    places = {name: place for place, name in enumerate(_FIRST)}
    items.sort(key=lambda item: places.get(item.path.stem, len(places)))


def pytest_collection_finish():
    gc.freeze()  # the outside solvers are large, and each collection would walk through them again


@pytest.fixture(scope="session")
def site(testrun_uid):
    """The folder of the built site. The first worker that needs it builds it, and the others wait."""
    out = ROOT / "build" / "tested-site"
    if os.environ.get("HANDBOOK_SKIP_BUILD") and out.exists():
        return out
    out.parent.mkdir(exist_ok=True)
    record = out.with_suffix(".log")  # the run's name, then what went wrong, if anything
    with FileLock(out.with_suffix(".lock")):
        if not (record.exists() and record.read_text("utf-8").startswith(testrun_uid)):
            build = subprocess.run(
                [sys.executable, "-m", "handbook", "build", "--out", str(out)],
                cwd=ROOT,
                env=os.environ | {"SITE_URL": f"http://127.0.0.1{SUB_PATH}"},
                capture_output=True,
                encoding="utf-8",
            )
            failure = f"exit status {build.returncode}\n{build.stderr}" if build.returncode else ""
            record.write_text(testrun_uid + failure, "utf-8")
        if failure := record.read_text("utf-8").removeprefix(testrun_uid):
            pytest.fail(f"The site does not build: {failure[-4000:]}", pytrace=False)
    return out


@pytest.fixture(scope="session")
def rendered(site):
    """The folder of the plain Markdown that the site was made from."""
    return ROOT / "build" / "pages"


@pytest.fixture(scope="session")
def addresses(site):
    """Every page, relative to the site's root: "", "xray/column/", "en/xray/column/" and so on."""
    names = (path.relative_to(site).as_posix() for path in site.rglob("index.html"))
    return sorted(name.removesuffix("index.html") for name in names)


class _Pages(SimpleHTTPRequestHandler):
    # Windows takes these from the registry, where they are often wrong.
    extensions_map = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}  # noqa: RUF012

    def translate_path(self, path):
        inside = path.startswith(SUB_PATH)
        return super().translate_path("/" + path.removeprefix(SUB_PATH) if inside else "/outside-the-site")

    def send_error(self, code, message=None, explain=None):
        body = Path(self.directory, "404.html").read_bytes()
        self.send_response(code)
        self.send_header("Content-Type", "text/html")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def handle(self):
        with suppress(ConnectionError):  # the browser left the page
            super().handle()

    def end_headers(self):
        self.send_header("Cache-Control", "max-age=600")
        super().end_headers()

    def log_message(self, *args):
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64


@pytest.fixture(scope="session")
def site_url(site):
    """The address of the site's root, on the loopback interface and under a sub-path."""
    with _Server(("127.0.0.1", 0), partial(_Pages, directory=str(site))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        server.shutdown()
