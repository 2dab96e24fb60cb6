"""Runs the pugmark program and reads what it writes."""

import json
import subprocess
from pathlib import Path

import pandas as pd


def analyze(pugmark: Path, source: Path, out: Path, *options: object) -> dict:
    """The result that `pugmark analyze --json` reports for one input."""
    command = [str(word) for word in (pugmark.resolve(), "analyze", source, "--out", out, "--json", *options)]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    if finished.returncode != 0:
        raise SystemExit(f"{' '.join(command)} ended with status {finished.returncode}:\n{finished.stderr}")
    return json.loads(finished.stdout)["results"][0]


def read_csv(path: Path | str) -> pd.DataFrame:
    return pd.read_csv(path, header=[0, 1, 2, 3], index_col=0)
