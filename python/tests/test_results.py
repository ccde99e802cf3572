import json
import multiprocessing
import runpy
import threading
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from conftest import ROOT

import ferrospan

FLOOR_BEAM = "models/floor_beam.toml"
SCHEDULE = "models/floor_schedule.csv"
REQUIRED = {"spans": [6, 6], "depth": 600, "live": 10}


def elastic(spans):
    return {
        "sections": {"main": {"stiffness": 9000}},
        "beam": {"spans": spans, "section": "main", "loads": [{"uniform": np.int64(20)}]},
    }


def test_a_run_equals_the_command(native, assert_as_csv):
    printed = native("run", "models/three_span.toml").stdout
    written = Path("output/three_span")
    result = ferrospan.run(Path("models/three_span.toml"))
    assert result.summary == json.loads((written / "summary.json").read_text())
    assert result.verdict == "pass" and printed.startswith(str(result))
    assert sorted(result.table_names) == sorted(path.stem for path in written.glob("*.csv"))
    for name in result.table_names:
        columns = result.table(name)
        rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
        assert_as_csv(rows, written / f"{name}.csv")
    result.write("ours")
    assert all((Path("ours") / f.name).read_bytes() == f.read_bytes() for f in written.iterdir())
    assert "&lt;svg" in result._repr_html_()


def test_a_dict_with_numpy_values_gives_the_closed_form():
    result = ferrospan.run(elastic(np.array([6.0])))
    table = pd.DataFrame(result.table("beam-service"))
    assert table["moment_knm"].max() == pytest.approx(20 * 6**2 / 8)
    assert table["deflection_mm"].max() == pytest.approx(5e3 * 20 * 6**4 / (384 * 9000), rel=1e-3)


def test_a_batch_equals_the_command_from_a_file_or_a_frame(native, assert_as_csv):
    native("batch", FLOOR_BEAM, SCHEDULE, "--no-plots")
    frame = pd.read_csv(SCHEDULE)
    for rows in (SCHEDULE, frame, frame.set_index("id"), frame.to_dict("records")):
        assert_as_csv(ferrospan.batch(FLOOR_BEAM, rows), "output/floor_schedule/results.csv")


def test_a_row_gives_what_its_parameters_give():
    parameters = {"spans": [5.125, 6.25], "depth": np.float32(612.5), "live": 1.125}
    [row] = ferrospan.batch(FLOOR_BEAM, [parameters])
    assert row["utilisation"] == ferrospan.run(FLOOR_BEAM, parameters).summary["utilisation"]


def test_every_row_of_a_list_is_a_member():
    row = {"id": "Total", "spans": [6], "depth (cm)": 60, "live": 5}
    rows = [row, {}, row | {"id": "B3", "depth (cm)": -1}]
    first, empty, wrong = ferrospan.batch(FLOOR_BEAM, rows)
    assert first["status"] == "ok" and empty["status"] == "error"
    assert wrong["verdict"] is None and wrong["message"].startswith("row 4, column depth")


def test_a_misspelt_key_withholds_the_pass():
    with pytest.warns(UserWarning, match="widht"):
        [row] = ferrospan.batch(FLOOR_BEAM, [REQUIRED | {"widht": 200}])
    assert row["verdict"] == "incomplete"


def test_a_design_equals_the_command_and_its_bars_pass(native, assert_as_csv):
    lines = Path("models/floor_en1992.csv").read_text().splitlines()
    Path("few.csv").write_text("\n".join(lines[:3]))
    native("design", "models/floor.toml", "few.csv", "--no-plots")
    assert_as_csv(ferrospan.design("models/floor.toml", "few.csv"), "output/few/results.csv")
    frame = ferrospan.design("models/floor.toml", pd.read_csv("few.csv"))
    assert_as_csv(frame, "output/few/results.csv")

    [alone] = ferrospan.design("models/floor.toml")
    bars = {key: alone[f"design_{key}"] for key in ("bottom_bars", "top_bars")}
    checked = ferrospan.run("models/floor.toml", bars)
    assert (checked.verdict, checked.summary["utilisation"]) == ("pass", alone["utilisation"])


def test_other_threads_run_meanwhile():
    rows = [REQUIRED | {"depth": 500 + index} for index in range(300)]
    batch = threading.Thread(target=ferrospan.batch, args=(FLOOR_BEAM, rows))
    batch.start()
    turns = 0
    while batch.is_alive():
        batch.join(timeout=0.001)
        turns += 1
    assert turns > 10


def verdict_at(depth):
    return ferrospan.batch(FLOOR_BEAM, [REQUIRED | {"depth": depth}] * 2)[0]["verdict"]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_process_does_not_hang():
    here = verdict_at(700)
    assert here == "pass"
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(verdict_at, [700]).get(timeout=60) == here


def test_the_manual_runs(monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "Agg")
    page = (ROOT / "docs/python.md").read_text()
    Path("study.py").write_text(page.split("```python")[1].split("```")[0])
    results = runpy.run_path("study.py")["results"]
    assert set(results["verdict"]) == {"pass", "fail"}
    assert Path("output/depths.png").exists() and Path("output/chosen/report.pdf").exists()
