"""One timed analysis by DeepLabCut, in a process of its own so that its memory can be told."""

import argparse
import json
import shutil
import sys
import time
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from unittest import mock

import deeplabcut
from deeplabcut.pose_estimation_pytorch.apis import videos
from deeplabcut.pose_estimation_pytorch.data import DLCLoader
from deeplabcut.pose_estimation_pytorch.models import PoseModel
from deeplabcut.pose_estimation_pytorch.modelzoo import inference

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "oracle"))

import networks
from catalogue import HRNET, TRAINED


def frame_loop_seconds(module: ModuleType, analyze: Callable[[], object]) -> float:
    """Start-up and model loading are left out, as they are of Pugmark's time."""
    frame_loop, seconds = module.video_inference, []

    def timed_loop(*arguments: object, **options: object) -> object:
        start = time.perf_counter()
        predictions = frame_loop(*arguments, **options)
        seconds.append(time.perf_counter() - start)
        return predictions

    with mock.patch.object(module, "video_inference", timed_loop):
        analyze()
    return seconds[0]


def superanimal(clip: Path, oracle: Path, out: Path) -> float:
    return frame_loop_seconds(
        inference,
        lambda: deeplabcut.video_inference_superanimal(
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
        ),
    )


def resnet(clip: Path, openfield: Path, out: Path) -> float:
    """The example project's own network and settings. Its weights are random, which costs the same."""
    project = shutil.copytree(openfield, out / "project", copy_function=shutil.copyfile)
    config = str(project / "config.yaml")
    deeplabcut.load_demo_data(config, createtrainingset=False)
    deeplabcut.create_training_dataset(config, net_type="resnet_50", userfeedback=False)
    loader = DLCLoader(config, shuffle=1)
    networks.save(PoseModel.build(loader.model_cfg["model"]), loader.model_folder / "snapshot-001.pt")
    return frame_loop_seconds(
        videos, lambda: deeplabcut.analyze_videos(config, [str(clip)], destfolder=str(out), device="cpu")
    )


def main() -> None:
    analyses = {"superanimal": superanimal, "resnet": resnet}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("analysis", choices=analyses)
    parser.add_argument("clip", type=Path)
    parser.add_argument("source", type=Path, help="the folder of checkpoints, or the openfield project")
    parser.add_argument("out", type=Path)
    arguments = parser.parse_args()
    seconds = analyses[arguments.analysis](arguments.clip, arguments.source, arguments.out)
    print("\n" + json.dumps({"seconds": seconds}))


if __name__ == "__main__":
    main()
