"""A frame that was read from a sheet gives no pass that the sheet would not."""

import io

import numpy as np
import pandas as pd
import pytest

import ferrospan

FLOOR_BEAM = "models/floor_beam.toml"


def batch(text):
    return ferrospan.batch(FLOOR_BEAM, pd.read_csv(io.StringIO(text)))


@pytest.mark.parametrize(
    "text",
    ["id,spans,,depth,live\nB1,4,9,600,18", "id,spans,depth,live,dead,dead\nB1,6,600,18,24,70"],
)
def test_a_column_that_pandas_has_named_is_refused(text):
    with pytest.raises(ferrospan.InputError, match="path of the file"):
        batch(text)


@pytest.mark.parametrize(
    "rows", [",m,mm,tf/m\nB1,6,600,3", "B1,6,600,3\nLoads in tf/m", "B1,6,600,3\nConcrete: B15"]
)
def test_units_and_notes_among_the_rows_withhold_the_pass(rows):
    members = {member["id"]: member for member in batch(f"id,spans,depth,live\n{rows}")}
    assert members["B1"]["verdict"] == "incomplete"


def test_an_index_does_not_hide_a_column():
    frame = pd.DataFrame([{"spans": 6, "depth": 600, "live": 1}], index=pd.Index([70], name="live"))
    with pytest.raises(ferrospan.InputError, match="two columns"):
        ferrospan.batch(FLOOR_BEAM, frame)


def test_a_date_is_carried_but_is_no_number():
    row = {"spans": 6, "depth": 600, "live": 1}
    with pytest.warns(UserWarning):
        frame = pd.DataFrame([row | {"Issued": pd.Timestamp(2026, 1, 2), 2026: "x"}])
        assert ferrospan.batch(FLOOR_BEAM, frame)[0]["verdict"] == "pass"
    [member] = ferrospan.batch(FLOOR_BEAM, [row | {"live": np.timedelta64(5, "ns")}])
    assert member["status"] == "error"


def test_a_list_means_in_a_row_what_it_means_in_a_run():
    row = {"shape": "slab", "spans": [4, 4], "height": 200, "imposed": 2}
    row |= {"bottom_bars": ["H10@400 + H12@400"], "top_bars": ["0", "H12@150", "0"]}
    [member] = ferrospan.batch("models/floor.toml", [row])
    assert member["utilisation"] == ferrospan.run("models/floor.toml", row).summary["utilisation"]
    for wrong in ({"top_bars": ["H8@200", "H12@150"]}, {"spans": [4, "", 4]}):
        assert ferrospan.batch("models/floor.toml", [row | wrong])[0]["status"] == "error"
