"""The MLflow UI in headless Chromium. SAMFO_SCREENSHOT=FILE saves the picture for the docs."""

import os
import shutil
import socket
import subprocess

import pytest
from playwright.sync_api import expect
from support import free_port, is_listening, started, wait_until


@pytest.mark.slow
def test_a_user_compares_two_curves_and_opens_the_figure_of_a_moved_store(cli, store, page):
    cli("run", "-m", "+problem=f10", "algorithm=sa_mfo,mfo", "runs=2")
    elsewhere, port = store.parent / "déjà vu", free_port()
    shutil.move(store, elsewhere / "mlruns")
    expect.set_options(timeout=90_000)
    page.route("**/ajax-api/**/assistant/**", lambda route: route.abort())

    def row(name):
        return page.get_by_role("row").filter(has=page.get_by_role("link", name=name, exact=True))

    with started("samfo", "ui", "--port", port, cwd=elsewhere, stdout=subprocess.PIPE) as ui:
        link = next(line for line in ui.stdout if "samfo: http" in line).split()[-1]
        wait_until(lambda: is_listening(port))
        page.goto(link)
        page.get_by_role("button", name="Close", exact=True).click()  # MLflow's assistant
        for algorithm in ("sa_mfo", "mfo"):
            row(f"{algorithm} on f10").get_by_role("button").click()  # unfolds its seeds
        for column in ("algorithm", "problem", "error", "evaluations"):
            expect(page.get_by_role("columnheader", name=column, exact=True).first).to_be_attached()
        expect(page.get_by_role("gridcell", name="sa_mfo", exact=True)).to_have_count(2)
        for algorithm in ("sa_mfo", "mfo"):
            row(f"{algorithm} on f10, seed 0").get_by_role("checkbox").first.check()
        page.get_by_role("button", name="Compare").click()
        page.get_by_role("link", name="best", exact=True).click()
        chart = page.locator(".scatterlayer").filter(has=page.locator(".js-line"))
        expect(chart).to_have_count(1)
        # MLflow draws each run twice, raw and smoothed.
        expect(chart.locator(".js-line")).to_have_count(4)
        paths = chart.locator(".js-line").evaluate_all("all => all.map(l => l.getAttribute('d'))")
        assert len(set(paths)) >= 2 and all(path.count("L") > 5 for path in paths)
        for algorithm in ("sa_mfo", "mfo"):
            expect(
                page.get_by_text(f"{algorithm} on f10, seed 0 (best)", exact=True)
            ).to_be_visible()
        if screenshot := os.environ.get("SAMFO_SCREENSHOT"):
            page.screenshot(path=screenshot, clip={"x": 195, "y": 0, "width": 1305, "height": 690})

        page.goto(link)
        page.get_by_role("link", name="sa_mfo on f10", exact=True).click()
        page.get_by_role("tab", name="Artifacts").click()
        page.get_by_text("convergence.png").first.click()
        page.wait_for_function("[...document.images].some(image => image.naturalWidth == 770)")


def test_a_busy_port_is_named(refusal, store):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        assert "--port" in refusal("ui", "--port", busy.getsockname()[1])
