"""Time the demo with this fishkit and with another, such as Windows' under Wine, and compare every score.

python benchmarks/windows.py [--pairs 5] [--busy] wine venv/Scripts/fishkit.exe

The two take turns, so that a slow spell of the machine falls on both. A first pair fills the caches and is not counted.
"""

import argparse
import contextlib
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path


def demo(fishkit: list[str]) -> tuple[float, list[list[str]]]:
    """The seconds that it takes, and each student's score on each question."""
    with tempfile.TemporaryDirectory() as folder:

        def run(*arguments: str) -> None:
            done = subprocess.run([*fishkit, *arguments], cwd=folder, input=b"", capture_output=True)
            if done.returncode:
                sys.exit(f"{' '.join(fishkit)} failed:\n{(done.stdout + done.stderr).decode(errors='replace')}")

        started = time.monotonic()
        run("demo", "course")
        seconds = time.monotonic() - started
        run("export", "--format", "questions", "--course", "course", "-o", "scores.csv")
        with Path(folder, "scores.csv").open(encoding="utf-8-sig", newline="") as file:
            return seconds, list(csv.reader(file))


@contextlib.contextmanager
def busy(cores: int) -> Iterator[None]:
    loops = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in range(cores)]
    try:
        yield
    finally:
        for loop in loops:
            loop.kill()
            loop.wait()


parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
parser.add_argument("other", nargs="+", help="the other fishkit's command, with absolute paths")
parser.add_argument("--pairs", type=int, default=5)
parser.add_argument("--busy", action="store_true", help="keep every core busy while the other runs")
arguments = parser.parse_args()

ratios = []
for pair in range(arguments.pairs + 1):
    here, expected = demo([sys.executable, "-m", "fishkit"])
    with busy((os.cpu_count() or 1) * arguments.busy):
        there, scores = demo(arguments.other)
    if scores != expected:
        sys.exit(f"The scores differ: {[row for row in scores if row not in expected] or 'some are missing'}")
    ratios.append(there / here)
    print(f"{pair or 'warm-up'}: {here:.1f} s here, {there:.1f} s there, {ratios[-1]:.1f} times", flush=True)
counted = ratios[1:] or ratios
print(f"Median {statistics.median(counted):.1f} times, worst {max(counted):.1f}. All {len(scores) - 1} scores agree.")
