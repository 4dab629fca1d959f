"""The practice pages, in a real browser."""

import json
import random
import shutil

import pytest
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

import exgen
from classroom import piston_mm, snapshot
from exgen.exports.html.pages import marking
from exgen.grading import judge
from exgen.model.key import KeyAnswer, Mistake
from tooling import DATA


@pytest.fixture(scope="module")
def site(built):
    return exgen.export("html", built.folder).path.parent


@pytest.fixture
def page(browser, site):
    """The first exercise, reached from the index. Afterwards: no console error, and no request outside."""
    browser.get((site / "index.html").as_uri())
    browser.find_element(By.PARTIAL_LINK_TEXT, "Manivelle").send_keys(Keys.ENTER)
    wait(browser, lambda: browser.execute_script("return document.querySelector('output')?.textContent"))
    yield browser
    assert browser.get_log("browser") == []
    events = (json.loads(entry["message"])["message"] for entry in browser.get_log("performance"))
    requests = (event["params"] for event in events if event["method"] == "Network.requestWillBeSent")
    asked = [each["request"]["url"] for each in requests if each["documentURL"].startswith("file:")]
    assert asked and all(url.startswith((site.as_uri(), "data:")) for url in asked)


def wait(browser, condition):
    WebDriverWait(browser, 30, poll_frequency=0.05).until(lambda _: condition())


def find(page, selector):
    return page.find_element(By.CSS_SELECTOR, selector)


def typed(page, label, text):
    field = find(page, f"#answer-{label}")
    field.clear()
    field.send_keys(text, Keys.ENTER)
    return find(page, f"#{label} .verdict").text


def test_the_pages_hold_no_name(site):
    assert not any(b"Quillembert" in content for content in snapshot(site).values())


def test_a_users_text_stays_text(page, awkward):
    text = find(page, "main").text
    assert "".join(awkward.split()) in "".join(text.split()) and "<math" not in text


def test_answers_are_judged_at_once(page, built):
    right = piston_mm(built.key.copies[0].exercises[0].given)
    assert typed(page, "Q2", f"{right:.1f}".replace(".", ",")) == "Juste."
    assert "signe" in typed(page, "Q2", f"{-right:.1f}")
    assert "valeur attendue" in typed(page, "Q2", f"{1.4 * right:.1f}")
    assert "nombre seul" in typed(page, "Q2", "douze")


def test_the_slider_moves_the_diagram_and_the_cursor(page):
    def pose():
        return page.execute_script(
            "const shown = document.querySelectorAll('.frame:not([display=none])');"
            "const {x, y} = document.querySelector('.cursor').getBoundingClientRect();"
            "return [shown.length, shown[0].innerHTML, x, y, document.querySelector('output').textContent]"
        )

    slider = find(page, "input[type=range]")
    slider.send_keys(Keys.HOME)
    start = pose()
    slider.send_keys(Keys.RIGHT * 36)
    half = pose()
    slider.send_keys(Keys.END)
    end = pose()
    assert [(each[0], each[4]) for each in (start, half, end)] == [(1, "0°"), (1, "180°"), (1, "360°")]
    assert start[1] != half[1]
    # The piston is farthest at 0° and 360°, and nearest halfway.
    assert half[2] == pytest.approx((start[2] + end[2]) / 2, abs=1)
    assert end[3] == pytest.approx(start[3], abs=1) and half[3] > start[3] + 50


def test_play_and_pause(page):
    button, slider = find(page, ".play"), find(page, "input[type=range]")
    start = slider.get_property("value")
    button.send_keys(Keys.SPACE)
    wait(page, lambda: slider.get_property("value") != start)
    assert button.text == "Pause"
    button.send_keys(Keys.SPACE)
    assert button.text == "Animer"


def test_the_correction_unfolds_a_step_at_a_time(page):
    steps = page.find_elements(By.CSS_SELECTOR, "#Q1 .step")
    assert len(steps) > 2
    for count in (*range(len(steps) + 1), 0):
        assert [step.is_displayed() for step in steps] == [rank < count for rank in range(len(steps))]
        find(page, "#Q1 .unfold").send_keys(Keys.ENTER)


def test_other_values_are_those_of_the_next_copy(page, built):
    second = built.key.copies[1]
    find(page, ".other-values").send_keys(Keys.ENTER)
    wait(
        page,
        lambda: page.execute_script(
            "return document.readyState == 'complete' && location.href.endsWith('-2.html')"
        ),
    )
    assert second.code in find(page, "header").text
    assert typed(page, "Q2", f"{piston_mm(second.exercises[0].given):.2f}") == "Juste."


@pytest.mark.parametrize("width", [340, 1200])
def test_maths_and_figures_are_shown_within_the_screen(page, width):
    screen = {"width": width, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    page.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
    page.execute_script("document.querySelectorAll('.step').forEach(step => step.hidden = false)")
    fonts = page.execute_script("return document.fonts.ready.then(all => [...all].map(font => font.status))")
    assert fonts == ["loaded"] and find(page, "#Q1 msqrt").size["height"] > 15
    assert page.execute_script("return [...document.images].every(image => image.naturalWidth > 0)")
    assert page.execute_script("return document.documentElement.scrollWidth") <= width


def samples(generator):
    """Keys of every sort, with numbers near each of their targets in the usual spellings."""
    spellings = ("{:.3g}", "{:.2g}", "{:.6g}", "{:+.2f}", "{:.3e}", "{:,.1f}", " {:.0f}. ")
    odd = [
        "",
        " - ",
        "abc",
        "1,500",
        "1.500,5",
        "1 500",
        "12,5,3",
        ",5",
        "1e999",
        "−1,2×10^3",
        "1,5.10⁻³",
        "0",
    ]
    for _ in range(60):
        value = generator.choice([0, 1, 1, 1, -1, -1]) * 10 ** generator.uniform(-4, 4)
        unit = generator.choice(["mm", "m/s", "°", "rad", "tr/min", ""])
        answer = KeyAnswer(
            *("Q1", "q", value, unit, generator.choice([0.001, 0.02, 0.1]), 0 if value else 0.01),
            digits=generator.choice([None, None, 3]),
            orientation=unit in ("°", "rad") and generator.random() < 0.7,
            mistakes=(Mistake("branch", 0.6 * value + 1), Mistake("inverse", -value)),
        )
        factors = (1, 1.0199, 1.0201, 0.9, -1, 1000, -0.01, 57.3, 9.549, 3.6)
        numbers = [*(value * k for k in factors), value + 360, value - 6.2832, 0.6 * value + 1]
        texts = [generator.choice(spellings).format(number) for number in numbers * 2]
        yield answer, [*texts, *(text.replace(",", " ").replace(".", ",") for text in texts), *odd]


@pytest.mark.parametrize("language", ["fr", "en"])
def test_the_script_gives_the_verdicts_of_grading(page, language):
    cases = list(samples(random.Random(7)))
    found = page.execute_script(
        "return arguments[0].map(([key, texts]) => texts.map(text => exgenVerdict(text, key, arguments[1])))",
        [(marking(answer), texts) for answer, texts in cases],
        language,
    )
    seen = set()
    for (answer, texts), verdicts in zip(cases, found, strict=True):
        for text, verdict in zip(texts, verdicts, strict=True):
            graded = judge(text, answer, language)
            assert verdict == {"status": graded.status, "mistakes": list(graded.mistakes)}, (text, answer)
            seen |= {graded.status, *graded.mistakes}
    assert seen >= {"correct", "wrong", "blank", "unreadable", "sign", "unit", "branch", "digits"}


def test_a_build_of_the_first_release_still_exports_and_a_lone_copy_gets_other_values(tmp_path, monkeypatch):
    monkeypatch.setattr("exgen.exports.html.motion._motion", lambda *_: None)
    folder = shutil.copytree(DATA / "release-0.1.0", tmp_path / "class")
    exported = exgen.export("html", folder)
    assert exported.copies == 6 and len(list(exported.path.parent.glob("1-*.html"))) == 6
    assert "Copie <strong>XXJH" in (exported.path.parent / "1-crank.html").read_text(encoding="utf-8")
