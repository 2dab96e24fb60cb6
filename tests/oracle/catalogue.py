"""The names of the SuperAnimal checkpoints, and the pairs of them that are compared."""

from dataclasses import dataclass
from pathlib import Path

MOUSE = "superanimal_topviewmouse"
QUADRUPED = "superanimal_quadruped"
BIRD = "superanimal_bird"
HRNET = "hrnet_w32"
RESNET_DETECTOR = "fasterrcnn_resnet50_fpn_v2"
MOBILENET_DETECTOR = "fasterrcnn_mobilenet_v3_large_fpn"


def checkpoint_name(dataset: str, network: str) -> str:
    return f"{dataset}_{network}.pt"


@dataclass(frozen=True)
class Pair:
    """A pose network and a detector, and how much they are run on."""

    weights: str
    dataset: str
    detector: str
    animals: int
    frames: int

    @property
    def name(self) -> str:
        return f"{self.weights}-{self.dataset.removeprefix('superanimal_')}-{self.detector.split('_')[1]}"

    def pose_path(self, oracle: Path) -> Path:
        return oracle / self.weights / checkpoint_name(self.dataset, HRNET)

    def detector_path(self, oracle: Path) -> Path:
        return oracle / self.weights / checkpoint_name(self.dataset, self.detector)


TRAINED = Pair("trained", MOUSE, RESNET_DETECTOR, animals=1, frames=8)
PAIRS = (
    Pair("random", MOUSE, RESNET_DETECTOR, animals=3, frames=2),
    Pair("random", MOUSE, MOBILENET_DETECTOR, animals=3, frames=3),
    Pair("random", QUADRUPED, RESNET_DETECTOR, animals=3, frames=2),
    Pair("random", QUADRUPED, MOBILENET_DETECTOR, animals=3, frames=3),
    TRAINED,
)
