"""Has DeepLabCut load the folder of an HRNet that Pugmark fine-tuned, and compares the two programs on a few frames."""

import argparse
import json
import shutil
import sys
import tempfile
from pathlib import Path

from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from safetensors.numpy import load_file

import networks
import openfield
import program
from parity import Differences


def compare(pugmark: Path, model: Path, images: list[Path], scratch: Path) -> Differences:
    config = PoseConfig.from_any(model / "pytorch_config.yaml")
    names = json.loads((model / "model.json").read_text(encoding="utf-8"))["keypoints"]
    if list(config["metadata"]["bodyparts"]) != names:
        raise SystemExit(f"DeepLabCut reads the keypoints {config['metadata']['bodyparts']} instead of {names}")
    pose, detector = networks.runners(config, model / "pose.pt", model / "detector.pt" if config["detector"] else None)

    frames, dumps = scratch / "frames", scratch / "raw"
    frames.mkdir()
    for image in images:
        shutil.copyfile(image, frames / image.name)
    result = program.analyze(pugmark, frames, scratch, "--model", model, "--animals", 1, "--exact", "--dump-raw", dumps)
    poses = program.read_csv(result["csv"]).to_numpy(float).reshape(len(images), 1, len(names), 3)

    differences = Differences()
    for index, image in enumerate(images):
        rgb, raw = openfield.read_rgb(image), load_file(dumps / f"{index:06}.safetensors")
        boxes = networks.detect(detector, rgb) if detector else raw["boxes"]
        if len(boxes) == 0:
            raise SystemExit(f"no animal is found in {image}, so there is nothing to compare")
        keypoints, heatmaps = networks.estimate(pose, rgb, boxes)
        differences.add(image.stem, {"boxes": boxes, "heatmaps": heatmaps, "keypoints": keypoints}, raw, poses[index])
    print(f"{len(names)} keypoints, {len(images)} frames, boxes from {'each program' if detector else 'Pugmark'}")
    return differences


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    parser.add_argument("model", type=Path, help="the folder that `pugmark train` wrote, without a flip test")
    parser.add_argument("images", type=Path, nargs="+", help="PNG frames of one size, each with an animal")
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        differences = compare(arguments.pugmark, arguments.model, sorted(arguments.images), Path(scratch))
    box, score, heatmap, close = differences.summary()
    print(f"box {box:.1e} px, score {score:.1e}, heatmap {heatmap:.1e} of its range, {close:.2%} of points agree")
    print(*differences.miscounts, "ok" if differences.within_bounds() else "MISS", sep="\n")
    return 0 if differences.within_bounds() else 1


if __name__ == "__main__":
    sys.exit(main())
