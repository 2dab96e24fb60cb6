"""Writes seeded weight tables and DeepLabCut's outputs for the C++ tests of RTMPose, AnimalTokenPose and SSDLite."""

import argparse
import tempfile
from pathlib import Path

import cv2
import numpy as np
import torch
from deeplabcut.pose_estimation_pytorch.models import DETECTORS, PoseModel
from torch import nn

import networks
import top_down_networks as top_down
from make_network_fixtures import POSE_BOXES, SAMPLE_STEP, draw_scene, rounded, write_json
from seeding import Seeder, unit_values

HRNET_TABLE = Path(__file__).resolve().parent.parent / "nn/data/hrnet_w32.weights.tsv"
MOST_BOXES = 300


class AboveBackbone(nn.Module):
    def __init__(self, model: PoseModel) -> None:
        super().__init__()
        self.neck, self.heads = model.neck, model.heads

    def forward(self, features: torch.Tensor) -> dict:
        return self.heads["bodypart"](self.neck(features))


@torch.no_grad()
def load_stored_hrnet(model: PoseModel) -> None:
    tensors = model.state_dict()
    for line, row in enumerate(HRNET_TABLE.read_text().splitlines()):
        key, _, kind, low, high = row.split("\t")
        if key.startswith("backbone.") and kind == "f32":
            values = float(low) + (float(high) - float(low)) * unit_values(line, tensors[key].numel())
            tensors[key].copy_(torch.from_numpy(values.astype(np.float32)).view(tensors[key].shape))


def write_pose(net_type: str, scene: np.ndarray, scratch: Path, out: Path) -> None:
    config = top_down.configuration(net_type, scratch, len(POSE_BOXES))
    model = PoseModel.build(config["model"]).eval()
    seeded, inputs = model, networks.normalised(cv2.resize(scene, (256, 256)))[None]
    if model.neck is not None:
        load_stored_hrnet(model)
        with torch.no_grad():
            seeded, inputs = AboveBackbone(model), model.backbone(inputs)
    seeder = top_down.TokenSeeder(seeded)
    seeder.fit(inputs)
    (out / f"{net_type}.weights.tsv").write_text(seeder.table())
    networks.save(model, scratch / "pose.pt")

    keypoints, heatmaps = top_down.estimate(networks.runners(config, scratch / "pose.pt", None)[0], scene, POSE_BOXES)
    samples = [maps.flat[::SAMPLE_STEP] / heatmaps.max() for maps in heatmaps]
    print(f"{net_type}: the two crops differ by {np.abs(samples[0] - samples[1]).max():.2f} of the highest value")
    fields = {"boxes": rounded(POSE_BOXES), "keypoints": rounded(keypoints), "max": float(heatmaps.max())}
    write_json(out / f"{net_type}.expected.json", fields | {"samples": rounded(samples)})


def write_detector(scene: np.ndarray, scratch: Path, out: Path) -> None:
    """`scratch` must hold an RTMPose-s."""
    config = top_down.configuration("rtmpose_s", scratch, MOST_BOXES)
    model = DETECTORS.build(config["detector"]["model"])
    model.eval()
    seeder = Seeder(model)
    seeder.fit(networks.normalised(scene)[None])
    (out / f"{top_down.SSDLITE}.weights.tsv").write_text(seeder.table())
    networks.save(model, scratch / "detector.pt")
    found = networks.detect(networks.runners(config, scratch / "pose.pt", scratch / "detector.pt")[1], scene)
    print(f"{top_down.SSDLITE}: {len(found)} boxes, with scores from {found[-1, 4]:.3f} to {found[0, 4]:.3f}")
    write_json(out / f"{top_down.SSDLITE}.expected.json", {"boxes": rounded(found)})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="normally tests/top_down/data")
    out = parser.parse_args().out
    scene = draw_scene()
    with tempfile.TemporaryDirectory() as scratch:
        for net_type in ("animaltokenpose_base", "rtmpose_s"):
            write_pose(net_type, scene, Path(scratch), out)
        write_detector(scene, Path(scratch), out)


if __name__ == "__main__":
    main()
