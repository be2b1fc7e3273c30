"""The text of the chapters, held against the code."""

import re
from pathlib import Path

import nbformat
import pytest
from bookext.numbering import REFERENCE, TAG

from tapervib.exercises.catalogue import EXERCISES
from tapervib.exercises.kinds import Coding
from tapervib.explore.catalogue import EXPLORERS

ROOT = Path(__file__).parents[2]
NOTEBOOKS = {path.name[1]: nbformat.read(path, 4) for path in sorted(ROOT.glob("chapters/*.ipynb"))}
TEACHING = "0123456"
NUMBER = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)(?:e[+-]?\d+)?")
# Numbers in the prose that are no result of ours.
GIVEN = {
    "3": {"99.5"},
    "5": {"1879"},
    "4": {"100", "30"},
    "6": {"10", "1.1", "0.9"},
}


def text(chapter, kind):
    return "\n".join(cell.source for cell in NOTEBOOKS[chapter].cells if cell.cell_type == kind)


def calls(chapter, function):
    return re.findall(rf'(?m)^{function}\("([\w-]+)", "([\d.]+)"\)', text(chapter, "code"))


def computed(chapter):
    """A chapter's inputs, its stored outputs (which nbval checks), and its explorers at their presets."""
    parts = [text(chapter, "code")]
    for cell in NOTEBOOKS[chapter].cells:
        parts += [output.get("text", "") for output in cell.get("outputs", ())]
    for name, _ in calls(chapter, "show"):
        for values in EXPLORERS[name].presets.values():
            parts += [
                *map(str, values.values()),
                *(readout.text for readout in EXPLORERS[name].scene(**values).readouts),
            ]
    return [float(match[0]) for match in NUMBER.finditer("\n".join(parts))]


def unsupported(prose, values):
    """Decimals, percentages and long whole numbers that are no rounding of a value, in any SI prefix."""
    prose = re.sub(
        r"(?s)\$\$.*?\$\$|\(\d(\.\d+)+\)|\[.*?\]\(.*?\)|PN-\S+|\b(19|20)\d\d(?![.\d]| kg)|\\,",
        "",
        REFERENCE.sub("", prose),
    )
    missing = set()
    for match in NUMBER.finditer(prose):
        shown, decimals = float(match[1]), len(match[1].partition(".")[2])
        if decimals or prose[match.end() :].startswith(" %") or len(match[1].rstrip("0")) > 2:
            scales = [1000.0**power for power in range(-4, 5)]
            if r"\times 10^" in prose[match.end() :][:13]:
                scales = [10.0**power for power in range(-12, 13)]
            slack = 0.5001 * 10.0**-decimals
            if not any(abs(value * scale - shown) <= slack for value in values for scale in scales):
                missing.add(match[1])
    return missing


@pytest.mark.parametrize("chapter", NOTEBOOKS)
def test_numbers_in_the_prose_come_from_the_code(chapter):
    assert unsupported(text(chapter, "markdown"), computed(chapter)) - GIVEN.get(chapter, set()) == set()


def test_a_wrong_number_in_the_prose_is_caught():
    assert unsupported("The period is 0.6733 s, or 0.6723 s.", computed("3")) == {"0.6733"}


@pytest.mark.parametrize("chapter", TEACHING)
def test_the_instructors_guide_is_true(chapter):
    guide = (ROOT / "book/instructors.md").read_text("utf-8")
    section = guide.split(f"### Chapter {chapter}")[1].split("###")[0]
    assert unsupported(section, computed(chapter)) == set()
    presets = {label for name, _ in calls(chapter, "show") for label in EXPLORERS[name].presets}
    assert set(re.findall(r'"(.*?)"', section)) <= presets


@pytest.mark.parametrize("chapter", TEACHING)
def test_a_chapter_has_all_its_parts(chapter):
    prose = text(chapter, "markdown")
    figures = [EXPLORERS[name] for name, _ in calls(chapter, "show")]
    sliding = sum(bool(figure.controls) for figure in figures)
    exercises = [EXERCISES[name] for name, _ in calls(chapter, "ask")]
    assert 1900 <= len(re.sub(r"(?s)\$\$.*?\$\$|\|", "", prose).split()) <= 3500
    assert 3 <= sliding < len(figures) and prose.count("**Predict.**") == sliding
    assert len(exercises) >= 6 and {exercise.kind for exercise in exercises} == {
        "numeric",
        "choice",
        "coding",
    }
    assert "Worked by hand" in prose and "## Summary" in prose and "import sympy" in text(chapter, "code")
    for task in (exercise for exercise in exercises if isinstance(exercise, Coding)):
        assert task.sources()[0].split("\n\n\n")[1] in text(chapter, "code")


@pytest.mark.parametrize("chapter", NOTEBOOKS)
def test_numbering_runs_in_order(chapter):
    for numbers in (
        TAG.findall(text(chapter, "markdown")),
        *([n for _, n in calls(chapter, f)] for f in ("show", "ask")),
    ):
        assert numbers == [f"{chapter}.{i}" for i in range(1, len(numbers) + 1)]


def test_everything_declared_is_used():
    shown = {name for chapter in NOTEBOOKS for name, _ in calls(chapter, "show")}
    assert shown | {"front-page"} == set(EXPLORERS)
    assert {name for chapter in NOTEBOOKS for name, _ in calls(chapter, "ask")} == set(EXERCISES)


@pytest.mark.parametrize("chapter", NOTEBOOKS)
def test_stored_outputs_survive_upgrades(chapter):
    stored = nbformat.writes(NOTEBOOKS[chapter])
    assert "np.float64" not in stored and "vnd.jupyter.widget" not in stored and '"stderr"' not in stored
