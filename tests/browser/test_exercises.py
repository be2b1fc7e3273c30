import json

import pytest
from playwright.sync_api import expect

from tapervib.exercises.catalogue import EXERCISES

from .pages import CHAPTERS, PAGE_OF, press

# Types each answer into the exercise's own form, and collects the feedback.
ANSWER = """(root, answers) => answers.map((typed) => {
    root.querySelector("input").value = typed;
    root.querySelector("form").requestSubmit();
    const feedback = root.querySelector(".tv-feedback");
    return [feedback.dataset.status, feedback.textContent];
})"""


@pytest.fixture
def exercise(visit, site):
    return lambda name: visit(site + PAGE_OF[name]).locator(f".exercise#{name}")


@pytest.mark.parametrize("chapter", CHAPTERS[:7])
def test_every_solution_passes_and_every_slip_is_diagnosed(visit, site, chapter):
    page = visit(site + chapter)
    for name in (name for name in EXERCISES if PAGE_OF[name] == chapter):
        box, data = page.locator(f".exercise#{name}"), EXERCISES[name].data()
        for variant in data.get("variants", ()):
            result = box.locator(".tv-solution strong").text_content()
            own, *slips = box.evaluate(
                ANSWER, [result, *(f"{slip['value']:.6g}" for slip in variant["slips"])]
            )
            assert own[0] == "right" and result == variant["result"], name
            for (status, message), slip in zip(slips, variant["slips"]):
                assert status == "wrong" and slip["message"] in message, name
            press(box, "New numbers")
        for i, option in enumerate(data.get("options", ())):
            box.get_by_role("radio").nth(i).check()
            press(box, "Check")
            expect(box.locator(".tv-feedback")).to_have_attribute(
                "data-status", "right" if option["true"] else "wrong"
            )
    expect(page.locator(".tv-progress")).to_contain_text("solved 5 of this chapter's 6")


def test_answers_as_students_type_them(exercise):
    box = exercise("tank-on-a-post")  # the period is 0.5736 s
    expected = {
        "right": [
            "0,574",
            "5.74e-1",
            "574 ms",
            " 0.573 6 s ",
            "5,74E\u22121",
            ".574",
            "5.74 × 10^-1",
            "5.74·10⁻¹ S",
            "574ms",
        ],
        "wrong": ["0.57", "574", "\u22120.574", "0", "0.574 ms"],
        "untried": [
            "",
            "about half",
            "0.5.74",
            "0.574 Hz",
            "4/7",
            "1e999",
            "574 Ms",
            "<img src=x onerror=alert(1)>",
        ],
    }
    for status, answers in expected.items():
        assert dict(zip(answers, (s for s, _ in box.evaluate(ANSWER, answers)))) == dict.fromkeys(
            answers, status
        )
    expect(box.locator(".tv-feedback")).to_contain_text("<img src=x")
    assert box.locator("img").count() == 0
    expect(box).to_contain_text("to within 0.5 %")


def test_thousands(exercise):
    marks = exercise("three-masses").evaluate(
        ANSWER, ["1 075,6", "1,075.6", "1.075,6", "1,076 t", "1,076"]
    )  # 1075.6 kg
    assert [status for status, _ in marks] == ["right"] * 4 + ["untried"]


def test_the_hint_opens_after_two_misses_and_the_solution_stays_folded(exercise):
    box = exercise("tank-on-a-post")
    box.evaluate(ANSWER, ["1", "nonsense"])
    expect(box.locator(".tv-hint p")).to_be_hidden()
    box.evaluate(ANSWER, ["2"])
    expect(box.locator(".tv-hint p")).to_be_visible()
    expect(box.locator(".tv-solution ol")).to_be_hidden()


def test_progress_is_remembered_and_can_be_reset(exercise):
    box = exercise("tank-on-a-post")
    press(box, "New numbers")
    answer = box.locator(".tv-solution strong").text_content()
    box.get_by_role("textbox").fill(answer)
    box.get_by_role("textbox").press("Enter")
    box.page.reload()
    expect(box.locator(".tv-solved")).to_have_text("✓ solved")
    expect(box.get_by_role("textbox")).to_have_value(answer)
    expect(box).to_contain_text("1500 kg")
    box.page.once("dialog", lambda dialog: dialog.accept())
    press(box.page, "Reset progress")
    box.page.reload()
    expect(box.locator(".tv-solved")).to_be_empty()


def test_progress_of_format_1_opens(exercise):
    """This is what the first release stored. Never change it."""
    stored = {
        "tank-on-a-post": {"variant": 2, "answer": "0,78", "solved": True},
        "scale-model": {"option": 2, "solved": True},
        "cantilever-root": {"code": "# mine </textarea>"},
    }
    page = exercise("tank-on-a-post").page
    for name, value in stored.items():
        page.evaluate(
            "([key, value]) => localStorage.setItem(key, value)",
            [f"tapervib.progress.1.{name}", json.dumps(value)],
        )
    page.evaluate("localStorage.setItem('tapervib.progress.1.best-shape', '{damaged')")
    page.reload()
    expect(page.locator("#tank-on-a-post")).to_contain_text("4000 kg")
    expect(page.locator("#tank-on-a-post input")).to_have_value("0,78")
    expect(page.get_by_label("It halves.")).to_be_checked()
    expect(page.locator("#cantilever-root textarea")).to_have_value("# mine </textarea>")
    expect(page.locator(".tv-progress")).to_contain_text("solved 2 of")
