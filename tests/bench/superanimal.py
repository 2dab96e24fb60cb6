"""Times DeepLabCut, `pugmark analyze --exact` and Pugmark's default path on the same clip, checkpoints and cores."""

import argparse
import contextlib
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import deeplabcut
import numpy as np
import pandas as pd
import torch
from deeplabcut.pose_estimation_pytorch.modelzoo import inference

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "oracle"))

import openfield
import program
from catalogue import HRNET, TRAINED

TARGETS = {"pugmark --exact": 1.3, "pugmark": 30}
FOLLOWED_SHARE = 0.95
FOLLOWED_PIXELS = 15


@dataclass(frozen=True)
class Run:
    name: str
    poses: pd.DataFrame
    seconds: float
    seconds_with_loading: float
    detector_runs: int

    @property
    def fps(self) -> float:
        return len(self.poses) / self.seconds

    def point(self, bodypart: str) -> np.ndarray:
        """x and y where the network saw the point. Confidence is -1 for DeepLabCut's gaps and 0 for bridged ones."""
        values = self.poses.xs(bodypart, level="bodyparts", axis=1).to_numpy(float)
        return np.where(values[:, 2:] > 0, values[:, :2], np.nan)

    @property
    def share_with_animal(self) -> float:
        return float(np.isfinite(self.point("nose")[:, 0]).mean())

    def median_distance(self, bodypart: str, reference: pd.DataFrame) -> float:
        expected = reference[["x", "y"]].to_numpy()[: len(self.poses)]
        return float(np.nanmedian(np.linalg.norm(self.point(bodypart) - expected, axis=1)))


def cut_clip(video: Path, frames: int, clip: Path) -> Path:
    """DeepLabCut has no option for a range of frames. The copy is lossless."""
    options = ["-frames:v", str(frames), "-c:v", "libx264", "-qp", "0", "-an"]
    subprocess.run(["ffmpeg", "-nostdin", "-v", "error", "-i", video, *options, clip], check=True)
    return clip


def run_deeplabcut(clip: Path, oracle: Path, out: Path) -> Run:
    frame_loop, loop_seconds = inference.video_inference, []

    def timed_loop(*arguments: object, **options: object) -> object:
        start = time.perf_counter()
        predictions = frame_loop(*arguments, **options)
        loop_seconds.append(time.perf_counter() - start)
        return predictions

    start = time.perf_counter()
    with mock.patch.object(inference, "video_inference", timed_loop), contextlib.redirect_stdout(sys.stderr):
        results = deeplabcut.video_inference_superanimal(
            [str(clip)],
            TRAINED.dataset,
            model_name=HRNET,
            detector_name=TRAINED.detector,
            customized_pose_checkpoint=str(TRAINED.pose_path(oracle)),
            customized_detector_checkpoint=str(TRAINED.detector_path(oracle)),
            max_individuals=1,
            device="cpu",
            dest_folder=str(out),
            create_labeled_video=False,
        )
    (poses,) = results.values()
    return Run("DeepLabCut", poses, loop_seconds[0], time.perf_counter() - start, len(poses))


def run_pugmark(name: str, pugmark: Path, video: Path, oracle: Path, out: Path, *options: str) -> Run:
    models = "--model", TRAINED.pose_path(oracle), "--detector", TRAINED.detector_path(oracle)
    start = time.perf_counter()
    result = program.analyze(pugmark, video, out, *models, "--animals", 1, "--device", "cpu", *options)
    whole = time.perf_counter() - start
    return Run(name, program.read_csv(result["csv"]), result["seconds"], whole, result["detector_runs"])


def report(runs: list[Run], reference: pd.DataFrame) -> bool:
    """Prints the table, and tells whether every run followed the animal and met its target."""
    cores = f"{len(os.sched_getaffinity(0))} cores, {torch.get_num_threads()} threads"
    print(f"DeepLabCut {deeplabcut.__version__}, PyTorch {torch.__version__}, {cores}.")
    print("Each run takes the first frames of the video; the two that detect in every frame take only a few.")
    print("Frames per second include decoding and leave out start-up and model loading, on both sides.")
    print("Distances are medians, from the DeepLabCut file beside the video. They show that the animal is followed,")
    print("not accuracy: the checkpoints were fitted to this video.\n")
    row = "{:<16}{:>7}{:>8}{:>8}{:>8}{:>16}{:>15}{:>13}{:>10}{:>15}  {}".format
    timing = "frames", "fps", "ratio", "target", "with loading, s", "detector runs"
    print(row("", *timing, "with animal", "nose, px", "tail base, px", ""))
    verdicts = []
    for run in runs:
        ratio = run.fps / runs[0].fps
        nose = run.median_distance("nose", reference["snout"])
        tail = run.median_distance("tail_base", reference["tailbase"])
        followed = run.share_with_animal >= FOLLOWED_SHARE and max(nose, tail) <= FOLLOWED_PIXELS
        verdicts.append("NOT FOLLOWED" if not followed else "TOO SLOW" if ratio < TARGETS.get(run.name, 0) else "ok")
        speed = f"{run.fps:.3f}", f"{ratio:.2f}", TARGETS.get(run.name, ""), f"{run.seconds_with_loading:.1f}"
        following = f"{run.share_with_animal:.1%}", f"{nose:.1f}", f"{tail:.1f}"
        print(row(run.name, len(run.poses), *speed, run.detector_runs, *following, verdicts[-1]))
    return set(verdicts) == {"ok"}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("oracle", type=Path, help="the folder of checkpoints")
    parser.add_argument("--slow-frames", type=int, default=8, help="for DeepLabCut and --exact (default: 8)")
    parser.add_argument("--frames", type=int, default=600, help="for the default path (default: 600)")
    arguments = parser.parse_args()
    if arguments.slow_frames < 2:
        parser.error("--slow-frames must be at least 2, because DeepLabCut cannot rewind a clip of one frame")

    pugmark, oracle, video = arguments.pugmark, arguments.oracle, arguments.openfield / openfield.VIDEO
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch)
        clip = cut_clip(video, arguments.slow_frames, out / "clip.mp4")
        runs = [
            run_deeplabcut(clip, oracle, out / "deeplabcut"),
            run_pugmark("pugmark --exact", pugmark, clip, oracle, out / "exact", "--exact"),
            run_pugmark("pugmark", pugmark, video, oracle, out / "default", "--frames", f"0:{arguments.frames}"),
        ]
    return 0 if report(runs, openfield.video_poses(arguments.openfield)) else 1


if __name__ == "__main__":
    sys.exit(main())
