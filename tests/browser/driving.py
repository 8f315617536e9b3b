"""What a reader does to a page, a lab or an exercise, on the site or in JupyterLab."""

import re

from flexura_widgets._lab import find as find_lab
from playwright.sync_api import expect

from flexura.course import Choice
from flexura.course import find as find_problem

# Only ever used up by a failure, so it can allow for a very busy machine.
PATIENCE = 120_000
PHONE = {"width": 375, "height": 740}


def visit(page, url):
    """Open a page and wait for its first paint."""
    page.goto(url, wait_until="domcontentloaded")
    page.wait_for_selector("html[data-flexura=ready]", state="attached")


def wait_until_live(root):
    expect(root).to_have_attribute("data-state", re.compile("live|failed"))
    assert root.get_attribute("data-state") == "live", root.locator(".fx-status").inner_text()


def settle(root):
    """Wait until every change has been answered and drawn."""
    expect(root.locator("[data-busy]")).to_have_count(0)


def readings(root):
    return root.locator(".fx-readings dd").all_text_contents()


def drawn(root):
    """What plotly has put on the screen, without the ids that it makes up."""
    return root.locator(".fx-figures").evaluate(
        """figures => [...figures.querySelectorAll("path, text")]
            .map(part => (part.getAttribute("d") ?? part.textContent)
                + part.getAttribute("transform") + part.style.fill + part.style.stroke)"""
    )


def _slide(element, control):
    key, value = ("End", control["max"])
    if control["value"] == value:
        key, value = ("Home", control["min"])
    element.locator("input").press(key)
    return float(element.locator("input").input_value())


def _choose(element, control):
    value = next(o["value"] for o in control["options"] if o["value"] != control["value"])
    if element.locator("select").count():
        element.locator("select").select_option(value)
    else:
        element.locator(f"input[value='{value}']").check()
    return value


def _toggle(element, control):
    element.locator("input").press("Space")
    return not control["value"]


def _edit_rows(element, control):
    """Add a row, change its kind, move its first slider, and remove the row before it."""
    element.locator(".fx-add").press("Enter")
    kind, added = control["kinds"][1], element.locator(".fx-row").last
    expect(added.locator("select")).to_be_focused()
    added.locator("select").select_option(kind["value"])
    added.locator("input").first.press("End")
    sliders = zip(kind["sliders"], added.locator("input").all(), strict=True)
    row = {"kind": kind["value"]} | {s["name"]: float(box.input_value()) for s, box in sliders}
    element.locator(".fx-row").nth(len(control["value"]) - 1).locator("button").press("Enter")
    return [*control["value"][:-1], row]


def _type(element, control):
    element.locator("input").fill(str(control["value"] + 2.5))
    element.locator("input").press("Enter")
    return control["value"] + 2.5


def _pick_outline(element, control):
    element.locator("select").first.select_option(index=len(control["shapes"]) - 1)
    return control["shapes"][-1]["value"]


# Each kind of control: move it from its opening value, and return the new one.
MOVES = {
    "slider": _slide,
    "choice": _choose,
    "toggle": _toggle,
    "rows": _edit_rows,
    "number": _type,
    "outline": _pick_outline,
}


def move(root, control):
    return MOVES[control["kind"]](root.locator(f"[data-control='{control['name']}']"), control)


def assert_shows(root, reply):
    """The lab in the browser shows `reply`, which this Python has worked out for itself."""
    settle(root)
    assert root.locator(".fx-message").text_content() == reply.get("message", "")
    if "message" not in reply:
        assert readings(root) == [reading["value"] for reading in reply["readings"]]
        panels = root.locator(".fx-panel").all()
        labels = [panel.get_attribute("aria-label") for panel in panels]
        assert labels == [figure["alt"] for figure in reply["figures"]]


def drive_lab(root, name):
    """Move every control in turn, then reset."""
    lab = find_lab(name)
    expect(root.locator(".fx-panel .main-svg").first).to_be_visible()
    opening = before = drawn(root)
    values, redrawn = {}, False
    for control in lab.spec()["controls"]:
        values[control["name"]] = move(root, control)
        reply = lab.respond(values)
        assert_shows(root, reply)
        after = drawn(root)
        if "message" in reply:
            assert after == before, "an impossible input must keep the last figure"
        redrawn, before = redrawn or after != opening or "message" in reply, after
    assert redrawn, f"no control of {name} changed its figures"
    root.locator(".fx-reset").click()
    assert_shows(root, lab.respond({}))


def _answer(root, question, right):
    if isinstance(question, Choice):
        place = next(i for i, option in enumerate(question.options) if option.right == right)
        root.locator("input[type=radio]").nth(place).check()
    else:
        root.locator("input[type=text]").fill(str(question.key) if right else "-9.87e33")
    root.locator("button[type=submit]").click()
    settle(root)
    return root.locator(".fx-feedback").get_attribute("data-verdict")


def drive_exercise(root, name, inspect=lambda: None):
    """Answer wrongly and rightly, open the hint and solution, and ask for new numbers."""
    question = find_problem(name).variant().question
    assert _answer(root, question, right=False) == "wrong", name
    assert _answer(root, question, right=True) == "right", name
    for fold in ("hint", "solution"):
        root.locator(f"[data-action={fold}]").click()
        expect(root.locator(f".fx-{fold}")).to_be_visible()
    inspect()
    if root.locator("[data-action=new]").count():
        before = root.locator(".fx-question, form").all_inner_texts()
        sketch = root.locator(".fx-drawing").inner_html()
        root.locator("[data-action=new]").click()
        settle(root)
        after = root.locator(".fx-question, form").all_inner_texts()
        assert after != before or root.locator(".fx-drawing").inner_html() != sketch, name
        assert root.locator(".fx-feedback").text_content() == "", name
