"""Times Pugmark's triangulation beside aniposelib's, on the same points of sleap-anipose's minimal session.

Both run on one core, from points in memory to 3D points with their errors; the best of several runs counts, so JAX's
compilation does not. The recording is also repeated, which spreads aniposelib's cost of a call over more points.
"""

import argparse
import os
import subprocess
import timeit
from collections.abc import Callable
from pathlib import Path

import h5py
import numpy as np
from aniposelib.cameras import CameraGroup

TARGET = 10
RANSAC_POINTS = 15


def read_points(file: Path) -> np.ndarray:
    with h5py.File(file) as analysis:
        return analysis["tracks"][0].T.reshape(-1, 2)


def microseconds(work: Callable[[np.ndarray], object], points: np.ndarray) -> float:
    return 1e6 * min(timeit.repeat(lambda: work(points), number=1, repeat=3)) / points.shape[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path, help="the program triangulation_bench")
    parser.add_argument("session", type=Path, help="a folder with calibration.toml and CAMERA.analysis.h5")
    arguments = parser.parse_args()
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    calibration = arguments.session / "calibration.toml"
    group = CameraGroup.load(calibration)
    files = [arguments.session / f"{name}.analysis.h5" for name in group.get_names()]
    points = np.stack([read_points(file) for file in files])

    def linear(seen: np.ndarray) -> object:
        return group.reprojection_error(group.triangulate(seen), seen, mean=True)

    ratios = []
    for method, work, repeats, given in [
        ("triangulate", linear, 1, points),
        ("triangulate", linear, 50, np.tile(points, (1, 50, 1))),
        ("triangulate_ransac", group.triangulate_ransac, 1, points[:, :RANSAC_POINTS]),
    ]:
        ours = float(subprocess.check_output([arguments.bench.resolve(), calibration, str(repeats), *files]))
        theirs = microseconds(work, given)
        ratios.append(theirs / ours)
        print(f"{method}, {given.shape[1]} points: {theirs:.2f} us a point, Pugmark {ours:.2f}: {ratios[-1]:.1f} times")
    if ratios[0] < TARGET:
        raise SystemExit(f"Pugmark is less than {TARGET} times as fast on the recording.")


if __name__ == "__main__":
    main()
