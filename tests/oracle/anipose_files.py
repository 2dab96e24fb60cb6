"""Checks that Pugmark and aniposelib mean the same by each other's calibration files.

aniposelib projects points through a calibration, and `pugmark triangulate` must find them again: once for a file that
aniposelib wrote, and once for one that `pugmark calibrate` wrote.
"""

import argparse
import tempfile
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
from aniposelib.cameras import Camera, CameraGroup, FisheyeCamera

from program import run

FRAMES = 50
POINTS = ["nose", "tail"]
BOUND = 1e-3  # In mm. Pose files are read in single precision.


def made_group() -> CameraGroup:
    """Twelve cameras that look at the origin, every third a fisheye."""
    random = np.random.default_rng(0)
    return CameraGroup(
        [
            (FisheyeCamera if index % 3 == 0 else Camera)(
                matrix=np.array([[800.0 + index, 0, 640], [0, 790, 500], [0, 0, 1]]),
                dist=random.normal(0, 0.02, 4 if index % 3 == 0 else 5),
                size=(1280, 1024),
                rvec=random.normal(0, 1, 3),
                tvec=np.array([10.0, -20, 600]),
                name=f"cam{index}",
            )
            for index in range(12)
        ]
    )


def recovery_error(pugmark: Path, calibration: Path, centre: tuple[float, float, float]) -> float:
    group = CameraGroup.load(calibration)
    truth = np.random.default_rng(1).uniform(-80, 80, (FRAMES * len(POINTS), 3)) + centre
    columns = pd.MultiIndex.from_product(
        [["made"], POINTS, ["x", "y", "likelihood"]], names=["scorer", "bodyparts", "coords"]
    )
    files = [calibration.with_name(f"trial1-{name}.csv") for name in group.get_names()]
    for file, pixels in zip(files, group.project(truth), strict=True):
        pd.DataFrame(np.c_[pixels, np.ones(len(pixels))].reshape(FRAMES, -1), columns=columns).to_csv(file)
    out = calibration.with_suffix(".csv")
    run(pugmark, "triangulate", *files, "--calibration", calibration, "--out", out)
    found = pd.read_csv(out)[[f"{point}_{axis}" for point in POINTS for axis in "xyz"]]
    return float(np.abs(found.to_numpy().reshape(-1, 3) - truth).max())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path)
    parser.add_argument("stereo", type=Path, help="DeepLabCut's stereo_example.zip")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        theirs, ours, pictures = (Path(name) / part for part in ("theirs.toml", "ours.toml", "pictures"))
        made_group().dump(theirs)
        with zipfile.ZipFile(arguments.stereo) as archive:
            archive.extractall(pictures)
        run(arguments.pugmark, "calibrate", pictures, "--chessboard", "9x6", "--square", 30, "--out", ours)
        errors = {
            "written by aniposelib": recovery_error(arguments.pugmark, theirs, (0, 0, 0)),
            "written by Pugmark": recovery_error(arguments.pugmark, ours, (50, 0, 500)),
        }
    for case, error in errors.items():
        print(f"{case}: largest error {error:.1e} mm")
    if not all(error < BOUND for error in errors.values()):
        raise SystemExit(f"An error is over {BOUND} mm.")


if __name__ == "__main__":
    main()
