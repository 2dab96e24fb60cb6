"""Has DeepLabCut build, save, run and train its SuperAnimal networks, without any download."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

import numpy as np
import torch
from deeplabcut.pose_estimation_pytorch.apis.utils import get_inference_runners
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.data.utils import out_of_bounds_keypoints
from deeplabcut.pose_estimation_pytorch.models import DETECTORS, PoseModel
from deeplabcut.pose_estimation_pytorch.runners import InferenceRunner, PoseTrainingRunner, build_training_runner
from deeplabcut.pose_estimation_pytorch.task import Task
from torch import nn
from torchvision.models import mobilenet_v3_large

from catalogue import HRNET, MOUSE, RESNET_DETECTOR

# DeepLabCut warns about every field that its own SuperAnimal project files leave empty.
logging.getLogger("deeplabcut.core.config.project_config").setLevel(logging.ERROR)

MEAN = torch.tensor([0.485, 0.456, 0.406]).view(3, 1, 1)
STD = torch.tensor([0.229, 0.224, 0.225]).view(3, 1, 1)


def normalised(rgb: np.ndarray) -> torch.Tensor:
    return (torch.from_numpy(rgb).permute(2, 0, 1) / 255 - MEAN) / STD


@contextmanager
def without_imagenet_download() -> Iterator[None]:
    """The MobileNet detector asks for ImageNet weights even when a checkpoint is about to replace them."""

    def untrained(**options: object) -> nn.Module:
        return mobilenet_v3_large(**(options | {"weights": None}))

    with mock.patch("torchvision.models.detection.faster_rcnn.mobilenet_v3_large", untrained):
        yield


def configuration(dataset: str = MOUSE, detector: str = RESNET_DETECTOR, animals: int = 1) -> PoseConfig:
    return PoseConfig.build_for_superanimal_inference(
        dataset, model_name=HRNET, detector_name=detector, max_individuals=animals, device="cpu"
    )


def build_pose(dataset: str) -> PoseModel:
    return PoseModel.build(configuration(dataset)["model"]).eval()


def build_detector(detector: str) -> nn.Module:
    with without_imagenet_download():
        model = DETECTORS.build(configuration(detector=detector)["detector"]["model"])
    model.eval()
    return model


def save(model: nn.Module, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    model.to(memory_format=torch.contiguous_format)
    torch.save({"metadata": {"epoch": 0}, "model": model.state_dict()}, path)


def runners(config: PoseConfig, pose: Path, detector: Path | None) -> tuple[InferenceRunner, InferenceRunner | None]:
    with without_imagenet_download():
        return get_inference_runners(config, snapshot_path=pose, detector_path=detector, device="cpu")


def detect(runner: InferenceRunner, rgb: np.ndarray) -> np.ndarray:
    """Rows of x, y, w, h and score, the best first."""
    found = runner.inference([rgb])[0]
    return np.column_stack([np.reshape(found["bboxes"], (-1, 4)), found["bbox_scores"]]).astype(np.float32)


def estimate(runner: InferenceRunner, rgb: np.ndarray, boxes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The keypoints [boxes, K, 3] and the raw heatmaps [boxes, K, 64, 64] for the given boxes."""
    heatmaps = []
    with runner.model.register_forward_hook(lambda _, __, output: heatmaps.append(output["bodypart"]["heatmap"])):
        found = runner.inference([(rgb, {"bboxes": boxes[:, :4].copy()})])[0]
    return found["bodyparts"][: len(boxes)], torch.cat(heatmaps).numpy()


def training_runner(
    checkpoint: Path, folder: Path, learning_rate: float, frozen_statistics: bool
) -> PoseTrainingRunner:
    """For a TopViewMouse HRNet, with SuperAnimal's other settings."""
    config = configuration()
    config["model"]["backbone"]["freeze_bn_stats"] = frozen_statistics
    config["runner"]["optimizer"]["params"]["lr"] = learning_rate
    model = PoseModel.build(config["model"])
    model.load_state_dict(torch.load(checkpoint)["model"])
    model.train()
    return build_training_runner(config["runner"], folder, Task.TOP_DOWN, model, "cpu")


def training_batch(pictures: np.ndarray, points: np.ndarray) -> dict:
    """What DeepLabCut's loader makes of RGB crops and their points [N, K, 3] of x, y and visibility."""
    points = points.copy()
    points[out_of_bounds_keypoints(points, pictures.shape[1:3]), 2] = 0
    images = torch.stack([normalised(picture).contiguous() for picture in pictures])
    return {"image": images, "context": {}, "annotations": {"keypoints": torch.from_numpy(points)[:, None]}}
