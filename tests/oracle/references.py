"""Stores what DeepLabCut gives for each checkpoint pair on a few openfield frames.

ORACLE/references/PAIR holds the frames in frames/, and for each an .npz of boxes, heatmaps and keypoints. They are
computed again only when a checkpoint has changed.
"""

import argparse
import hashlib
import shutil
from pathlib import Path

import numpy as np

import openfield
from catalogue import PAIRS, Pair


def checkpoint_digests(pair: Pair, oracle: Path) -> str:
    paths = pair.pose_path(oracle), pair.detector_path(oracle)
    return "".join(f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in paths)


def compute(pair: Pair, project: Path, oracle: Path, folder: Path) -> None:
    import networks  # Importing DeepLabCut is slow, and stored results do not need it.

    config = networks.configuration(pair.dataset, pair.detector, pair.animals)
    pose, detector = networks.runners(config, pair.pose_path(oracle), pair.detector_path(oracle))
    images = sorted((project / openfield.LABELLED).glob("*.png"))
    (folder / "frames").mkdir(parents=True)
    for index in np.linspace(1, len(images) - 1, pair.frames).astype(int):
        rgb = openfield.read_rgb(shutil.copyfile(images[index], folder / "frames" / images[index].name))
        boxes = networks.detect(detector, rgb)
        if len(boxes) == 0:
            raise SystemExit(f"{pair.name} finds nothing in {images[index].name}, so there is nothing to compare")
        keypoints, heatmaps = networks.estimate(pose, rgb, boxes)
        np.savez(folder / images[index].stem, boxes=boxes, heatmaps=heatmaps, keypoints=keypoints)
        print(f"{pair.name} {images[index].name}: scores {boxes[:, 4].round(4)}", flush=True)


def reference_folder(pair: Pair, project: Path, oracle: Path) -> Path:
    folder = oracle / "references" / pair.name
    stamp, digests = folder / "checkpoints.sha256", checkpoint_digests(pair, oracle)
    if not stamp.exists() or stamp.read_text() != digests:
        shutil.rmtree(folder, ignore_errors=True)
        compute(pair, project, oracle, folder)
        stamp.write_text(digests)
    return folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("oracle", type=Path, help="the folder of checkpoints")
    parser.add_argument("--pair", action="append", choices=[pair.name for pair in PAIRS], help="default: all")


def chosen_pairs(arguments: argparse.Namespace) -> list[Pair]:
    return [pair for pair in PAIRS if not arguments.pair or pair.name in arguments.pair]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    arguments = parser.parse_args()
    for pair in chosen_pairs(arguments):
        reference_folder(pair, arguments.openfield, arguments.oracle)


if __name__ == "__main__":
    main()
