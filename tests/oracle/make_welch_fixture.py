"""Writes what scipy.signal.welch gives for a signal made by a formula."""

import argparse
import json
from pathlib import Path

import numpy as np
import scipy
import scipy.signal

# Samples, rate and segment: MAMMAL's; several segments with a rest; an odd segment; a signal shorter than a segment.
CASES = [(250, 25.0, 200), (1037, 30.0, 240), (400, 29.97, 77), (120, 30.0, 240)]


def signal(samples: int) -> np.ndarray:
    """A wag on a drift, with a stand-in for noise. SpaceBehaviorTest makes the same."""
    index = np.arange(samples, dtype=np.float64)
    return 1.2 * np.sin(0.41 * index) + 0.002 * index + 0.3 * np.sin(0.37 * (index * index % 1000))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="tests/space/data/welch.json")
    cases = []
    for samples, rate, segment in CASES:
        frequencies, density = scipy.signal.welch(signal(samples), rate, nperseg=min(segment, samples))
        cases.append(
            {"samples": samples, "rate": rate, "segment": segment, "step": frequencies[1], "density": density.tolist()}
        )
    parser.parse_args().out.write_text(json.dumps({"scipy": scipy.__version__, "cases": cases}) + "\n")


if __name__ == "__main__":
    main()
