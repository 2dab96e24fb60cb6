"""Times every network in Pugmark and in its original, in turn, on the same weights and pixels in float32.

The original's time is its forward pass alone, on a tensor that is ready. Pugmark's also has the conversion of the
pixels and the decoding. Crops are 256 x 256, in batches of four; frames are 640 x 480.
"""

import argparse
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "oracle"))

import cv2
import numpy as np
import torch
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.models import PoseModel
from torch import nn

import bottom_up
import networks
import openfield
import top_down_networks
import yolo
from catalogue import HRNET, MOBILENET_DETECTOR, QUADRUPED, RESNET_DETECTOR

BATCH = 4
TARGET = 1.5
ZOO = (HRNET, "resnet_50", "rtmpose_s")
TOP_DOWN = ("hrnet_w18", "hrnet_w48", "resnet_101", "animaltokenpose_base")
# For each: DeepLabCut's net_type and the number of animals.
WHOLE_FRAME = {"single_animal": ("resnet_50", None), "dlcrnet": ("dlcrnet_stride16_ms5", 2)}
YOLO = "yolov8n_pose"
DETECTORS = ("ssdlite", MOBILENET_DETECTOR, RESNET_DETECTOR)
NAMES = (*ZOO, *TOP_DOWN, *WHOLE_FRAME, YOLO, *DETECTORS)


@dataclass(frozen=True)
class Subject:
    name: str
    work: Path

    @property
    def checkpoint(self) -> Path:
        return self.work / self.name / "snapshot-001.pt"

    @property
    def pickled(self) -> Path:
        """The original as a whole module, which loads sooner than it is built."""
        return self.work / self.name / "original.pickle"

    @property
    def on_crops(self) -> bool:
        return self.name in ZOO + TOP_DOWN

    def pixels(self, rgb: np.ndarray) -> torch.Tensor:
        if self.on_crops:
            return networks.normalised(cv2.resize(rgb, (256, 256))).repeat(BATCH, 1, 1, 1).contiguous()
        frame = torch.from_numpy(rgb).permute(2, 0, 1) / 255 if self.name == YOLO else networks.normalised(rgb)
        return frame[None].contiguous()

    def build(self) -> nn.Module:
        folder = self.checkpoint.parent
        if self.name in DETECTORS:
            return networks.build_detector(self.name)
        if self.name in ZOO:
            config = PoseConfig.build_for_superanimal_inference(
                QUADRUPED, model_name=self.name, detector_name="ssdlite"
            )
        elif self.name in TOP_DOWN:
            config = top_down_networks.configuration(self.name, folder, 1)
        else:
            config = bottom_up.configuration(*WHOLE_FRAME[self.name])
        config.to_yaml(folder / bottom_up.CONFIG, overwrite=True)
        return PoseModel.build(config["model"]).eval()

    def prepare(self, rgb: np.ndarray) -> None:
        self.checkpoint.parent.mkdir(parents=True, exist_ok=True)
        if self.name == YOLO:
            model = yolo.seeded_yolo(self.checkpoint)
        else:
            model = self.build()
            top_down_networks.TokenSeeder(model).fit(self.pixels(rgb)[:1])
            networks.save(model, self.checkpoint)
        # DLCRNet and the detectors hold local functions, which cannot be pickled.
        torch.save(None if self.name in ("dlcrnet", *DETECTORS) else model, self.pickled)

    def original(self) -> nn.Module:
        model = torch.load(self.pickled, weights_only=False)
        if model is None:
            model = self.build()
            model.load_state_dict(torch.load(self.checkpoint)["model"])
        return model


def race(subject: Subject, bench: Path, picture: Path, seconds: float) -> tuple[float, float]:
    """The shortest time of Pugmark and of the original, over the rounds that fit in `seconds`: four at least."""
    kind = "detector" if subject.name in DETECTORS else "pose"
    command = [str(word) for word in (bench, kind, subject.checkpoint, picture, BATCH)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as ours:
        model, pixels = subject.original(), subject.pixels(openfield.read_rgb(picture))
        rounds: list[tuple[float, float]] = []
        while len(rounds) < 4 or np.sum(rounds) < seconds:
            print(file=ours.stdin, flush=True)
            own = float(ours.stdout.readline())
            start = time.perf_counter()
            with torch.inference_mode():
                model(pixels)
            rounds.append((own, time.perf_counter() - start))
    return tuple(np.min(rounds, axis=0))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path, help="the program network_bench")
    parser.add_argument("work", type=Path, help="a folder of its own for the seeded networks, which later runs reuse")
    parser.add_argument("--only", nargs="+", choices=NAMES, default=NAMES, metavar="NETWORK")
    parser.add_argument("--seconds", type=float, default=10, help="for each network; 0 only prepares them")
    arguments = parser.parse_args()

    arguments.work.mkdir(parents=True, exist_ok=True)
    picture = arguments.work / "frame.png"
    cv2.imwrite(str(picture), cv2.resize(cv2.imread(str(yolo.SCENE)), (640, 480)))
    subjects = [Subject(name, arguments.work) for name in arguments.only]
    for subject in subjects:
        if not subject.pickled.exists():
            subject.prepare(openfield.read_rgb(picture))
    if arguments.seconds == 0:
        return 0

    row = "{:<36}{:>10}{:>10}{:>10}{:>8}  {}".format
    print(
        f"{torch.get_num_threads()} threads", row("network", "a second", "Pugmark", "original", "ratio", ""), sep="\n"
    )
    missed = 0
    for subject in subjects:
        ours, theirs = race(subject, arguments.bench, picture, arguments.seconds)
        unit, count = ("crops", BATCH) if subject.on_crops else ("frames", 1)
        figures = f"{count / ours:.2f}", f"{count / theirs:.2f}", f"{theirs / ours:.2f}"
        print(row(subject.name, unit, *figures, "ok" if theirs / ours >= TARGET else "MISS"), flush=True)
        missed += theirs / ours < TARGET
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
