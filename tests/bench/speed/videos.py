"""Whole analyses beside DeepLabCut's. All rates include decoding, and leave out start-up and model loading."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd

import openfield
from catalogue import TRAINED
from runs import Bench, Run, in_turn, judge, run_measured, seen_points

OURS = ["nose", "left_ear", "right_ear", "tail_base"]


def labels(bench: Bench) -> pd.DataFrame:
    path = bench.openfield / openfield.LABELLED / "CollectedData_Pranav.csv"
    return pd.read_csv(path, header=[0, 1, 2], index_col=0)


def labelled_clip(bench: Bench, frames: int) -> Path:
    """The first labelled pictures as a video without loss. A program that detects in every frame needs no sequence."""
    clip = bench.new_folder() / "clip.mp4"
    pictures = bench.openfield / openfield.LABELLED / "img%04d.png"
    options = ["-frames:v", str(frames), "-c:v", "libx264rgb", "-qp", "0"]
    subprocess.run(["ffmpeg", "-nostdin", "-v", "error", "-i", pictures, *options, clip], check=True)
    return clip


def distances(poses: pd.DataFrame, truth: np.ndarray) -> np.ndarray:
    return np.linalg.norm(seen_points(poses, OURS) - truth[: len(poses)], axis=2)


def from_labels(bench: Bench, poses: pd.DataFrame) -> np.ndarray:
    return distances(poses, labels(bench).to_numpy().reshape(-1, 4, 2))


def from_predictions(bench: Bench, poses: pd.DataFrame) -> np.ndarray:
    return distances(poses, openfield.video_poses(bench.openfield).to_numpy().reshape(-1, 4, 3)[..., :2])


def analyze(bench: Bench, source: Path, *options: object) -> tuple[Run, pd.DataFrame]:
    command = bench.pugmark, "analyze", source, "--out", bench.new_folder(), "--device", "cpu", "--json", *options
    answer, megabytes = run_measured(*command)
    result = answer["results"][0]
    poses = pd.read_hdf(result["h5"])
    on_video = source == bench.openfield / openfield.VIDEO
    errors = (from_predictions if on_video else from_labels)(bench, poses)
    note = (
        f"{len(poses)} frames, {result['detector_runs']} detector runs, {result['precision']}; "
        f"{np.isfinite(errors).mean():.0%} of points seen, a mean {np.nanmean(errors):.2f} px from "
        + ("the predictions beside the video" if on_video else "the labels")
    )
    return Run(result["frames_per_second"], megabytes, note), poses


def deeplabcut(bench: Bench, analysis: str, clip: Path, source: Path) -> tuple[float, float, pd.DataFrame]:
    out = bench.new_folder()
    script = Path(__file__).with_name("deeplabcut_run.py")
    answer, megabytes = run_measured(sys.executable, script, analysis, clip, source, out)
    poses = pd.read_hdf(next(out.glob("*.h5")))
    return len(poses) / answer["seconds"], megabytes, poses


def superanimal(bench: Bench) -> list[bool]:
    clip = labelled_clip(bench, bench.slow_frames)
    models = "--model", TRAINED.pose_path(bench.oracle), "--detector", TRAINED.detector_path(bench.oracle)
    poses: dict[str, pd.DataFrame] = {}

    def theirs() -> Run:
        rate, megabytes, poses["theirs"] = deeplabcut(bench, "superanimal", clip, bench.oracle)
        error = np.nanmean(from_labels(bench, poses["theirs"]))
        return Run(rate, megabytes, f"{bench.slow_frames} frames; a mean {error:.2f} px from the labels")

    def ours(name: str, source: Path, *options: object) -> Run:
        run, poses[name] = analyze(bench, source, *models, *options)
        return run

    runs = in_turn(
        "HRNet-w32 and Faster R-CNN ResNet-50, fitted to these very frames",
        "frames/s",
        bench.repeats,
        {
            "DeepLabCut": theirs,
            "pugmark --exact": lambda: ours("exact", clip, "--exact"),
            "pugmark": lambda: ours("default", bench.openfield / openfield.VIDEO, "--frames", f"0:{bench.frames}"),
        },
    )
    names = list(poses["theirs"].columns.unique("bodyparts"))
    apart = np.linalg.norm(seen_points(poses["exact"], names) - seen_points(poses["theirs"], names), axis=2)
    tracked = np.nan_to_num(from_predictions(bench, poses["default"]), nan=np.inf)
    return [
        judge("the default's ratio", runs["pugmark"].rate / runs["DeepLabCut"].rate, least=60),
        judge("the share of its points within 20 px of the mouse's", float((tracked < 20).mean()), least=0.9),
        judge("the ratio of --exact", runs["pugmark --exact"].rate / runs["DeepLabCut"].rate, least=1.5),
        judge("the share of its points within 0.5 px of DeepLabCut's", float((apart <= 0.5).mean()), least=0.99),
    ]


def starter(bench: Bench) -> list[bool]:
    """The run of a tenth of the video is for the memory."""
    clip, video = labelled_clip(bench, 4 * bench.slow_frames), bench.openfield / openfield.VIDEO

    def theirs() -> Run:
        rate, megabytes, poses = deeplabcut(bench, "resnet", clip, bench.openfield)
        return Run(rate, megabytes, f"{len(poses)} frames; untrained")

    def ours(source: Path, *options: object) -> Run:
        return analyze(bench, source, "--model", "starter-mouse", *options)[0]

    runs = in_turn(
        "starter-mouse beside DeepLabCut's ResNet-50",
        "frames/s",
        bench.repeats,
        {
            "DeepLabCut analyze_videos": theirs,
            "pugmark": lambda: ours(video),
            "pugmark, a tenth": lambda: ours(video, "--frames", "0:233"),
        },
    )
    growth = runs["pugmark"].megabytes / runs["pugmark, a tenth"].megabytes
    return [
        judge("the ratio", runs["pugmark"].rate / runs["DeepLabCut analyze_videos"].rate, least=30),
        judge("the memory of the whole video over its tenth's", growth, most=1.1),
    ]


def int8(bench: Bench) -> list[bool]:
    models = "--model", TRAINED.pose_path(bench.oracle), "--detector", TRAINED.detector_path(bench.oracle)
    cases = {
        "starter-mouse": (bench.openfield / openfield.LABELLED, from_labels, "--model", "starter-mouse"),
        "HRNet-w32": (
            bench.openfield / openfield.VIDEO,
            from_predictions,
            *models,
            "--frames",
            f"0:{bench.frames // 4}",
        ),
    }
    verdicts = []
    for name, (source, errors_of, *options) in cases.items():
        found = {kind: analyze(bench, source, *options, "--precision", kind) for kind in ("float32", "int8")}
        in_turn(f"{name} in int8", "frames/s", 1, {kind: lambda run=run: run for kind, (run, _) in found.items()})
        plain, rounded = (np.nanmean(errors_of(bench, poses)) for _, poses in found.values())
        verdicts.append(judge("its error over float32's", float(rounded / plain), most=1.02))
    return verdicts
