import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

COMMAND = Path(sys.executable).with_name("ferrospan")


def files(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


@pytest.mark.parametrize(
    "line",
    [
        "--version",
        "run --help",
        "",
        "run --no-such-option",
        "run missing.toml",
        "new floor",
        "batch models/floor_beam.toml models/floor_schedule.csv --strict --no-plots",
    ],
)
def test_it_speaks_and_ends_as_the_native_one(native, line):
    ours = subprocess.run([COMMAND, *line.split()], capture_output=True, text=True)
    theirs = native(*line.split())
    assert (ours.returncode, ours.stdout) == (theirs.returncode, theirs.stdout)
    assert ours.stderr == theirs.stderr


def test_the_main_job_writes_the_same_bytes_with_no_rust_on_the_path(native):
    subprocess.run([COMMAND, "run", "models/three_span.toml"], env={"PATH": ""}, check=True)
    native("run", "models/three_span.toml", "--out", "native")
    assert "report.pdf" in files("output/three_span")
    assert files("output/three_span") == files("native/three_span")


LONG_BATCH = "import ferrospan; open('output/long', 'w'); ferrospan.batch(*sys.argv[1:])"


@pytest.mark.parametrize(
    "start", [[COMMAND, "batch"], [sys.executable, "-c", f"import sys; {LONG_BATCH}"]]
)
def test_ctrl_c_stops_a_long_batch(start):
    Path("long.csv").write_text("spans,depth,live\n" + "6;6;6,600,10\n" * 200_000)
    child = subprocess.Popen(
        [*start, "models/floor_beam.toml", "long.csv"],
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        while not Path("output/long").exists() and child.poll() is None:
            time.sleep(0.05)
        time.sleep(2)
        child.send_signal(signal.SIGINT)
        assert child.wait(timeout=30) == -signal.SIGINT
    finally:
        child.kill()
