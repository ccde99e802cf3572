"""Times one batch from Python and by the command, both from the installed wheel, on one thread.

pip install .
python benches/from_python.py
"""

import csv
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from compare import ROOT, write_schedule

import ferrospan

MEMBERS = 3000
TARGET = 1.3


def main() -> None:
    os.environ["RAYON_NUM_THREADS"] = "1"
    model = ROOT / "benches/member.toml"
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "schedule.csv")
        write_schedule(table, MEMBERS)
        arguments = ["batch", str(model), str(table), "--out", folder, "--no-plots"]
        subprocess.run(
            [sys.executable, "-m", "ferrospan", *arguments], check=True, stdout=subprocess.PIPE
        )
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        command = usage.ru_utime + usage.ru_stime
        print(f"The command: {command:.2f} s of processor time")
        with table.open() as file:
            records = list(csv.DictReader(file))
        for name, rows in (("a file", table), ("a list of dicts", records)):
            start = time.process_time()
            members = ferrospan.batch(model, rows)
            ratio = (time.process_time() - start) / command
            assert all(member["status"] != "error" for member in members)
            print(f"From {name}: {ratio:.2f} times that; the target is at most {TARGET}")


if __name__ == "__main__":
    main()
