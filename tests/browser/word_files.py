"""Downloads a page's Word file, and reads it back with programs that share no code with the handbook."""

import re
import unicodedata
import zipfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from xml.etree import ElementTree

import pypandoc
from openxml_audit import OpenXmlValidator

MATHML = "{http://www.w3.org/1998/Math/MathML}"
_PANDOC = ["+RTS", "-A128m", "-RTS", "--mathml"]  # with room to work, it spends less time collecting garbage
_SAME = str.maketrans({"⋅": "·", "∣": "|", "∘": "°", "−": "-", "ϵ": "ε", "ϕ": "φ"})
_LINES = """() => [...document.querySelectorAll(
    "[data-step] > [data-part=working], [data-equation]:not([hidden] *, [data-report-skip] *)")]
  .map((line) => ({
    step: line.parentElement.dataset.step ?? "",
    tex: [...line.querySelectorAll("annotation")].map((tex) => tex.textContent).join(" "),
  }))"""


def _spelt(element):
    """Every glyph, and the edges of each fraction, root and script."""
    name, parts = element.tag.removeprefix(MATHML), [_spelt(child) for child in element]
    if name == "annotation":
        return ""
    if name == "msup" and parts[1] == "°":
        return "".join(parts)
    if name in ("msub", "msup", "msubsup"):
        marks = {"msub": "_", "msup": "^", "msubsup": "_^"}[name]
        return parts[0] + "".join(f"{mark}«{part}»" for mark, part in zip(marks, parts[1:], strict=True))
    if name in ("mfrac", "mroot", "msqrt"):
        inside = "".join(parts) if name == "msqrt" else "»«".join(parts)
        return f"{name[1:]}«{inside}»"
    text = "".join(parts) or unicodedata.normalize("NFKC", element.text or "")
    return re.sub(r"[\s\u200b\u2061]", "", text).translate(_SAME)


def _displayed(html):
    found = re.findall(r'<math display="block".*?</math>', html, re.DOTALL)
    spellings = (_spelt(ElementTree.fromstring(formula)).replace("'", "′") for formula in found)
    return [re.sub(r"(_«[^«»]*»)?\^«(′+)»", r"\2\1", spelling) for spelling in spellings]


def spelt(formulas):
    """TeX as pandoc reads it, in the form of `WordFile.equations`."""
    plain = (re.sub(r"\\(displaystyle|allowbreak)\b", "", tex).strip() for tex in formulas)
    source = "\n\n".join(f"$${tex}$$" for tex in plain)
    found = _displayed(pypandoc.convert_text(source, "html", "markdown", _PANDOC, verify_format=False))
    assert len(found) == len(formulas), "pandoc could not read a page's TeX"
    return found


def figures_of(equation):
    """What stays the same when a phone's ÷ and fractional power become a bar and a root sign."""
    return re.sub(r"frac|root|sqrt|1/2|1/|[«»()÷^]", "", equation).replace("2", "")


def lines_on(page):
    """Each line of working that a page sets out, as its step's name and its TeX."""
    return page.evaluate(_LINES)


@dataclass
class WordFile:
    path: Path

    def part(self, name):
        with zipfile.ZipFile(self.path) as archive:
            return archive.read(name)

    @property
    def pictures(self):
        with zipfile.ZipFile(self.path) as archive:
            return [archive.read(name) for name in archive.namelist() if name.endswith(".png")]

    @cached_property
    def html(self):
        options = [*_PANDOC, "--wrap=none"]
        return pypandoc.convert_file(self.path, "html", "docx+styles", options, verify_format=False)

    @cached_property
    def text(self):
        plain = re.sub(r"<annotation.*?</annotation>|<[^>]+>", "", self.html, flags=re.DOTALL)
        return " ".join(plain.split())

    @cached_property
    def equations(self):
        """Each with the lines that carry it on."""
        found = []
        for style, body in re.findall(r'custom-style="(Equation[^"]*)">(.*?)</div>', self.html, re.DOTALL):
            [line] = _displayed(body)
            found.append(line if style == "Equation" else found.pop() + line)
        return found

    @property
    def schema_errors(self):
        """The validator also asks for a theme and a table of fonts, which the standard leaves optional."""
        errors = [error.description for error in OpenXmlValidator().validate(self.path).errors]
        return [
            error for error in errors if not re.search(r"relationships/(theme|fontTable)' is missing", error)
        ]

    def changed(self, old, new, path):
        """A copy with the first `old` of its text replaced."""
        with zipfile.ZipFile(self.path) as source, zipfile.ZipFile(path, "w") as target:
            for name in source.namelist():
                data = source.read(name)
                if name == "word/document.xml":
                    assert old.encode() in data
                    data = data.replace(old.encode(), new.encode(), 1)
                target.writestr(name, data)
        return WordFile(path)


def download(page, folder):
    with page.expect_download() as started:
        page.locator("[data-word] button").first.click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return WordFile(path)
