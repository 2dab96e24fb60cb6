"""Has DeepLabCut build, save and run its whole-frame networks, and assemble animals, without any download."""

from itertools import combinations
from pathlib import Path

import numpy as np
import torch
from deeplabcut.pose_estimation_pytorch.apis.utils import get_pose_inference_runner
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.models import PREDICTORS, TARGET_GENERATORS, PoseModel

import networks
from seeding import Seeder

KEYPOINTS = ["snout", "left_ear", "right_ear", "back", "tail_base"]
CONFIG = "pytorch_config.yaml"
SNAPSHOT = "snapshot-001.pt"


def configuration(net_type: str, animals: int | None) -> PoseConfig:
    """That of a new project; without a number of animals, of a single-animal one."""
    project = {"project_path": ".", "multianimalproject": animals is not None, "bodyparts": KEYPOINTS}
    if animals is not None:
        individuals = [f"mouse{number}" for number in range(animals)]
        project |= {"bodyparts": "MULTI!", "multianimalbodyparts": KEYPOINTS, "individuals": individuals}
    return PoseConfig.build(project, CONFIG, top_down=False, net_type=net_type)


def save_seeded(config: PoseConfig, rgb: np.ndarray, folder: Path) -> str:
    """Writes a train folder, and returns the table of its weights."""
    folder.mkdir(parents=True)
    config.to_yaml(folder / CONFIG)
    model = PoseModel.build(PoseConfig.from_any(folder / CONFIG)["model"]).eval()
    seeder = Seeder(model)
    seeder.fit(networks.normalised(rgb)[None])
    networks.save(model, folder / SNAPSHOT)
    return seeder.table()


def predict(config: PoseConfig, snapshot: Path, pictures: list[np.ndarray]) -> list[tuple[np.ndarray, np.ndarray]]:
    """For each RGB picture, the heatmaps as the predictor scales them, and [animals, K, 3] with NaN where none is."""
    runner = get_pose_inference_runner(config, snapshot, batch_size=1, device="cpu")
    sigmoid = runner.model.heads["bodypart"].predictor.apply_sigmoid
    found, maps = [], []
    with runner.model.register_forward_hook(lambda _, __, output: maps.append(output["bodypart"]["heatmap"][0])):
        for rgb in pictures:
            poses = runner.inference([rgb])[0]["bodyparts"][..., :3]
            found.append(((maps[-1].sigmoid() if sigmoid else maps[-1]).numpy(), without_padding(poses)))
    return found


def without_padding(poses: np.ndarray) -> np.ndarray:
    return poses[np.nan_to_num(poses[..., 2], nan=-1).max(1) > 0]


def assemble_targets(points: np.ndarray, cells: int, stride: int) -> np.ndarray:
    """The animals that DeepLabCut assembles from its own training targets for `points`, which are NaN if hidden."""
    head = configuration("dlcrnet_stride16_ms5", len(points)).to_dict()["model"]["heads"]["bodypart"]
    count = len(KEYPOINTS)
    channels = {"heatmap": count, "locref": 2 * count, "paf": 2 * len(list(combinations(KEYPOINTS, 2)))}
    labels = np.dstack([np.nan_to_num(points), 2 * np.isfinite(points[..., 0])])
    targets = TARGET_GENERATORS.build(head["target_generator"])(
        stride,
        {name: torch.zeros(1, size, cells, cells) for name, size in channels.items()},
        {"keypoints": torch.from_numpy(labels)[None]},
    )
    predictor = PREDICTORS.build(head["predictor"] | {"apply_sigmoid": False})
    maps = {name: target["target"].float() for name, target in targets.items()}
    # Unlike a network's maps, a flat target has cells that tie, and DeepLabCut would take each for an animal's.
    maps["heatmap"] *= 1 - 1e-5 * (torch.arange(cells) + 3 * torch.arange(cells)[:, None])
    poses = predictor(stride, maps)["poses"]
    return without_padding(poses[0, ..., :3].numpy())
