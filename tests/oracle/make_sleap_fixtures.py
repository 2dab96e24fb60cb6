"""Writes the SLEAP files in tests/formats/data with sleap-io."""

import os
import tempfile
from pathlib import Path

import imageio.v3 as iio
import numpy as np
import sleap_io as sio

DATA = Path(__file__).resolve().parents[1] / "formats" / "data"
SKELETON = sio.Skeleton(["head", "left", "right"], edges=[("head", "left")], symmetries=[("left", "right")])


def human(track: sio.Track | None) -> sio.Instance:
    """Its third point is hidden, and has a position all the same."""
    instance = sio.Instance.from_numpy(np.array([[1.0, 2], [3, 4], [50, 60]]), SKELETON, track=track)
    instance.points["visible"][2] = False
    return instance


def predicted(x: float, track: sio.Track | None) -> sio.PredictedInstance:
    points = np.array([[x, x + 1], [np.nan, np.nan], [np.nan, np.nan]])
    return sio.PredictedInstance.from_numpy(points, SKELETON, point_scores=np.full(3, 0.5), score=0.5, track=track)


def write_mixed() -> None:
    """A corrected prediction and a skipped frame in one video, and two animals without tracks in another."""
    first, second = (sio.Video(name, open_backend=False) for name in ("C:\\lab\\videos\\a.mp4", "D:/lab/b.mp4"))
    female, male = sio.Track("female"), sio.Track("male")
    frames = [
        sio.LabeledFrame(first, 2, [predicted(5, female), predicted(7, male), human(male)]),
        sio.LabeledFrame(first, 4, [predicted(9, female)]),
        sio.LabeledFrame(second, 0, [predicted(1, None), predicted(3, None)]),
    ]
    sio.save_slp(sio.Labels(frames, tracks=[female, male]), "mixed.slp")
    for preset in ("matlab", "standard"):
        sio.save_analysis_h5(sio.Labels(frames[:2], tracks=[female, male]), f"{preset}.analysis.h5", preset=preset)


def write_package() -> None:
    """The second of two plain pictures is labelled and packed."""
    names = [f"{index}.png" for index in range(2)]
    for index, name in enumerate(names):
        iio.imwrite(name, np.full((4, 6, 3), (200, 100, index), np.uint8))
    frame = sio.LabeledFrame(sio.load_video(names), 1, [human(None)])
    sio.save_slp(sio.Labels([frame]), "pictures.pkg.slp", embed="user")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)  # So that the files hold no real path.
        write_mixed()
        write_package()
        for file in [*Path().glob("*.slp"), *Path().glob("*.h5")]:
            (DATA / file.name).write_bytes(file.read_bytes())
        os.chdir(DATA)


if __name__ == "__main__":
    main()
