"""Has DeepLabCut build and run RTMPose, AnimalTokenPose and SSDLite, with seeded weights."""

import math
from pathlib import Path

import numpy as np
import torch
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.runners import InferenceRunner
from torch import nn

from seeding import Seeder

KEYPOINTS = ["nose", "left_ear", "right_ear", "back", "tail_base"]
SSDLITE = "ssdlite"
BINS_PER_CELL = 8
# By the ending of a name; the first that fits counts.
RANGES = {
    ".g": (0.7, 1.5),
    "res_scale.scale": (0.7, 1.5),
    "gau.gamma": (0.2, 1.5),
    "gau.beta": (-0.5, 0.5),
    "keypoint_token": (-1.0, 1.0),
    "pos_embedding": (-1.0, 1.0),
}


class TokenSeeder(Seeder):
    """Also fills the layer norms, and the tensors that belong to no layer."""

    @torch.no_grad()
    def fit(self, pixels: torch.Tensor) -> None:
        for name, layer in self._model.named_modules():
            if isinstance(layer, nn.LayerNorm):
                self._fill(f"{name}.weight", 0.7, 1.5)
                self._fill(f"{name}.bias", -0.2, 0.2)
        for key in self._tensors:
            if ending := next((ending for ending in RANGES if key.endswith(ending)), None):
                self._fill(key, *RANGES[ending])
        super().fit(pixels)
        for key, tensor in self._tensors.items():
            # DeepLabCut multiplies these logits by some 850, so larger ones would make every confidence 1.
            if key.endswith(("cls_x.weight", "cls_y.weight")):
                bound = 0.004 * math.sqrt(3 / tensor.shape[1])
                self._fill(key, -bound, bound)
            # Attention that is far from even, and blocks that add to their input instead of drowning it.
            elif key.endswith(("to_qkv.weight", "to_out.0.weight")):
                low, high = self._ranges[key]
                factor = 1.5 if "qkv" in key else 0.2
                self._fill(key, factor * low, factor * high)


def configuration(net_type: str, folder: Path, animals: int) -> PoseConfig:
    """Of a new top-down project with an SSDLite detector. It is saved in `folder`."""
    project = {
        "Task": "parity",
        "scorer": "seeded",
        "date": "Jan1",
        "project_path": str(folder),
        "multianimalproject": True,
        "identity": False,
        "individuals": [f"animal{number}" for number in range(animals)],
        "bodyparts": "MULTI!",
        "multianimalbodyparts": KEYPOINTS,
        "uniquebodyparts": [],
    }
    path = folder / "pytorch_config.yaml"
    return PoseConfig.build(project, path, top_down=True, net_type=net_type, detector_type=SSDLITE, save=True)


def heights(logits: torch.Tensor) -> torch.Tensor:
    """Of RTMPose's logits over their median, as Pugmark averages them for a heatmap."""
    median = logits.sort(-1).values[..., logits.shape[-1] // 2, None]
    return (logits - median).clamp(min=0).unflatten(-1, (-1, BINS_PER_CELL)).mean(-1)


def estimate(runner: InferenceRunner, rgb: np.ndarray, boxes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The keypoints for the given boxes, and the heatmaps that Pugmark should make of the network's raw output."""
    outputs = []
    with runner.model.register_forward_hook(lambda _, __, output: outputs.append(output["bodypart"])):
        found = runner.inference([(rgb, {"bboxes": boxes[:, :4].copy()})])[0]
    if "heatmap" in outputs[0]:
        maps = torch.cat([output["heatmap"] for output in outputs])
        maps = maps.sigmoid() if runner.model.heads["bodypart"].predictor.apply_sigmoid else maps
    else:
        maps = torch.cat([heights(output["y"])[..., None] * heights(output["x"])[..., None, :] for output in outputs])
    return found["bodyparts"][: len(boxes)], maps.numpy()
