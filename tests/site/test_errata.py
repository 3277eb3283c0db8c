import csv
import io
import json
import re

import pytest
from selectolax.lexbor import LexborHTMLParser

from handbook import chapters
from handbook.calc import Finding, Part, Sheet
from handbook.calc.audit import Audit
from handbook.site.render import step_files
from handbook.site.render.impact import Tier, ranked

PREFIXES = {"id": "", "en": "en"}


def invented_chapter():
    """One finding for each tier, declared in the wrong order."""
    note = Finding("note", "model", remark=True)
    slip, small, large, up, down, fatal = (
        Finding(name, "arithmetic") for name in ("slip", "small", "large", "up", "down", "fatal")
    )
    part = Part("bar")
    load, limit = part.given("load", "F", 10, "N"), part.given("limit", "F_a", 100, "N")
    part.step("unchecked", 2 * load, "A", printed="2000 N", paper=(slip.prints(), note))
    for name, value, printed in (
        ("small", small.either(2, 3) * load, "30 N"),
        ("large", large.either(2, 9) * load, "90 N"),
        ("offset", up.either(1, 100) * down.either(2, 0.04) * load, "40 N"),
        ("fatal", fatal.either(11, 9) * load, "90 N"),
    ):
        part.check(name, part.step(name, value, "B", printed=printed) <= limit, paper="pass")
    return Sheet("invented", [part])


def test_findings_are_ordered_by_what_they_do_to_the_verdicts():
    order = [(impact.finding.id, impact.tier) for impact in ranked([Audit(invented_chapter())])]
    assert order == [
        ("fatal", Tier.VERDICT),
        ("up", Tier.HIDDEN),  # left in alone: from 20% to 2000%
        ("down", Tier.HIDDEN),  # mended alone: from 40% to 2000%
        ("large", Tier.UTILISATION),
        ("small", Tier.UTILISATION),
        ("slip", Tier.NUMBER),
        ("note", Tier.REMARK),
    ]


def test_a_remark_that_an_added_check_fails_on_outranks_a_change_of_margin():
    order = [impact.finding.id for impact in ranked(Audit(chapters.load(name)) for name in chapters.names())]
    expected = ["lowest_angle", "diameter_slip", "cylinder_fit", "arm_mass", "hose_load", "side_load"]
    expected += ["bracket_slip", "reversed_reaction", "copied_rail", "contact_area"]
    assert [name for name in order if name in expected] == expected


@pytest.mark.parametrize("name", chapters.names())
def test_every_verdict_that_changes_has_its_cause_in_the_first_tier(name):
    sheet = chapters.load(name)
    changed = {
        check.id
        for check in sheet.checks.values()
        if check.paper_verdict not in (None, sheet.corrected.outcome(check).verdict)
    }
    assert {i.check.id for i in ranked([Audit(sheet)]) if i.tier is Tier.VERDICT} == changed


@pytest.mark.parametrize("lang", PREFIXES)
def test_every_finding_has_a_stable_link(site, lang):
    html = (site / PREFIXES[lang] / "errata" / "index.html").read_text(encoding="utf-8")
    anchors = re.findall(r'class="entry erratum"[^>]* id="([^"]+)"', html)
    assert sorted(anchors) == sorted(f"{n}-{f}" for n in chapters.names() for f in chapters.load(n).findings)
    assert all(f'href="#{anchor}"' in html for anchor in anchors)
    assert anchors.index("conveyor-lowest_angle") < anchors.index("robot-hose_load")
    assert anchors.index("robot-hose_load") < anchors.index("xray-bracket_slip")


def test_a_corrected_line_with_no_result_says_what_it_lacks(site):
    sides = LexborHTMLParser((site / "en/errata/index.html").read_bytes()).css(".side.now")
    unknown = ["?" in side.css_first('[data-part="result"]').text() for side in sides]
    assert any(unknown) and ["is not given" in side.text() for side in sides] == unknown


def read_csv(data, delimiter):
    assert data.startswith(b"\xef\xbb\xbf")
    _, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=delimiter)
    return [dict(zip(step_files.COLUMNS, row, strict=True)) for row in rows]


@pytest.mark.parametrize(("lang", "delimiter", "point"), [("id", ";", ","), ("en", ",", ".")])
def test_the_csv_holds_every_step_in_the_languages_notation(site, lang, delimiter, point):
    rows = read_csv((site / PREFIXES[lang] / "downloads" / "steps.csv").read_bytes(), delimiter)
    sheets = {name: chapters.load(name) for name in chapters.names()}
    assert [row["step_id"] for row in rows] == [f"{n}:{step}" for n in sheets for step in sheets[n].steps]
    for row in rows:
        name, step = row["step_id"].split(":")
        for column in ("printed", "replayed", "corrected"):
            assert re.fullmatch(rf"(-?\d+([{point}]\d+)?(E[-+]\d+)?)?", text := row.pop(column))
        assert (float(text.replace(",", ".")) if text else None) == pytest.approx(
            sheets[name].corrected[step]
        )
        assert not [cell for cell in row.values() if re.search(r"^[-+=@\d]|[<>\\`]|\$|@link", cell)]
    written = {row["step_id"]: row["as_printed"] for row in rows}
    assert written["xray:column.bending_stress"] == "“22,60 N/mm²”"


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2", "@SUM(A1)", " =1", "3/4", "1.2", "0,50", "(5)"])
def test_text_that_a_spreadsheet_would_interpret_is_quoted(text):
    step = dict.fromkeys(("printed_value", "replayed", "printed_unit")) | {
        "id": "bar.force",
        "part": 'a "bar"; long, thin',
        "label": text,
        "printed": text,
        "section": "3.5",
        "corrected": -5.2e-8,
        "unit": "N*m",
        "status_label": "sesuai",
        "findings": [],
    }
    chapter = {"chapter": "bar", "name": "Bar", "steps": [step], "findings": []}
    (row,) = read_csv(step_files.as_csv(step_files.COLUMNS, [chapter], "id"), ";")
    assert row["quantity"] == row["as_printed"] == f"“{text}”"
    assert (row["part"], row["section"], row["corrected"]) == (step["part"], "§3.5", "-5,2E-08")


@pytest.mark.parametrize("lang", PREFIXES)
def test_the_json_extends_the_audit_of_the_command_line(site, lang):
    data = json.loads((site / PREFIXES[lang] / "downloads" / "steps.json").read_bytes())
    assert data["language"] == lang
    assert [chapter["chapter"] for chapter in data["chapters"]] == chapters.names()
    for chapter in data["chapters"]:
        audit = Audit(chapters.load(chapter["chapter"])).as_json()
        assert chapter["checks"] == audit["checks"]
        for ours, theirs in zip(chapter["steps"], audit["steps"], strict=True):
            assert ours.items() > theirs.items()
            assert set(ours["findings"]) <= {finding["id"] for finding in chapter["findings"]}
