"""Writes the seeded weight tables and the originals' outputs for the C++ tests of the whole-frame networks."""

import argparse
import shutil
import tempfile
from pathlib import Path

import cv2
import numpy as np

import bottom_up
import yolo
from make_network_fixtures import SAMPLE_STEP, rounded, write_json
from openfield import read_rgb

STORED = {"single_animal_resnet_50": ("resnet_50", None), "dlcrnet": ("dlcrnet_stride16_ms5", 1)}
YOLO_SIZE = 224
YOLO_ANIMALS = 4
CELLS, STRIDE = 48, 8
SCENES = 30
MOUSE = np.array([[50, 0], [30, -14], [30, 14], [-5, 0], [-50, 0]])


def with_nulls(values: np.ndarray) -> list:
    return np.where(np.isnan(values), None, np.round(values.astype(float), 3)).tolist()


def crowd(random: np.random.Generator) -> np.ndarray:
    """Four mice that may touch and cross, with a tenth of their points hidden and no two like points in one peak."""
    while True:
        turns = np.exp(1j * random.uniform(0, 2 * np.pi, (4, 1)))
        places = turns * (MOUSE @ [1, 1j]) + (random.uniform(70, CELLS * STRIDE - 70, (4, 2)) @ [1, 1j])[:, None]
        if np.sort(np.abs(places[:, None] - places), axis=1)[:, 1].min() > 48:
            points = np.dstack([places.real, places.imag]).round(1)
            points[random.random(points.shape[:2]) < 0.1] = np.nan
            return points


def write_assemblies(path: Path) -> None:
    random = np.random.default_rng(3)
    scenes = [crowd(random) for _ in range(SCENES)]
    assembled = [with_nulls(bottom_up.assemble_targets(points, CELLS, STRIDE)[..., :2]) for points in scenes]
    write_json(path, {"cells": CELLS, "stride": STRIDE, "scenes": list(map(with_nulls, scenes)), "animals": assembled})


def write_yolo_outputs(checkpoint: Path, scene: np.ndarray, count: int, path: Path) -> None:
    boxes, keypoints = yolo.predict(checkpoint, [scene], count)[0]
    if len(boxes) < count:
        raise SystemExit(f"{checkpoint.name}: only {len(boxes)} boxes")
    write_json(path, {"boxes": rounded(boxes), "keypoints": rounded(keypoints)})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="normally tests/whole_frame/data")
    out = parser.parse_args().out

    scene = read_rgb(yolo.SCENE)
    write_assemblies(out / "assembly.expected.json")
    with tempfile.TemporaryDirectory() as scratch:
        model, checkpoint = yolo.build("yolov8n-pose.yaml"), Path(scratch, "yolo.pt")
        boxed = np.pad(cv2.resize(scene, (YOLO_SIZE, 168)), ((12, 12), (0, 0), (0, 0)), constant_values=114)
        (out / "yolov8n_pose.weights.tsv").write_text(yolo.seed(model, boxed))
        yolo.save(model, checkpoint, YOLO_SIZE, half=False)
        write_yolo_outputs(checkpoint, scene, YOLO_ANIMALS, out / "yolov8n_pose.expected.json")
        yolo.save_miniature(out / "yolo_miniature.pt", 96)
        write_yolo_outputs(out / "yolo_miniature.pt", scene, 1, out / "yolo_miniature.expected.json")

        for name, (net_type, animals) in STORED.items():
            config, folder = bottom_up.configuration(net_type, animals), Path(scratch, name)
            (out / f"{name}.weights.tsv").write_text(bottom_up.save_seeded(config, scene, folder))
            shutil.copy(folder / bottom_up.CONFIG, out / f"{name}.yaml")
            maps, poses = bottom_up.predict(config, folder / bottom_up.SNAPSHOT, [scene])[0]
            summary = {"shape": maps.shape, "range": rounded(np.ptp(maps)), "step": SAMPLE_STEP}
            samples = {"samples": rounded(maps.flat[::SAMPLE_STEP]), "keypoints": rounded(poses[0])}
            write_json(out / f"{name}.expected.json", summary | samples)


if __name__ == "__main__":
    main()
