"""The scripts, with a real venv and a real pip, on a tiny project that needs no network."""

import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).resolve().parents[1] / "scripts"
posix_only = pytest.mark.skipif(os.name == "nt", reason="uses POSIX signals or links")

PYPROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
"""

BACKEND = """
import os, signal, time, zipfile
from pathlib import Path

def build_editable(folder, config_settings=None, metadata_directory=None):
    if os.environ.get("INSTALL") == "fail":
        raise RuntimeError("the registry is down")
    if os.environ.get("INSTALL") == "ctrl-c":
        os.killpg(0, signal.SIGINT)
        time.sleep(60)
    Path("handbook/site/vendor").mkdir(parents=True, exist_ok=True)
    Path("handbook/site/vendor/library.js").write_text("library")
    return wheel(folder, "tiny", "Provides-Extra: dev\\nRequires-Dist: devtool; extra == 'dev'\\n")

def wheel(folder, name, more):
    path, info = Path(folder, f"{name}-1-py3-none-any.whl"), f"{name}-1.dist-info"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\\nName: {name}\\nVersion: 1\\n{more}")
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\n")
        archive.writestr(f"{info}/RECORD", "")
        archive.writestr(f"{name}.py", "")
    return path.name
"""

PROGRAM = """
import json, os, sys
import tiny
print(json.dumps({"module": __spec__.name, "args": sys.argv[1:], "cwd": os.getcwd(), "venv": sys.prefix}))
sys.exit(int(os.environ.get("EXIT", 0)))
"""


def clone(folder):
    project = folder.resolve() / "buku saya"
    shutil.copytree(SCRIPTS, project / "scripts")
    (project / "handbook").mkdir()
    files = {"pyproject.toml": PYPROJECT, "backend.py": BACKEND}
    files |= dict.fromkeys(
        ["package.json", "package-lock.json", "hatch_build.py", "handbook/__init__.py"], ""
    )
    files |= dict.fromkeys(["handbook/__main__.py", "mkdocs.py", "pytest.py"], PROGRAM)
    for name, text in files.items():
        (project / name).write_text(text)
    make_devtool = "import backend; backend.wheel('.', 'devtool', '')"
    subprocess.run([sys.executable, "-c", make_devtool], cwd=project, check=True)
    return project


def script(project, name, *arguments, **env):
    return subprocess.run(
        [sys.executable, project / "scripts" / f"{name}.py", *arguments],
        cwd=project.parent,
        env={**os.environ, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": project.as_uri(), **env},
        capture_output=True,
        text=True,
        timeout=300,
        start_new_session=True,  # so that the stand-in for Ctrl-C does not reach pytest
    )


def installs(project, name="build"):
    done = script(project, name)
    assert done.returncode == 0, done.stderr
    return "Installing" in done.stderr


def change(path):
    path.write_text(path.read_text() + "\n")


@pytest.fixture(scope="module")
def bare_clone(tmp_path_factory):
    return clone(tmp_path_factory.mktemp("scripts"))


@pytest.fixture
def project(bare_clone):
    """One clone for all the tests, as a new venv takes seconds. Each finds it installed."""
    installs(bare_clone)
    return bare_clone


def test_only_the_tests_install_the_dev_extra(bare_clone):
    project = bare_clone
    shutil.rmtree(project / ".venv", ignore_errors=True)  # as the first test, it finds none
    assert installs(project, "serve")
    assert not installs(project, "build")
    assert not any(project.glob(".venv/**/devtool.py"))
    assert installs(project, "test")
    assert any(project.glob(".venv/**/devtool.py"))
    assert not installs(project, "test")
    assert not installs(project, "build")


@pytest.mark.parametrize(
    ("name", "module", "command"),
    [("build", "handbook.__main__", ["build"]), ("serve", "mkdocs", ["serve"]), ("test", "pytest", [])],
)
def test_arguments_and_the_exit_code_pass_through(project, name, module, command):
    done = script(project, name, "-k", "two words", "--help", EXIT="7")
    assert done.returncode == 7, done.stderr
    assert json.loads(done.stdout) == {
        "module": module,
        "args": [*command, "-k", "two words", "--help"],
        "cwd": str(project),
        "venv": str(project / ".venv"),
    }


@pytest.mark.parametrize("arguments", [["--out", "my site"], ["--out=my site"]])
def test_out_is_read_from_where_the_command_was_typed(project, arguments):
    done = script(project, "build", *arguments)
    assert json.loads(done.stdout)["args"] == ["build", "--out", str(project.parent / "my site")]


def test_an_empty_out_is_refused(project):
    done = script(project, "build", "--out", "")
    assert (done.returncode, done.stdout) == (2, "")
    assert "--out needs" in done.stderr


@pytest.mark.parametrize("name", ["pyproject.toml", "package.json"])
def test_changed_dependencies_are_installed_once(project, name):
    change(project / name)
    assert installs(project)
    assert not installs(project)


def test_removed_browser_libraries_come_back(project):
    shutil.rmtree(project / "handbook/site/vendor")
    assert installs(project)
    assert (project / "handbook/site/vendor/library.js").exists()


def test_a_failed_install_names_its_cause_and_is_tried_again(project):
    before = (project / "package.json").read_text()
    change(project / "package.json")
    done = script(project, "build", INSTALL="fail")
    assert (done.returncode, done.stdout) == (1, "")
    assert "the registry is down" in done.stderr
    (project / "package.json").write_text(before)
    assert installs(project)


@posix_only
def test_ctrl_c_ends_an_install_cleanly_and_the_next_run_mends_it(project):
    change(project / "package.json")
    # A run started in the background ignores Ctrl-C, and its children would inherit that.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        done = script(project, "build", INSTALL="ctrl-c")
    finally:
        signal.signal(signal.SIGINT, previous)
    assert (done.returncode, done.stdout) == (130, "")
    assert "Traceback" not in done.stderr
    [packages] = project.glob(".venv/lib/*/site-packages")
    half_installed = packages / "half-1.dist-info"
    half_installed.mkdir()
    assert installs(project)
    assert not half_installed.exists()


@posix_only
def test_a_venv_whose_python_is_gone_is_made_again(project):
    python = project / ".venv/bin/python"
    python.unlink()
    python.symlink_to(project / "uninstalled")
    assert installs(project)


def test_a_folder_that_is_not_a_venv_is_left_alone(tmp_path):
    project = clone(tmp_path)
    (project / ".venv").mkdir()
    (project / ".venv/notes.txt").write_text("mine")
    done = script(project, "build")
    assert done.returncode == 1
    assert "not a virtual environment" in done.stderr
    assert (project / ".venv/notes.txt").read_text() == "mine"


def test_an_old_python_is_told_which_one_is_needed():
    code = "import sys; sys.version_info = (3, 10, 0); import bootstrap"
    done = subprocess.run([sys.executable, "-c", code], cwd=SCRIPTS, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.startswith("The handbook needs Python 3.11 or newer")
