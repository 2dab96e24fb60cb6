"""Writes the seeded weight tables, the scene and DeepLabCut's outputs for the C++ parity tests."""

import argparse
import json
import tempfile
from pathlib import Path

import cv2
import numpy as np
from torch import nn

import networks
from catalogue import HRNET, MOBILENET_DETECTOR, MOUSE, RESNET_DETECTOR
from seeding import Seeder

POSE_BOXES = np.array([[30.25, 20.75, 81, 60], [100.5, -10.5, 71, 50]], np.float32)
SAMPLE_STEP = 61
DETECTIONS = 5
TRAINING_CORNERS = [[10, 20], [80, 50]]
TRAINING_SIDE = 64
LEARNING_RATE = 1e-5
GRADIENTS = (
    "backbone.model.conv1.weight",
    "backbone.model.layer1.0.bn3.weight",
    "backbone.model.stage3.1.fuse_layers.2.0.0.0.weight",
    "backbone.model.stage4.0.branches.3.2.conv1.weight",
    "heads.bodypart.heatmap_head.deconv_layers.0.weight",
)


def draw_scene() -> np.ndarray:
    y, x = np.mgrid[:120, :160]
    scene = np.dstack([60 + x, 220 - y, 90 + 60 * ((x // 20 + y // 15) % 2)]).astype(np.uint8)
    random = np.random.default_rng(1)
    for _ in range(18):
        centre, axes = random.integers((160, 120)).tolist(), random.integers(3, (24, 12)).tolist()
        colour = random.integers(256, size=3).tolist()
        cv2.ellipse(scene, centre, axes, random.uniform(0, 180), 0, 360, colour, cv2.FILLED, cv2.LINE_AA)
    return scene


def rounded(values: np.ndarray) -> list | float:
    return np.round(np.asarray(values, float), 6).tolist()


def seed(model: nn.Module, rgb: np.ndarray, checkpoint: Path, table: Path) -> None:
    seeder = Seeder(model)
    seeder.fit(networks.normalised(rgb)[None])
    table.write_text(seeder.table())
    networks.save(model, checkpoint)


def pose_outputs(checkpoint: Path, scene: np.ndarray) -> dict:
    runner, _ = networks.runners(networks.configuration(animals=len(POSE_BOXES)), checkpoint, None)
    keypoints, heatmaps = networks.estimate(runner, scene, POSE_BOXES)
    best_two = np.sort(heatmaps.reshape(-1, 64 * 64))[:, -2:]
    print(f"{HRNET}: every peak leads by at least {np.diff(best_two).min():.1e}")
    summaries = [
        {"min": rounded(maps.min()), "max": rounded(maps.max()), "samples": rounded(maps.flat[::SAMPLE_STEP])}
        for maps in heatmaps
    ]
    return {"boxes": rounded(POSE_BOXES), "keypoints": rounded(keypoints), "heatmaps": summaries}


def training_outputs(checkpoint: Path, scene: np.ndarray) -> dict:
    random = np.random.default_rng(2)
    pictures = np.stack([scene[y : y + TRAINING_SIDE, x : x + TRAINING_SIDE] for x, y in TRAINING_CORNERS])
    places = random.uniform(-4, TRAINING_SIDE + 4, (len(pictures), 27, 2)).round(2)
    points = np.dstack([places, random.choice([-1, 0, 1, 2, 2], places.shape[:2])])
    batch = networks.training_batch(pictures, points)
    outputs = {"corners": TRAINING_CORNERS, "points": rounded(points), "learning_rate": LEARNING_RATE}
    for statistics in ("frozen", "live"):
        runner = networks.training_runner(checkpoint, checkpoint.parent, LEARNING_RATE, statistics == "frozen")
        losses = [float(runner.step(batch)["total_loss"])]
        norms = {name: float(runner.model.get_parameter(name).grad.norm()) for name in GRADIENTS}
        losses.append(float(runner.step(batch)["total_loss"]))
        outputs[statistics] = {"losses": losses, "gradient_norms": norms}
    return outputs


def detector_outputs(name: str, pose: Path, checkpoint: Path, scene: np.ndarray) -> dict:
    _, runner = networks.runners(networks.configuration(detector=name, animals=DETECTIONS + 1), pose, checkpoint)
    found = networks.detect(runner, scene)
    if len(found) < DETECTIONS or np.diff(found[:, 4]).max() > -1e-4:
        raise SystemExit(f"{name}: too few boxes, or scores too close to order reliably: {found[:, 4]}")
    return {"boxes": rounded(found[:DETECTIONS, :4]), "scores": rounded(found[:DETECTIONS, 4])}


def write_json(path: Path, fields: dict) -> None:
    path.write_text("{\n" + ",\n".join(f' "{key}": {json.dumps(value)}' for key, value in fields.items()) + "\n}\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="normally tests/nn/data")
    out = parser.parse_args().out

    scene = draw_scene()
    cv2.imwrite(str(out / "scene.png"), scene[..., ::-1], [cv2.IMWRITE_PNG_COMPRESSION, 9])
    with tempfile.TemporaryDirectory() as scratch:
        pose, detector = Path(scratch, "pose.pt"), Path(scratch, "detector.pt")
        seed(networks.build_pose(MOUSE), cv2.resize(scene, (256, 256)), pose, out / f"{HRNET}.weights.tsv")
        write_json(out / f"{HRNET}.expected.json", pose_outputs(pose, scene))
        write_json(out / f"{HRNET}.training.json", training_outputs(pose, scene))
        for name in (MOBILENET_DETECTOR, RESNET_DETECTOR):
            seed(networks.build_detector(name), scene, detector, out / f"{name}.weights.tsv")
            write_json(out / f"{name}.expected.json", detector_outputs(name, pose, detector, scene))


if __name__ == "__main__":
    main()
