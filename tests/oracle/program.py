"""Runs the pugmark program and reads what it writes."""

import json
import subprocess
from pathlib import Path

import pandas as pd


def run(pugmark: Path, *words: object) -> dict:
    """What a command prints with --json."""
    command = [str(word) for word in (pugmark.resolve(), *words, "--json")]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    if finished.returncode != 0:
        raise SystemExit(f"{' '.join(command)} ended with status {finished.returncode}:\n{finished.stderr}")
    return json.loads(finished.stdout)


def analyze(pugmark: Path, source: Path, out: Path, *options: object) -> dict:
    """The result that `pugmark analyze --json` reports for one input."""
    return run(pugmark, "analyze", source, "--out", out, *options)["results"][0]


def read_csv(path: Path | str) -> pd.DataFrame:
    return pd.read_csv(path, header=[0, 1, 2, 3], index_col=0)
