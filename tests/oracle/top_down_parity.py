"""Compares `pugmark analyze --exact` with DeepLabCut for RTMPose, AnimalTokenPose and SSDLite, on real frames."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

import cv2
import numpy as np
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.models import DETECTORS, PoseModel
from safetensors.numpy import load_file

import networks
import openfield
import program
import top_down_networks as top_down
from parity import SCORE, Differences
from seeding import Seeder

NETWORKS = ["rtmpose_s", "rtmpose_m", "animaltokenpose_base"]
ANIMALS = 2
FRAMES = 2


def write_seeded(net_type: str, rgb: np.ndarray, folder: Path) -> tuple[Path, Path]:
    """A pose snapshot and a detector's, beside their pytorch_config.yaml."""
    folder.mkdir()
    config = top_down.configuration(net_type, folder, ANIMALS)
    crop = config["data"]["inference"]["top_down_crop"]
    pose, detector = PoseModel.build(config["model"]).eval(), DETECTORS.build(config["detector"]["model"])
    detector.eval()
    top_down.TokenSeeder(pose).fit(networks.normalised(cv2.resize(rgb, (crop["width"], crop["height"])))[None])
    Seeder(detector).fit(networks.normalised(rgb)[None])
    paths = folder / "snapshot-001.pt", folder / "snapshot-detector-001.pt"
    networks.save(pose, paths[0])
    networks.save(detector, paths[1])
    return paths


def compare(pugmark: Path, frames: Path, pose: Path, detector: Path | None, out: Path) -> tuple[Differences, float]:
    """Also the largest difference of a confidence. Without a detector, both programs crop Pugmark's boxes."""
    config = PoseConfig.from_any(pose.with_name("pytorch_config.yaml"))
    pose_runner, detector_runner = networks.runners(config, pose, detector)
    animals = ANIMALS if detector else 1
    model = ("--model", pose, "--detector", detector) if detector else ("--model", pose.parent)
    result = program.analyze(pugmark, frames, out, *model, "--animals", animals, "--exact", "--dump-raw", out / "raw")
    poses = program.read_csv(result["csv"]).to_numpy(float).reshape(FRAMES, animals, -1, 3)

    differences, confidence = Differences(), 0.0
    for index, image in enumerate(sorted(frames.iterdir())):
        rgb, raw = openfield.read_rgb(image), load_file(out / "raw" / f"{index:06}.safetensors")
        boxes = networks.detect(detector_runner, rgb) if detector else raw["boxes"]
        keypoints, heatmaps = top_down.estimate(pose_runner, rgb, boxes)
        differences.add(image.stem, {"boxes": boxes, "heatmaps": heatmaps, "keypoints": keypoints}, raw, poses[index])
        confidence = max(confidence, np.abs(poses[index, : len(boxes), :, 2] - keypoints[..., 2]).max())
    return differences, confidence


def report(name: str, differences: Differences, confidence: float) -> bool:
    box, score, heatmap, close = differences.summary()
    passed = differences.within_bounds() and confidence <= SCORE
    print(
        f"{name}: box {box:.1e} px, score {score:.1e}, heatmap {heatmap:.1e} of its range,",
        f"confidence {confidence:.1e}, {close:.2%} of {len(differences.keypoints)} points agree:",
        *differences.miscounts,
        "ok" if passed else "MISS",
        flush=True,
    )
    return passed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("--networks", nargs="*", choices=NETWORKS, default=NETWORKS, help="each with an SSDLite")
    parser.add_argument("--trained", nargs="*", type=Path, default=[], help="top-down models that Pugmark trained")
    arguments = parser.parse_args()

    passed = []
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        frames = scratch / "frames"
        frames.mkdir()
        images = sorted((arguments.openfield / openfield.LABELLED).glob("*.png"))[::40][:FRAMES]
        for image in images:
            shutil.copyfile(image, frames / image.name)
        for network in arguments.networks:
            snapshots = write_seeded(network, openfield.read_rgb(images[0]), scratch / network)
            passed.append(report(network, *compare(arguments.pugmark, frames, *snapshots, scratch / f"{network}-out")))
        for number, model in enumerate(arguments.trained):
            result = compare(arguments.pugmark, frames, model / "pose.pt", None, scratch / f"trained-{number}")
            passed.append(report(model.name, *result))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
