"""Has DeepLabCut write a project with a shuffle for each network that labs train, and seeds their weights."""

from dataclasses import dataclass, field
from pathlib import Path

import cv2
import deeplabcut
import numpy as np
import pandas as pd
from deeplabcut.core.config import read_config_as_dict, write_config
from deeplabcut.core.weight_init import WeightInitialization
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.models import DETECTORS, PoseModel
from torch import nn

import networks
from catalogue import HRNET, MOBILENET_DETECTOR, MOUSE
from seeding import Seeder

KEYPOINTS = ["snout", "LeftEar", "RightEar", "épaule", "tail base"]
LINKS = [["snout", "LeftEar"], ["snout", "RightEar"], ["épaule", "tail base"], ["objectA", "snout"]]
MATCHED_WITH = [0, 1, 2, 19, 13]
CONFIG = "pytorch_config.yaml"
POSE = "snapshot-best-010.pt"
DETECTOR = "snapshot-detector-020.pt"
CROP = "data.inference.top_down_crop"
HEAD = "model.heads.bodypart"


@dataclass(frozen=True)
class Shuffle:
    """`edits` are what a user changes in pytorch_config.yaml before training."""

    name: str
    number: int
    net_type: str
    detector: str | None = MOBILENET_DETECTOR
    edits: dict[str, object] = field(default_factory=dict)
    replay: bool = False

    def folder(self, project: Path) -> Path:
        return project / f"dlc-models-pytorch/iteration-0/reachJan5-trainset95shuffle{self.number}/train"


SINGLE_ANIMAL = Shuffle("single_animal", 1, "resnet_50", None)
HRNET_W18 = Shuffle("hrnet_w18", 4, "top_down_hrnet_w18", "ssdlite")
REPLAYED = Shuffle("memory_replay", 7, f"top_down_{HRNET}", replay=True)
SHUFFLES = (
    SINGLE_ANIMAL,
    Shuffle("resnet_50", 2, "top_down_resnet_50", edits={CROP: {"width": 144, "height": 208, "margin": 6}}),
    Shuffle("resnet_101", 3, "top_down_resnet_101", edits={CROP: {"width": 160, "height": 96}}),
    HRNET_W18,
    Shuffle("hrnet_w48", 5, "top_down_hrnet_w48", edits={CROP: {"width": 96, "height": 128}}),
    Shuffle(
        "hrnet_w18_all_branches",
        6,
        "top_down_hrnet_w18",
        edits={
            CROP: {"width": 96, "height": 96},
            "model.backbone.interpolate_branches": True,
            "model.backbone.increased_channel_count": True,
            f"{HEAD}.heatmap_config": {"channels": [1920, 16, 5], "kernel_size": [3, 2], "strides": [2, 1]},
            f"{HEAD}.locref_config": None,
            f"{HEAD}.predictor": {"type": "HeatmapPredictor", "location_refinement": False},
        },
    ),
    REPLAYED,
)
# These are configured but get no weights.
REFUSED = (Shuffle("dekr", 8, "dekr_w18", None),)


def edit(path: Path, edits: dict[str, object]) -> None:
    settings = read_config_as_dict(path)
    for keys, value in edits.items():
        *parents, last = keys.split(".")
        place = settings
        for key in parents:
            place = place[key]
        place[last] = value
    write_config(path, settings)


def create(parent: Path, rgb: np.ndarray) -> Path:
    """A project with made-up labels on copies of one picture, and every shuffle but no snapshot."""
    video = cv2.VideoWriter(str(parent / "clip.avi"), cv2.VideoWriter_fourcc(*"MJPG"), 30, rgb.shape[1::-1])
    video.write(rgb)
    video.release()
    config = Path(deeplabcut.create_new_project("reach", "ana", [str(parent / "clip.avi")], str(parent), True))
    edit(config, {"date": "Jan5", "bodyparts": KEYPOINTS, "skeleton": LINKS})

    folder = config.parent / "labeled-data/clip"
    rows = [("labeled-data", "clip", f"img{number:02}.png") for number in range(20)]
    for row in rows:
        cv2.imwrite(str(folder / row[-1]), rgb)
    columns = pd.MultiIndex.from_product([["ana"], KEYPOINTS, ["x", "y"]], names=["scorer", "bodyparts", "coords"])
    places = np.random.default_rng(1).uniform(10, 100, (len(rows), len(columns)))
    labels = pd.DataFrame(places, pd.MultiIndex.from_tuples(rows), columns)
    labels.to_hdf(folder / "CollectedData_ana.h5", key="df_with_missing")

    replay = WeightInitialization(
        snapshot_path=parent / "start.pt",
        dataset=MOUSE,
        with_decoder=True,
        memory_replay=True,
        conversion_array=np.array(MATCHED_WITH),
    )
    for shuffle in SHUFFLES + REFUSED:
        deeplabcut.create_training_dataset(
            config,
            Shuffles=[shuffle.number],
            net_type=shuffle.net_type,
            detector_type=shuffle.detector,
            weight_init=replay if shuffle.replay else None,
            userfeedback=False,
        )
        if shuffle.edits:
            edit(shuffle.folder(config.parent) / CONFIG, shuffle.edits)
    return config.parent


def save_seeded(model: nn.Module, rgb: np.ndarray, path: Path) -> str:
    """Returns the table of the weights."""
    model.eval()
    seeder = Seeder(model)
    seeder.fit(networks.normalised(rgb)[None])
    networks.save(model, path)
    return seeder.table()


def build_pose(folder: Path) -> nn.Module:
    return PoseModel.build(PoseConfig.from_any(folder / CONFIG)["model"])


def build_detector(folder: Path) -> nn.Module:
    with networks.without_imagenet_download():
        return DETECTORS.build(PoseConfig.from_any(folder / CONFIG)["detector"]["model"])


def export(project: Path, shuffle: Shuffle) -> Path:
    deeplabcut.export_model(str(project / "config.yaml"), shuffle=shuffle.number, wipepaths=True)
    return next(project.glob(f"exported-models-pytorch/*shuffle-{shuffle.number}/*.pt"))
