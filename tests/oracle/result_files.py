"""Checks that pandas and movement open a result's CSV and HDF5 files, and that both hold the same values."""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from movement.io import load_poses

import program

LEVELS = ["scorer", "individuals", "bodyparts", "coords"]
# The CSV is rounded to decimals, and the HDF5 file may be float32.
TOLERANCE = 1e-3


def check_movement(path: Path, table: pd.DataFrame) -> None:
    dataset = load_poses.from_dlc_file(path)
    individuals, bodyparts = (table.columns.unique(level).tolist() for level in LEVELS[1:3])
    position = dataset.position.transpose("time", "individuals", "keypoints", "space")
    np.testing.assert_equal(position.individuals.values.tolist(), individuals)
    np.testing.assert_equal(position.keypoints.values.tolist(), bodyparts)
    values = table.to_numpy(float).reshape(len(table), len(individuals), len(bodyparts), 3)
    np.testing.assert_allclose(position, values[..., :2], rtol=0, atol=TOLERANCE)
    confidence = dataset.confidence.transpose("time", "individuals", "keypoints")
    np.testing.assert_allclose(confidence, values[..., 2], rtol=0, atol=TOLERANCE)


def check(csv: Path) -> None:
    h5 = csv.with_suffix(".h5")
    text, binary = program.read_csv(csv), pd.read_hdf(h5)
    np.testing.assert_equal(list(binary.columns.names), LEVELS)
    pd.testing.assert_frame_equal(text, binary, check_dtype=False, check_index_type=False, rtol=0, atol=TOLERANCE)
    if binary.isna().all(axis=None):
        raise SystemExit(f"{csv} holds no point, so it shows nothing")
    for path in (csv, h5):
        check_movement(path, binary)
    print(f"{csv.stem}: pandas and movement read the same {binary.shape[0]} x {binary.shape[1]} values from both files")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("csv", type=Path, nargs="+", help="a result of `pugmark analyze`, with its .h5 beside it")
    for csv in parser.parse_args().csv:
        check(csv)


if __name__ == "__main__":
    main()
