"""Every page at 360 px, with and without JavaScript, and on paper. The tests share two loads of each."""

from collections import defaultdict
from pathlib import Path

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from selectolax.lexbor import LexborHTMLParser

from tests.browser.paper import A4, CLIPPED

LAYOUT = Path(__file__).with_name("layout.js").read_text(encoding="utf-8")
FAULTS = ["unreadable", "raw", "sideways", "clipped", "mathml", "outside", "overlap", "late"]
HIDE = "hidden => document.querySelector('article').hidden = hidden"  # or each change would lay it out again
SCHEMES = {"light": "default", "dark": "slate"}

# A formula's insides are most of a page's elements. They take their colour from the first of them.
# And a row, an item or a step whose markup is that of an earlier one shows nothing new.
AXE = """async () => {
  for (const rest of document.querySelectorAll(".katex-html > :not(:first-child), math > *")) rest.remove();
  const seen = new Set();
  for (const block of document.querySelectorAll("article :is(tr, li, .step, .entry, .formula-row)")) {
    if (!block.isConnected) continue;
    const inside = [block.parentElement, block, ...block.querySelectorAll(":not(.katex *, svg *)")];
    const kinds = inside.map((e) => [e.tagName, e.classList, e.getAttributeNames()].join());
    const markup = [...new Set(kinds)].join();
    if (seen.has(markup)) block.remove();
    seen.add(markup);
  }
  const { violations } = await axe.run({ resultTypes: ["violations"], preload: false });
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes: [first] }) => `${id}: ${first.html.slice(0, 160)} ${first.failureSummary}`);
}"""


def violations(page):
    page.evaluate(AXE_SCRIPT)
    return page.evaluate(AXE)


def visit(page, address):
    """Opens a page, and every fold on it."""
    page.goto(address or ".")
    page.evaluate("""() => {
      for (const fold of document.querySelectorAll("article details")) fold.open = true;
      document.body.offsetHeight;
    }""")
    while page.evaluate("document.fonts.status") != "loaded":  # no promise settles with JavaScript off
        page.wait_for_timeout(10)


def clipped_on_paper(page):
    phone = page.viewport_size
    page.evaluate(HIDE, True)
    page.emulate_media(media="print")
    page.set_viewport_size(A4)
    page.evaluate(HIDE, False)
    clipped = page.evaluate(CLIPPED)
    page.evaluate(HIDE, True)
    page.emulate_media(media="screen")
    page.set_viewport_size(phone)
    return clipped


def survey(page, addresses, site_url, *, on_paper):
    found = defaultdict(list)
    for address in addresses:
        visit(page, address)
        lang, twin = (
            ("en", address.removeprefix("en/")) if address.startswith("en/") else ("id", f"en/{address}")
        )
        told = page.evaluate(
            "[document.documentElement.lang, document.querySelector('.language-switch').href]"
        )
        faults = page.evaluate(LAYOUT) | {"problems": page.problems}
        faults["language"] = [] if told == [lang, site_url + twin] else [told]
        if on_paper:
            faults["paper"] = clipped_on_paper(page)
        for kind, messages in faults.items():
            found[kind] += [f"/{address}: {message}" for message in messages]
        page.problems.clear()
    page.context.close()
    return found


@pytest.fixture(scope="module", params=[True, False], ids=["with JavaScript", "without"])
def found(request, open_page, addresses, site_url):
    page = open_page(painted=False, java_script_enabled=request.param)
    return survey(page, addresses, site_url, on_paper=request.param)


def of_every_kind(site, addresses):
    """A few small pages that between them hold every element and class of the site."""
    kinds, sizes = {}, {}
    for address in addresses:
        tree = LexborHTMLParser((site / address / "index.html").read_text(encoding="utf-8"))
        sizes[address] = len(tree.css("*"))
        for inside in reversed(tree.css(".katex > *, svg > *")):
            inside.decompose()
        nodes = tree.css("body *")
        kinds[address] = {(n.tag, name) for n in nodes for name in (n.attributes.get("class") or "-").split()}
    wanted = set().union(*kinds.values())
    while wanted:
        yield (best := max(addresses, key=lambda address: len(kinds[address] & wanted) / sizes[address]))
        wanted -= kinds[best]


def assert_none(messages):
    if messages:
        pytest.fail(f"{len(messages)} found:\n" + "\n".join(messages[:60]), pytrace=False)


@pytest.mark.parametrize("kind", [*FAULTS, "problems", "language", "paper"])
def test_no_page_has_a_fault(found, kind):
    assert_none(found[kind])


@pytest.mark.parametrize(("theme", "lang"), [("light", "id"), ("dark", "en")])
def test_axe_finds_nothing_serious(open_page, site, addresses, theme, lang):
    """The languages share their structure, so one is read in each theme."""
    page, found = open_page(painted=False, color_scheme=theme), []
    for address in of_every_kind(site, [a for a in addresses if a.startswith("en/") == (lang == "en")]):
        visit(page, address)
        assert page.evaluate("document.body.dataset.mdColorScheme") == SCHEMES[theme]
        found += [f"/{address}: {message}" for message in violations(page)]
    page.context.close()
    assert_none(found)


@pytest.mark.parametrize("theme", SCHEMES)
def test_axe_finds_nothing_serious_after_an_edit_or_in_a_search(open_page, theme):
    page = open_page(color_scheme=theme, reduced_motion="reduce")
    visit(page, "en/xray/tube-holder/?tube_mass=350")
    page.locator(".live-bar").wait_for()
    assert_none(violations(page))
    page.locator(".md-header__button[for=__search]").click()
    page.locator(".md-search__input").fill("bending")
    page.locator(".md-search-result__link").first.wait_for()
    assert_none(violations(page))
    page.context.close()


@pytest.mark.parametrize(
    ("kind", "selector", "damage"),
    [
        ("unreadable", "article", "e.hidden = true"),
        ("raw", "article p", r"e.append('\\frac{a}{b}')"),
        ("raw", "article p", "e.append('{{ v(1) }}')"),
        ("sideways", "article p", "e.style.width = '400px'"),
        ("clipped", ".working", "e.style = 'width: 30px; overflow: hidden'"),
        ("mathml", ".katex-mathml", "e.remove()"),
        ("outside", "figure text", "e.setAttribute('x', 400)"),
        ("overlap", "figure text", "e.after(e.cloneNode(true))"),
    ],
)
def test_each_fault_is_caught(unpainted, kind, selector, damage):
    visit(unpainted, "xray/base/")
    unpainted.eval_on_selector(selector, f"e => {{ {damage} }}")
    assert unpainted.evaluate(LAYOUT)[kind]


@pytest.mark.parametrize("damage", ["e.style.marginTop = '1200px'", "e.remove()"])
def test_an_answer_beyond_the_first_two_screens_is_caught(unpainted, damage):
    visit(unpainted, "topics/deflection/")
    unpainted.eval_on_selector(".answers", f"e => {{ {damage} }}")
    assert unpainted.evaluate(LAYOUT)["late"]


def test_a_faint_formula_and_a_console_error_are_caught(unpainted):
    visit(unpainted, "xray/base/")
    unpainted.add_style_tag(content=".katex { color: #ddd }")
    assert any(message.startswith("color-contrast") for message in violations(unpainted))
    with unpainted.expect_console_message():
        unpainted.evaluate("console.error('broken')")
    assert "broken" in unpainted.problems.pop()


def test_what_paper_would_cut_off_is_caught(unpainted):
    visit(unpainted, "xray/base/")
    unpainted.add_style_tag(content="@media print { article p { width: 700px } }")
    assert clipped_on_paper(unpainted)
