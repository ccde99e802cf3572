"""The tests run against an installed wheel, and compare it with the native command."""

import csv
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "models", tmp_path / "models")
    (tmp_path / "output").mkdir()
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def native():
    """Runs the command that `cargo test` has built."""
    program = ROOT / "target/debug/ferrospan"
    return lambda *arguments: subprocess.run([program, *arguments], capture_output=True, text=True)


@pytest.fixture
def assert_as_csv():
    def same(value, cell):
        return value == float(cell) if isinstance(value, float) else (value or "") == cell

    def check(rows, path):
        with open(path, encoding="utf-8-sig", newline="") as file:
            written = list(csv.DictReader(file))
        for row, line in zip(rows, written, strict=True):
            assert list(row) == list(line)
            assert [name for name in row if not same(row[name], line[name])] == []

    return check
