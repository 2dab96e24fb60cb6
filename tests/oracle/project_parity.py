"""Compares `pugmark analyze --exact` with DeepLabCut on the shuffles of a project that DeepLabCut wrote.

Each is given as its train folder; one also as an exported model, and one as the folder that `models add` makes of it,
which DeepLabCut then loads. The zoo's ResNet-50 is given as a bare checkpoint.
"""

import argparse
import os
import shutil
import sys
import tempfile
from pathlib import Path

import cv2
import numpy as np
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.models import PoseModel
from safetensors.numpy import load_file

import lab_project
import networks
import openfield
import program
from catalogue import BIRD, MOBILENET_DETECTOR, checkpoint_name
from lab_project import CONFIG, DETECTOR, POSE
from parity import Differences

ROW = "{:<34}{:>11}{:>11}{:>15}{:>13}  {}".format


class Comparison:
    def __init__(self, pugmark: Path, frames: Path) -> None:
        self._pugmark = pugmark
        self._frames = frames
        self._pictures = [openfield.read_rgb(path) for path in sorted(frames.iterdir())]
        self.failed = 0

    def expected(self, config: PoseConfig, pose: Path, detector: Path | None) -> list[dict]:
        pose_runner, detector_runner = networks.runners(config, pose, detector)
        frames = []
        for rgb in self._pictures:
            if detector_runner is None:
                frames.append({"keypoints": pose_runner.inference([rgb])[0]["bodyparts"]})
                continue
            boxes = networks.detect(detector_runner, rgb)
            keypoints, maps = networks.estimate(pose_runner, rgb, boxes)
            if pose_runner.model.heads["bodypart"].predictor.apply_sigmoid:
                maps = 1 / (1 + np.exp(-maps))
            frames.append({"boxes": boxes, "heatmaps": maps, "keypoints": keypoints})
        return frames

    def check(self, title: str, expected: list[dict], model: Path) -> None:
        differences = Differences()
        with tempfile.TemporaryDirectory() as scratch:
            dumps = Path(scratch, "raw")
            options = "--model", model, "--animals", 1, "--exact", "--dump-raw", dumps
            table = program.read_csv(program.analyze(self._pugmark, self._frames, Path(scratch), *options)["csv"])
            poses = table.to_numpy(float).reshape(len(table), 1, -1, 3)
            for index, (theirs, ours) in enumerate(zip(expected, poses, strict=True)):
                if "boxes" in theirs:
                    differences.add(str(index), theirs, load_file(dumps / f"{index:06}.safetensors"), ours)
                else:
                    differences.keypoints += np.linalg.norm((ours - theirs["keypoints"])[..., :2], axis=2).flat
        farthest = max(differences.keypoints, default=np.nan)
        good = differences.within_bounds() if "boxes" in expected[0] else farthest <= 0.5
        figures = (f"{value:.1e}" for value in (*differences.summary()[:3], farthest))
        print(ROW(title, *figures, "ok" if good else "MISS"), *differences.miscounts, flush=True)
        self.failed += not good


def seed_snapshots(project: Path, rgb: np.ndarray) -> None:
    detectors: dict[str, Path] = {}
    for shuffle in lab_project.SHUFFLES:
        folder = shuffle.folder(project)
        lab_project.save_seeded(lab_project.build_pose(folder), cv2.resize(rgb, (128, 128)), folder / POSE)
        if shuffle.detector in detectors:
            shutil.copyfile(detectors[shuffle.detector], folder / DETECTOR)
        elif shuffle.detector:
            detectors[shuffle.detector] = folder / DETECTOR
            lab_project.save_seeded(lab_project.build_detector(folder), rgb, folder / DETECTOR)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    parser.add_argument("images", type=Path, nargs="+", help="PNG frames of one size")
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        os.environ["PUGMARK_MODELS"] = str(scratch / "store")
        frames = scratch / "frames"
        frames.mkdir()
        for image in arguments.images:
            shutil.copyfile(image, frames / image.name)
        rgb = openfield.read_rgb(arguments.images[0])
        project = lab_project.create(scratch, rgb)
        seed_snapshots(project, rgb)

        print(ROW("model", "box, px", "score", "heatmap/range", "point, px", ""))
        comparison = Comparison(arguments.pugmark, frames)
        for shuffle in lab_project.SHUFFLES:
            folder = shuffle.folder(project)
            config = PoseConfig.from_any(folder / CONFIG)
            if shuffle.replay:  # DeepLabCut's runner must be told that the head kept all of SuperAnimal's points.
                config["metadata"]["bodyparts"] = networks.configuration()["metadata"]["bodyparts"]
            expected = comparison.expected(config, folder / POSE, folder / DETECTOR if shuffle.detector else None)
            comparison.check(shuffle.name, expected, project if shuffle.number == 1 else folder)
            if shuffle == lab_project.HRNET_W18:
                comparison.check(f"{shuffle.name}, exported", expected, lab_project.export(project, shuffle))
            if shuffle.name == "resnet_50":
                added = Path(program.run(arguments.pugmark, "models", "add", folder)["path"])
                comparison.check(f"{shuffle.name}, added", expected, added)
                back = comparison.expected(
                    PoseConfig.from_any(added / CONFIG), added / "pose.pt", added / "detector.pt"
                )
                comparison.check(f"{shuffle.name}, added, in DeepLabCut", back, folder)

        config = PoseConfig.build_for_superanimal_inference(
            BIRD, model_name="resnet_50", detector_name=MOBILENET_DETECTOR, max_individuals=1, device="cpu"
        )
        pose, detector = (scratch / checkpoint_name(BIRD, network) for network in ("resnet_50", MOBILENET_DETECTOR))
        lab_project.save_seeded(PoseModel.build(config["model"]), cv2.resize(rgb, (128, 128)), pose)
        shutil.copyfile(lab_project.REPLAYED.folder(project) / DETECTOR, detector)
        comparison.check(pose.stem, comparison.expected(config, pose, detector), pose)
    return 1 if comparison.failed else 0


if __name__ == "__main__":
    sys.exit(main())
