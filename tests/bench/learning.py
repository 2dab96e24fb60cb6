"""Trains each of DeepLabCut's top-down networks briefly on real frames, and prints its error on others.

The runs are a few minutes of one core each, on small crops. They show that a network learns, not how good it can be.
"""

import argparse
import resource
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "oracle"))

from finetune import Bench, read_labels

import program

TRAINING_FRAMES = 92
DETECTOR_STEPS = 100


@dataclass(frozen=True)
class Run:
    network: str
    start: str  # "none", "imagenet", or the name of an earlier run.
    side: int
    steps: int
    batch: int
    rate: float


RUNS = {
    "resnet_50": Run("resnet_50", "imagenet", 128, 200, 4, 5e-4),
    "hrnet_w18": Run("hrnet_w18", "none", 64, 150, 4, 2e-3),
    "hrnet_w32": Run("hrnet_w32", "none", 64, 150, 4, 2e-3),
    "hrnet_w48": Run("hrnet_w48", "none", 64, 100, 4, 2e-3),
    "rtmpose_s": Run("rtmpose_s", "none", 64, 2000, 8, 2e-3),
    "animaltokenpose": Run("animaltokenpose", "hrnet_w32", 64, 400, 4, 5e-4),
}


class Trials:
    def __init__(self, bench: Bench) -> None:
        self.bench = bench
        self.labels, tested = bench.openfield(TRAINING_FRAMES, 0)
        table = read_labels(tested)
        self.truth = table.to_numpy(float).reshape(len(table), -1, 2)
        self.frames = bench.work / "test-frames"
        self.frames.mkdir(exist_ok=True)
        for name in table.index:
            shutil.copyfile(tested.parent / name, self.frames / Path(name).name)
        # All runs share one detector, which learns the boxes round these four points.
        self.detector = bench.work / "detector"
        if not self.detector.exists():
            network = "--network", "rtmpose_s", "--backbone", "none", "--input-size", 64, "--steps", 0
            bench.run("train", self.labels, "--out", self.detector, *network, "--detector-steps", DETECTOR_STEPS)

    def train(self, name: str, run: Run, steps: int) -> Path:
        backbones = {"none": "none", "imagenet": self.bench.backbone or "imagenet-resnet50"}
        start = (
            ("--backbone", backbones[run.start]) if run.start in backbones else ("--model", self.bench.work / run.start)
        )
        network = "--network", run.network, *start, "--input-size", run.side
        lesson = "--steps", steps, "--batch", run.batch, "--learning-rate", run.rate, "--validation-share", 0
        detector = "--detector", self.detector, "--detector-steps", 0
        model = self.bench.work / name
        self.bench.run("train", self.labels, "--out", model, "--overwrite", *network, *lesson, *detector)
        return model

    def errors(self, model: Path) -> np.ndarray:
        """Of every point, however low its confidence."""
        out = self.bench.work / "poses"
        shutil.rmtree(out, ignore_errors=True)
        result = program.analyze(self.bench.pugmark, self.frames, out, "--model", model, "--exact")
        poses = program.read_csv(result["csv"]).to_numpy(float).reshape(len(self.truth), -1, 3)
        return np.linalg.norm(poses[..., :2] - self.truth, axis=2)


def describe(errors: np.ndarray) -> str:
    return f"mean {errors.mean():.1f} px, median {np.median(errors):.1f}"


def processor_seconds() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path)
    parser.add_argument("images", type=Path, help="holds openfield")
    parser.add_argument("work", type=Path, help="for label tables, models and results")
    parser.add_argument("--runs", nargs="+", choices=RUNS, default=list(RUNS))
    parser.add_argument("--backbone", type=Path, help="ImageNet ResNet-50 (default: the installed one)")
    arguments = parser.parse_args()
    trials = Trials(Bench(arguments.pugmark, arguments.images, arguments.work.resolve(), [0], arguments.backbone))

    # A network that has learnt only where in its crop an animal lies does no better than this.
    blind = np.linalg.norm(trials.truth - trials.truth.mean(1, keepdims=True), axis=2)
    print(f"{len(blind)} test frames; every point at the middle of the labelled ones: {describe(blind)}", flush=True)
    failed = False
    for name in arguments.runs:
        run = RUNS[name]
        before = trials.errors(trials.train(name, run, 0))
        started = processor_seconds()
        model = trials.train(name, run, run.steps)
        seconds = processor_seconds() - started
        after = trials.errors(model)
        print(f"{name}: before, {describe(before)}; after {seconds:.0f} core-seconds, {describe(after)}", flush=True)
        failed |= not after.mean() < blind.mean()
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
