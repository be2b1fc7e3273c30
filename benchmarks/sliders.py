"""The site's weight and frame rate, and the time from a slider's input to its picture, also in JupyterLab."""

import gzip
import statistics
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
sys.path[:0] = [str(ROOT), str(ROOT / "book/_ext")]

from playwright.sync_api import expect, sync_playwright  # noqa: E402

from tests.browser import lab, pages, tools  # noqa: E402

# Each time ends when the new picture has been laid out. Painting then waits for the screen's next frame.
ON_THE_SITE = """async (slider) => {
    const figure = slider.closest(".explorer"), times = [];
    for (let i = 0; i < 40; i++) {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        slider.value = i % (Number(slider.max) + 1);
        slider.dispatchEvent(new Event("input"));
        figure.querySelector(".tv-picture svg").getBBox();
        times.push(performance.now() - start);
    }
    return times;
}"""
# Only frames in which the drawing changed are counted.
FRAME_RATE = """async (figure) => {
    let frames = 0;
    const watcher = new MutationObserver(() => { frames += 1; });
    await new Promise((resolve) => setTimeout(resolve, 200));
    watcher.observe(figure.querySelector(".tv-canvas"), { attributes: true, subtree: true });
    const start = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 1500));
    watcher.disconnect();
    return (1000 * frames) / (performance.now() - start);
}"""
SHOW_EVERYTHING = """() => [...document.querySelectorAll(".tv-skips button")].at(-1)?.click()"""
ALL_RUN = """() => ![...document.querySelectorAll(".jp-InputPrompt")]
    .some((prompt) => prompt.innerText.includes("*"))"""
# The first time is of a move with no warning, which has to wait for the kernel. Then the slider takes
# the focus, as it does when a reader reaches for it, and is stepped along.
IN_THE_LAB = """async (handle) => {
    const figure = handle.closest(".tv-lab"), times = [];
    const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const move = async (key) => {
        const start = performance.now();
        await new Promise((resolve, reject) => {
            const watcher = new MutationObserver(() => { watcher.disconnect(); resolve(); });
            watcher.observe(figure.querySelector(".tv-readouts"), { childList: true });
            handle.dispatchEvent(new KeyboardEvent("keydown", { key }));
            setTimeout(() => reject(new Error("The picture did not follow its slider.")), 10000);
        });
        figure.querySelector(".tv-picture svg").getBBox();
        times.push(performance.now() - start);
    };
    const way = () => {
        const [now, most] = ["now", "max"].map((end) => Number(handle.getAttribute(`aria-value${end}`)));
        return now < most / 2 ? ["ArrowRight", most - now] : ["ArrowLeft", now];
    };
    await pause(1000);
    await move(way()[0]);
    handle.focus();
    await pause(200);
    const [key, room] = way();
    for (let i = 0; i < Math.min(room, 15); i++) {
        await pause(50);
        await move(key);
    }
    return times;
}"""


def report(name, times):
    slowest = ", ".join(f"{key} {times[key]:.1f} ms" for key in sorted(times, key=times.get)[:-6:-1])
    print(f"{name}: median of {len(times)} sliders {statistics.median(times.values()):.1f} ms; {slowest}")


def on_the_site(browser):
    size = sum(path.stat().st_size for path in tools.SITE.rglob("*") if path.is_file())
    print(f"whole site: {size / 1e6:.0f} MB")
    weights, medians, rates = [], {}, {}
    with tools.serving(tools.SITE) as address:
        for chapter in pages.CHAPTERS:
            page, responses = browser.new_page(viewport={"width": 1280, "height": 900}), []
            page.on("response", responses.append)
            page.goto(address + chapter, wait_until="networkidle")
            weights.append(sum(len(gzip.compress(response.body(), 6)) for response in responses))
            page.evaluate(SHOW_EVERYTHING)
            for figure in page.locator(".explorer").all():
                pages.tool(figure, "Reset")
                expect(figure.locator(".tv-status")).to_be_empty()
                figure.locator(".tv-picture").scroll_into_view_if_needed()
                name = figure.get_attribute("id")
                rates[name] = figure.evaluate(FRAME_RATE)
                for number, slider in enumerate(figure.locator("input[type=range]").all(), 1):
                    pages.tool(figure, "Reset")
                    medians[f"{name} ({number})"] = statistics.median(slider.evaluate(ON_THE_SITE))
            page.close()
    print(f"heaviest first view, gzipped: {max(weights) / 1e6:.2f} MB")
    report("site", medians)
    worst = min(rates, key=rates.get)
    print(f"frames a second: median {statistics.median(rates.values()):.0f}, {worst} {rates[worst]:.0f}")


def in_the_lab(browser):
    medians, firsts = {}, {}
    for notebook in sorted(ROOT.glob("chapters/*.ipynb")):
        page = browser.new_page(viewport={"width": 1280, "height": 900})
        with tempfile.TemporaryDirectory() as folder, lab.running_chapter(page, notebook.name, Path(folder)):
            page.wait_for_function(ALL_RUN, timeout=120_000)
            page.wait_for_timeout(2000)
            page.evaluate(SHOW_EVERYTHING)
            for figure in page.locator(".tv-lab:has(.noUi-target)").all():
                figure.scroll_into_view_if_needed()
                name = figure.locator("b").first.inner_text().split(". ")[0]
                for number, handle in enumerate(figure.locator(".noUi-handle").all(), 1):
                    pages.tool(figure, "Reset")
                    first, *times = handle.evaluate(IN_THE_LAB)
                    medians[f"{name} ({number})"] = statistics.median(times)
                    firsts[f"{name} ({number})"] = first
            page.close()
    report("JupyterLab", medians)
    report("JupyterLab, a move that waits for the kernel", firsts)


if __name__ == "__main__":
    with sync_playwright() as playwright:
        chromium = tools.launch_chromium(playwright)
        for part in sys.argv[1:] or ("site", "lab"):
            {"site": on_the_site, "lab": in_the_lab}[part](chromium)
