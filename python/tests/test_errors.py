import math
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import ferrospan

FLOOR_BEAM = "models/floor_beam.toml"
CYCLE = {}
CYCLE["again"] = [CYCLE, CYCLE]


def test_a_fault_in_a_file_has_its_line_and_survives_a_pickle():
    Path("bad.toml").write_text("[sections.main]\nstifness = 9000")
    with pytest.raises(ferrospan.InputError, match="stifness = 9000") as caught:
        ferrospan.run("bad.toml")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.path, error.line) == ("bad.toml", 2)
    assert "stifness" in error.cause and "stiffness" in error.remedy


@pytest.mark.parametrize(
    "value",
    [math.nan, np.array([1, math.inf]), 10**400, CYCLE, object(), b"6", {1: 2}, {6}, 1j, "\ud800"],
    ids=lambda value: type(value).__name__,
)
def test_what_is_no_value_is_refused_by_its_key(value):
    for call in (
        lambda: ferrospan.run({"beam": {"spans": value}}),
        lambda: ferrospan.run(FLOOR_BEAM, {"spans": value}),
        lambda: ferrospan.batch(FLOOR_BEAM, [{"spans": value}]),
    ):
        with pytest.raises(ferrospan.InputError) as caught:
            call()
        assert "spans" in caught.value.cause and caught.value.remedy


@pytest.mark.parametrize("wrong", [6, [6], b"x"])
def test_an_argument_of_the_wrong_kind(wrong):
    for call in (
        lambda: ferrospan.run(wrong),
        lambda: ferrospan.run(FLOOR_BEAM, wrong),
        lambda: ferrospan.batch(FLOOR_BEAM, wrong),
    ):
        with pytest.raises(TypeError, match="give a"):
            call()


@pytest.mark.parametrize(
    "rows", [[], [{}], [{"colour": 1}], pd.DataFrame([[1, 2]], columns=["depth"] * 2), "none.csv"]
)
def test_rows_that_set_nothing_give_no_results(rows):
    with pytest.raises(ferrospan.InputError):
        ferrospan.batch(FLOOR_BEAM, rows)


def test_a_model_without_cover_is_not_designed():
    with pytest.raises(ferrospan.InputError, match="cover"):
        ferrospan.design(FLOOR_BEAM)


def test_a_misspelt_parameter_is_refused():
    with pytest.raises(ferrospan.InputError, match="did you mean `depth`"):
        ferrospan.run(FLOOR_BEAM, {"dept": 600})


def test_a_result_refuses_an_unknown_table_and_a_file_for_a_folder():
    result = ferrospan.run(FLOOR_BEAM)
    with pytest.raises(KeyError, match="beam-strength"):
        result.table("beam")
    with pytest.raises(OSError):
        result.write(FLOOR_BEAM)
