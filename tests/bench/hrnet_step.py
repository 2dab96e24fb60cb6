"""Compares HRNet-w32 memory-replay steps of DeepLabCut and Pugmark on the same batch: loss, gradients and speed."""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import deeplabcut
import numpy as np
import torch
from deeplabcut.pose_estimation_pytorch.data.image import top_down_crop
from deeplabcut.pose_estimation_pytorch.runners import PoseTrainingRunner
from safetensors.numpy import load_file, save_file

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "oracle"))

import networks
import openfield

LEARNING_RATE = 1e-5
BATCH_SIZES = 1, 2, 4
SIDE = 256
LABELLED_POINTS = [0, 1, 2, 13]
PSEUDO_THRESHOLD = 0.7
COMPARED_STEPS = 3
LOSS_BOUND = 1e-3
GRADIENT_BOUND = 1e-3


def replay_batch(project: Path, checkpoint: Path) -> tuple[np.ndarray, np.ndarray]:
    """Crops and their points: labels, one unlabelled ear each, and the checkpoint's own confident predictions."""
    runner, _ = networks.runners(networks.configuration(), checkpoint, None)
    pictures, points = [], []
    for sample in openfield.labelled_samples(project)[::25][: max(BATCH_SIZES)]:
        box = np.concatenate([sample.corners[:2], sample.corners[2:] - sample.corners[:2]])
        pose = networks.estimate(runner, sample.rgb, box[None])[0][0].astype(np.float32)
        pose[:, 2] = np.where(pose[:, 2] >= PSEUDO_THRESHOLD, 2, -1)
        pose[LABELLED_POINTS, :2], pose[LABELLED_POINTS, 2] = sample.points[LABELLED_POINTS], 2
        pose[1, 2] = 0
        crop, offset, scale = top_down_crop(sample.rgb, box, (SIDE, SIDE), 0)
        pose[:, :2] = (pose[:, :2] - offset) / scale
        pictures.append(crop)
        points.append(pose)
    return np.stack(pictures), np.stack(points)


class Rivals:
    """Takes every step in both programs, one after the other."""

    def __init__(
        self, theirs: PoseTrainingRunner, ours: subprocess.Popen, pictures: np.ndarray, points: np.ndarray
    ) -> None:
        self.theirs, self._ours, self._pictures, self._points = theirs, ours, pictures, points

    def ask_pugmark(self, size: int) -> tuple[float, float]:
        print(size, file=self._ours.stdin, flush=True)
        answer = self._ours.stdout.readline()
        if not answer:
            raise SystemExit("hrnet_step_bench ended early")
        loss, seconds = map(float, answer.split())
        return loss, seconds

    def step(self, size: int) -> np.ndarray:
        """A row of losses and a row of seconds, DeepLabCut's first."""
        batch = networks.training_batch(self._pictures[:size], self._points[:size])
        start = time.perf_counter()
        loss = float(self.theirs.step(batch)["total_loss"])
        seconds = time.perf_counter() - start
        return np.column_stack([(loss, seconds), self.ask_pugmark(size)])

    def pugmark_peak_megabytes(self) -> int:
        return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{self._ours.pid}/status").read_text())[1]) // 1024


def gradient_difference(rivals: Rivals, folder: Path) -> float:
    """The length of the difference of the last gradients, over all weights, as a share of the length of theirs."""
    rivals.ask_pugmark(0)
    ours = load_file(folder / "gradients.safetensors")
    theirs = {name: one.grad.numpy() for name, one in rivals.theirs.model.named_parameters() if one.grad is not None}
    if ours.keys() != theirs.keys():
        raise SystemExit(f"only one program has gradients for {sorted(ours.keys() ^ theirs.keys())}")
    error = sum(np.square(ours[name] - theirs[name], dtype=float).sum() for name in theirs)
    return float(np.sqrt(error / sum(np.square(one, dtype=float).sum() for one in theirs.values())))


def compare_steps(rivals: Rivals, folder: Path) -> bool:
    row, close = "{:<6}{:>14}{:>14}{:>12}{:>12}".format, []
    print(row("step", "DeepLabCut", "Pugmark", "difference", "gradients"))
    for step in range(1, COMPARED_STEPS + 1):
        theirs, ours = rivals.step(max(BATCH_SIZES))[0]
        difference, gradients = abs(ours / theirs - 1), ""
        close.append(difference <= LOSS_BOUND)
        if step == 1:
            share = gradient_difference(rivals, folder)
            close.append(share <= GRADIENT_BOUND)
            gradients = f"{share:.1e}"
        print(row(step, f"{theirs:.7g}", f"{ours:.7g}", f"{difference:.1e}", gradients), flush=True)
    networks.build_pose(networks.MOUSE).load_state_dict(torch.load(folder / "snapshot.pt")["model"], strict=True)
    return all(close)


def compare_speed(rivals: Rivals, rounds: int) -> bool:
    row, ratios = "{:<6}{:>14}{:>14}{:>8}{:>14}{:>20}".format, []
    print(row("batch", "DeepLabCut, s", "Pugmark, s", "ratio", "range", "Pugmark's peak, MB"))
    for size in BATCH_SIZES:
        rivals.step(size)  # The first step of a size prepares its kernels.
        seconds = np.array([rivals.step(size)[1] for _ in range(rounds)])
        each = seconds[:, 0] / seconds[:, 1]
        ratios.append(np.median(each))
        figures = *(f"{one:.3f}" for one in np.median(seconds, 0)), f"{ratios[-1]:.2f}"
        print(row(size, *figures, f"{each.min():.2f}-{each.max():.2f}", rivals.pugmark_peak_megabytes()), flush=True)
    return min(ratios) >= 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path, help="the program hrnet_step_bench")
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("checkpoint", type=Path, help="a TopViewMouse hrnet_w32 checkpoint")
    parser.add_argument("--only", choices=["loss", "speed"], help="default: both")
    parser.add_argument("--rounds", type=int, default=5, help="timed steps for each batch size (default: 5)")
    arguments = parser.parse_args()

    pictures, points = replay_batch(arguments.openfield, arguments.checkpoint)
    pseudo = np.delete(points[..., 2], LABELLED_POINTS, axis=1)
    print(f"DeepLabCut {deeplabcut.__version__}, PyTorch {torch.__version__}, {torch.get_num_threads()} threads.")
    unlabelled = (points[..., 2] == 0).sum()
    print(f"{(pseudo > 0).sum()} pseudo-labelled, {(pseudo < 0).sum()} undefined, {unlabelled} unlabelled.")
    passed = True
    for part in [arguments.only] if arguments.only else ["loss", "speed"]:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            save_file({"pictures": pictures.astype(np.float32), "points": points}, folder / "batch.safetensors")
            theirs = networks.training_runner(arguments.checkpoint, folder, LEARNING_RATE, frozen_statistics=True)
            command = [arguments.bench.resolve(), arguments.checkpoint, folder, str(LEARNING_RATE)]
            with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as ours:
                rivals = Rivals(theirs, ours, pictures, points)
                passed &= compare_steps(rivals, folder) if part == "loss" else compare_speed(rivals, arguments.rounds)
    print("ok" if passed else "MISS")
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
