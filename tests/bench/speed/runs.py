"""Runs programs in turn, and prints their medians beside each other."""

import json
import os
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd


@dataclass(frozen=True)
class Bench:
    build: Path
    openfield: Path
    oracle: Path
    scratch: Path
    repeats: int
    slow_frames: int
    frames: int

    @property
    def pugmark(self) -> Path:
        return self.build / "bin/pugmark"

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.scratch))


@dataclass(frozen=True)
class Run:
    rate: float
    megabytes: float
    note: str = ""


def run_measured(*command: object) -> tuple[dict, float]:
    """The JSON object that a program prints last, and its peak memory in MiB."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        # A child starts with its parent's peak, so a small program stands between.
        words = ["/usr/bin/time", "--format=%M", *map(str, command)]
        status = subprocess.run(words, stdout=output, stderr=messages, check=False).returncode
        output.seek(0)
        messages.seek(0)
        if status != 0:
            raise SystemExit(f"{' '.join(words)} ended with status {status}:\n{messages.read()[-3000:]}")
        text = "\n" + output.read()
        return json.loads(text[text.rindex("\n{") :]), int(messages.read().split()[-1]) / 1024


def in_turn(title: str, unit: str, repeats: int, runs: dict[str, Callable[[], Run]]) -> dict[str, Run]:
    """Prints and returns the medians. Ratios are to the first run."""
    results: dict[str, list[Run]] = {name: [] for name in runs}
    for _ in range(repeats):
        for name, run in runs.items():
            results[name].append(run())
    medians = {
        name: Run(statistics.median(r.rate for r in found), max(r.megabytes for r in found), found[0].note)
        for name, found in results.items()
    }
    print(f"\n{title}: medians of {repeats} on {len(os.sched_getaffinity(0))} cores")
    print(f"  {'':<28}{unit:>10}{'ratio':>9}{'peak MiB':>10}")
    first = next(iter(medians.values()))
    for name, run in medians.items():
        print(
            f"  {name:<28}{run.rate:>10.3f}{run.rate / first.rate:>9.2f}{run.megabytes:>10.0f}  {run.note}", flush=True
        )
    return medians


def judge(what: str, value: float, *, least: float = -np.inf, most: float = np.inf) -> bool:
    met = least <= value <= most
    target = f"at least {least}" if np.isfinite(least) else f"at most {most}"
    print(f"  {'met' if met else 'MISSED'}: {what} is {value:.3f}; the target is {target}", flush=True)
    return met


def seen_points(poses: pd.DataFrame, names: list[str]) -> np.ndarray:
    """[frames, names, 2], NaN unless seen. Confidence is -1 in DeepLabCut's gaps and 0 for bridged points."""
    values = np.stack([poses.xs(name, level="bodyparts", axis=1).to_numpy(float) for name in names], axis=1)
    return np.where(values[..., 2:] > 0, values[..., :2], np.nan)
