"""Where the system keeps its Chromium, for the benchmark and the tests."""

import os
import shutil
from pathlib import Path

_PROGRAMS = (
    "chromium-headless-shell",  # the same engine, without the cost of a browser's window
    *("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"),
)
_WINDOWS = (
    "Chromium/Application/chrome.exe",
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
)
_MACOS = ("Chromium", "Google Chrome", "Microsoft Edge")


def find_chromium() -> str:
    if named := os.environ.get("HANDBOOK_CHROMIUM"):
        if program := shutil.which(named):
            return program
        raise LookupError(f"HANDBOOK_CHROMIUM: {named} is not a program")
    windows = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")))
    macos = (Path("/Applications"), Path.home() / "Applications")
    places = [
        *_PROGRAMS,
        *(f"{folder}/{program}" for folder in windows for program in _WINDOWS),
        *(f"{folder}/{name}.app/Contents/MacOS/{name}" for folder in macos for name in _MACOS),
    ]
    if program := next(filter(None, map(shutil.which, places)), None):
        return program
    raise LookupError("Chromium was not found: install it, or name it in HANDBOOK_CHROMIUM")
