"""Counts the switches of identity that `pugmark analyze` makes among two flies and among three mice."""

import argparse
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import sleap_io
from scipy.optimize import linear_sum_assignment

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "oracle"))

import program

TRAINING_END = 500
TRAINING_STRIDE = 10


def points_of(poses: pd.DataFrame, names: list[str]) -> np.ndarray:
    """[frames, animals, names, 2]"""
    parts = [poses.xs(name, level="bodyparts", axis=1) for name in names]
    return np.stack([np.stack([p.xs(axis, level="coords", axis=1) for axis in "xy"], -1) for p in parts], 2)


def report(name: str, found: np.ndarray, truth: np.ndarray) -> None:
    """As in CLEAR MOT: an animal keeps its slot while that is near, and a switch is a change of the slot that it has.

    Near is a mean distance of half the median length from the first point to the last.
    """
    reach = np.nanmedian(np.linalg.norm(truth[:, :, 0] - truth[:, :, -1], axis=-1)) / 2
    slots: dict[int, int] = {}
    switches, errors = [], []
    for frame, (ours, theirs) in enumerate(zip(found, truth, strict=False)):
        distance = np.ma.masked_invalid(np.linalg.norm(theirs[:, None] - ours[None], axis=-1)).mean(-1).filled(np.inf)
        cost = np.where(distance <= reach, distance, 1e6)
        for animal, slot in slots.items():
            cost[animal, slot] -= 1e3 * (distance[animal, slot] <= reach)
        for animal, slot in zip(*linear_sum_assignment(cost), strict=True):
            if distance[animal, slot] <= reach:
                errors.append(distance[animal, slot])
                if slots.get(animal, slot) != slot:
                    switches.append(frame)
                slots[animal] = slot
    print(
        f"{name}: {len(switches)} switches in {len(truth)} frames {switches}; "
        f"{len(errors) / (len(truth) * truth.shape[1]):.1%} of animals found, a median {np.median(errors):.1f} px off"
    )


def flies(pugmark: Path, data: Path, work: Path) -> None:
    """Trains on proofread frames of the first third, and tracks the rest."""
    folder = data / "tracks/fly-pair"
    labels = sleap_io.load_slp(str(folder / "clip.slp"))
    labels.replace_filenames([str(folder / "clip.mp4")])
    names = ["head", "thorax", "abdomen"]
    truth = labels.numpy()[TRAINING_END:, :, [labels.skeleton.index(name) for name in names]]
    chosen = [frame for frame in labels if frame.frame_idx < TRAINING_END and frame.frame_idx % TRAINING_STRIDE == 0]
    sleap_io.save_slp(sleap_io.Labels(chosen), str(work / "flies.slp"))
    program.run(pugmark, "train", work / "flies.slp", "--method", "transfer", "--out", work / "flies", "--overwrite")
    options = "--model", work / "flies", "--animals", 2, "--frames", f"{TRAINING_END}:{TRAINING_END + len(truth)}"
    result = program.analyze(pugmark, folder / "clip.mp4", work, *options)
    report("flies", points_of(pd.read_hdf(result["h5"]), names), truth)


def mice(pugmark: Path, data: Path, work: Path) -> None:
    """The bundled model, against the machine tracks that come with the video."""
    video = next((data / "images/video-mabe-3mice").glob("*.mp4"))
    truth = points_of(pd.read_hdf(video.with_suffix(".h5")), ["nose", "center back", "tail base"])
    result = program.analyze(pugmark, video, work, "--model", "starter-mouse", "--animals", 3)
    report("mice", points_of(pd.read_hdf(result["h5"]), ["nose", "mouse_center", "tail_base"]), truth)


def main() -> None:
    parts = {"flies": flies, "mice": mice}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path)
    parser.add_argument("data", type=Path, help="holds tracks/fly-pair and images/video-mabe-3mice")
    parser.add_argument("work", type=Path, help="for the model and the results")
    parser.add_argument("--parts", nargs="+", choices=parts, default=list(parts))
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    for part in arguments.parts:
        parts[part](arguments.pugmark, arguments.data.resolve(), arguments.work.resolve())


if __name__ == "__main__":
    main()
