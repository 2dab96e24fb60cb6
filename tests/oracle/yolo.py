"""Has Ultralytics build, save and run YOLOv8-pose, without any download."""

import os
import tempfile
import zipfile
from copy import deepcopy
from pathlib import Path

import cv2
import numpy as np
import torch

from seeding import Seeder

# Ultralytics reads these as it is imported. Its settings go to a folder that is thrown away.
SETTINGS_FOLDER = tempfile.TemporaryDirectory()
os.environ |= {"YOLO_OFFLINE": "1", "YOLO_AUTOINSTALL": "0", "YOLO_VERBOSE": "0"}
os.environ["YOLO_CONFIG_DIR"] = SETTINGS_FOLDER.name

from ultralytics import YOLO, settings  # noqa: E402
from ultralytics.nn.tasks import PoseModel, yaml_model_load  # noqa: E402

settings.update({"sync": False})

KEYPOINTS = ["snout", "left_ear", "right_ear", "tail_base"]
SCENE = Path(__file__).parents[1] / "nn/data/scene.png"
PASSING_CELLS = 3


class YoloSeeder(Seeder):
    @torch.no_grad()
    def fit(self, pixels: torch.Tensor) -> None:
        """As for any network; then a few cells of each stride are made to pass Ultralytics' threshold."""
        super().fit(pixels)
        head = self._model.model[-1]
        head.dfl.conv.weight.copy_(torch.arange(16).view(1, 16, 1, 1))
        for level, branch in enumerate(head.cv3):
            name, logits = f"model.22.cv3.{level}.2.bias", []
            self._fill(name, 0, 0)
            with branch.register_forward_hook(lambda _, __, output, kept=logits: kept.append(output)):
                self._model(pixels)
            bias = -1.1 - float(logits[0].flatten().topk(PASSING_CELLS + 1).values[-2:].mean())
            self._fill(name, bias, bias)


def build(design: str | dict, values: int = 3) -> PoseModel:
    model = PoseModel(design, data_kpt_shape=(len(KEYPOINTS), values), verbose=False).eval()
    model.kpt_names = {0: KEYPOINTS}
    return model


def seed(model: PoseModel, rgb: np.ndarray) -> str:
    """Returns the table of the weights."""
    seeder = YoloSeeder(model)
    seeder.fit(torch.from_numpy(rgb).permute(2, 0, 1)[None] / 255)
    return seeder.table()


def save(model: PoseModel, path: Path, size: int, *, half: bool = True, finished: bool = True) -> None:
    """In the layout of Ultralytics' trainer: a run that is not finished has only the averaged network."""
    kept = deepcopy(model).half() if half else model
    networks = {"model": kept, "ema": None} if finished else {"model": None, "ema": kept}
    torch.save({"epoch": -1, **networks, "train_args": {"task": "pose", "imgsz": size}}, path)


def seeded_yolo(path: Path, scale: str = "n") -> torch.nn.Module:
    """Saves a checkpoint for pictures of 640 pixels, and returns the network that Ultralytics loads from it."""
    model = build(f"yolov8{scale}-pose.yaml")
    seed(model, cv2.resize(cv2.imread(str(SCENE))[..., ::-1], (640, 480)))
    save(model, path, 640)
    return YOLO(path).model.fuse(verbose=False).eval()


def save_miniature(path: Path, size: int) -> None:
    """A checkpoint of a few kilobytes: the narrowest network, whose tensors are all views of two repeating rows."""
    model = build(yaml_model_load("yolov8n-pose.yaml") | {"scales": {"n": [0.1, 0.01, 1024]}}).half()
    random = torch.Generator().manual_seed(1)
    weights = ((torch.rand(509, generator=random) - 0.5) / 3).half().repeat(100)
    positive = (torch.rand(64, generator=random) + 0.5).half()
    for name, tensor in model.state_dict(keep_vars=True).items():
        if name.endswith("num_batches_tracked"):
            model.get_submodule(name.rpartition(".")[0]).num_batches_tracked = None
        elif "dfl" not in name:
            row = positive if name.endswith(("running_var", "bn.weight")) else weights
            tensor.data = row[: tensor.numel()].view(tensor.shape)
    with tempfile.TemporaryDirectory() as scratch:
        save(model, Path(scratch, "best.pt"), size, half=False)
        with (
            zipfile.ZipFile(Path(scratch, "best.pt")) as plain,
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as packed,
        ):
            for name in plain.namelist():
                packed.writestr(name, plain.read(name))


def predict(path: Path, pictures: list[np.ndarray], count: int) -> list[tuple[np.ndarray, np.ndarray]]:
    """For each RGB picture, rows of x, y, w, h and score, the best first, and the keypoints of each row."""
    model, found = YOLO(path), []
    for rgb in pictures:
        result = model.predict(rgb[..., ::-1].copy(), max_det=count, device="cpu", verbose=False)[0]
        boxes = result.boxes.data.numpy()[:, :5].copy()
        boxes[:, 2:4] -= boxes[:, :2]
        found.append((boxes, result.keypoints.data.numpy()))
    return found
