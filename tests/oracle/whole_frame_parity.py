"""Compares `pugmark analyze --exact` with DeepLabCut's whole-frame networks and with Ultralytics, on real frames."""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from safetensors.numpy import load_file

import bottom_up
import program
import yolo
from openfield import LABELLED, read_rgb
from parity import HEATMAP_SHARE_OF_RANGE, KEYPOINT_SHARE, PIXELS, SCORE

NETWORKS = [
    ("resnet_50", None),
    ("hrnet_w18", None),
    ("dlcrnet_stride16_ms5", 1),
    ("dlcrnet_stride32_ms5", 1),
    ("resnet_50", 1),
]
FRAMES = 3
# DeepLabCut pads an HRNet's frames at random, so these need no padding.
SIZE = 256, 192
YOLO_SIZE = 288
YOLO_ANIMALS = 3

Row = tuple[str, float, list[float]]


def ours(pugmark: Path, model: Path, pictures: list[np.ndarray], animals: int) -> list[tuple[dict, np.ndarray]]:
    """For each picture, the raw arrays and the poses [animals, K, 3]."""
    with tempfile.TemporaryDirectory() as scratch:
        frames, raw = Path(scratch, "frames"), Path(scratch, "raw")
        frames.mkdir()
        for index, rgb in enumerate(pictures):
            cv2.imwrite(str(frames / f"{index:03}.png"), rgb[..., ::-1])
        options = "--model", model, "--animals", animals, "--exact", "--dump-raw", raw
        table = program.read_csv(program.analyze(pugmark, frames, Path(scratch), *options)["csv"])
        poses = table.to_numpy(float).reshape(len(table), animals, -1, 3)
        return list(zip(map(load_file, sorted(raw.iterdir())), poses, strict=True))


def distances(found: np.ndarray, expected: np.ndarray) -> list[float]:
    """From each expected point to that of the most alike animal; infinite if only one of the two is missing."""
    result = []
    for pose in expected:
        apart = np.nan_to_num(np.linalg.norm(found[..., :2] - pose[:, :2], axis=2), nan=np.inf, posinf=np.inf)
        apart[np.isnan(found[..., 0]) & np.isnan(pose[:, 0])] = 0
        result += apart[(apart <= PIXELS).sum(1).argmax()].tolist()
    return result


def against_deeplabcut(
    pugmark: Path, model: Path, config: PoseConfig, snapshot: Path, pictures: list[np.ndarray]
) -> tuple[float, list[float]]:
    worst, apart = 0.0, []
    found = ours(pugmark, model, pictures, len(config["metadata"]["individuals"]))
    for (raw, poses), (maps, expected) in zip(found, bottom_up.predict(config, snapshot, pictures), strict=True):
        worst = max(worst, np.abs(raw["heatmaps"][0] - maps).max() / np.ptp(maps))
        apart += distances(poses, expected)
    return worst, apart


def deeplabcut_rows(pugmark: Path, pictures: list[np.ndarray], scratch: Path) -> Iterator[Row]:
    for net_type, animals in NETWORKS:
        name = f"{net_type}, {'single-animal' if animals is None else 'with fields'}"
        config, folder = bottom_up.configuration(net_type, animals), scratch / name
        bottom_up.save_seeded(config, pictures[0], folder)
        snapshot = folder / bottom_up.SNAPSHOT
        yield name, *against_deeplabcut(pugmark, snapshot, config, snapshot, pictures)


def yolo_rows(pugmark: Path, pictures: list[np.ndarray], scratch: Path) -> Iterator[Row]:
    for scale in "nsmlx":
        model, path = yolo.build(f"yolov8{scale}-pose.yaml", 2 if scale == "s" else 3), scratch / f"{scale}.pt"
        boxed = np.pad(cv2.resize(pictures[0], (YOLO_SIZE, 216)), ((4, 4), (0, 0), (0, 0)), constant_values=114)
        yolo.seed(model, boxed)
        yolo.save(model, path, YOLO_SIZE, finished=scale != "m")
        worst, apart = 0.0, []
        expected = yolo.predict(path, pictures, YOLO_ANIMALS)
        for (raw, poses), (boxes, points) in zip(ours(pugmark, path, pictures, YOLO_ANIMALS), expected, strict=True):
            if len(boxes) != len(raw["boxes"]):
                apart.append(np.inf)
            elif len(boxes) > 0:
                worst = max(worst, np.abs(raw["boxes"] - boxes)[:, 4].max())
                apart += distances(poses, points) + np.abs(raw["boxes"] - boxes)[:, :4].max(1).tolist()
        yield f"yolov8{scale}-pose", worst, apart


def trained_rows(pugmark: Path, model: Path, pictures: list[np.ndarray]) -> Iterator[Row]:
    """Two mice in each picture, which is the darker of a frame and of another one turned over."""
    config = PoseConfig.from_any(model / bottom_up.CONFIG)
    config["metadata"]["individuals"] = ["first", "second"]
    config["model"]["heads"]["bodypart"]["predictor"]["num_animals"] = 2
    pairs = [np.minimum(one, other[::-1, ::-1]) for one, other in zip(pictures, pictures[::-1], strict=True)]
    with tempfile.TemporaryDirectory() as scratch:  # As a project of DeepLabCut's, whose frames are not scaled.
        snapshot = Path(scratch, bottom_up.SNAPSHOT)
        snapshot.write_bytes((model / "pose.pt").read_bytes())
        config.to_yaml(Path(scratch, bottom_up.CONFIG))
        yield "trained DLCRNet, two mice", *against_deeplabcut(pugmark, snapshot, config, snapshot, pairs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    parser.add_argument("openfield", type=Path, help="DeepLabCut's example project")
    parser.add_argument("--trained", type=Path, help="only compare the assemblies of this DLCRNet model folder")
    arguments = parser.parse_args()

    paths = sorted((arguments.openfield / LABELLED).glob("img*[05].*"))
    failed = 0
    print(f"{'network':<40}{'heatmap/range or score':>24}{'points':>8}{f'<= {PIXELS} px':>12}{'worst, px':>12}")
    with tempfile.TemporaryDirectory() as scratch:
        if arguments.trained:
            pictures = [cv2.resize(read_rgb(path), (320, 240), interpolation=cv2.INTER_AREA) for path in paths[::2]]
            sources = [trained_rows(arguments.pugmark, arguments.trained, pictures)]
        else:
            pictures = [cv2.resize(read_rgb(path), SIZE, interpolation=cv2.INTER_AREA) for path in paths[:FRAMES]]
            sources = [rows(arguments.pugmark, pictures, Path(scratch)) for rows in (deeplabcut_rows, yolo_rows)]
        for name, worst, apart in (row for source in sources for row in source):
            close = np.mean(np.array(apart) <= PIXELS)
            passed = worst <= min(HEATMAP_SHARE_OF_RANGE, SCORE) and close >= KEYPOINT_SHARE
            figures = f"{worst:>24.1e}{len(apart):>8}{close:>12.1%}{max(apart, default=np.nan):>12.1e}"
            print(f"{name:<40}{figures}  {'ok' if passed else 'MISS'}", flush=True)
            failed += not passed
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
