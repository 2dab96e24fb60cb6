"""HRNet-w32 alone, beside the fastest direct convolution of this machine, ONNX Runtime and OpenVINO."""

import statistics
import sys
import time
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import nn

import openfield
from catalogue import MOUSE, TRAINED
from runs import Bench, Run, in_turn, judge, run_measured

BATCH = 4


class MapsOnly(nn.Module):
    def __init__(self, model: nn.Module) -> None:
        super().__init__()
        self.model = model

    def forward(self, crops: torch.Tensor) -> torch.Tensor:
        return self.model(crops)["bodypart"]["heatmap"]


def export(bench: Bench, model: Path, sample: Path) -> None:
    """Writes DeepLabCut's network, its maps of real crops, and the GFLOP of one crop's direct convolutions."""
    import networks  # Importing DeepLabCut is slow, and the other parts do without.

    network = MapsOnly(networks.build_pose(MOUSE)).eval()
    network.model.load_state_dict(torch.load(TRAINED.pose_path(bench.oracle))["model"])
    pictures = []
    for labelled in openfield.labelled_samples(bench.openfield)[:BATCH]:
        left, top, right, bottom = labelled.corners.astype(int)
        pictures.append(networks.normalised(cv2.resize(labelled.rgb[top:bottom, left:right], (256, 256))))
    crops = torch.stack(pictures).contiguous()

    operations = []
    hooks = [
        layer.register_forward_hook(
            lambda conv, _, maps: operations.append(2 * maps[0].numel() * conv.weight[0].numel())
        )
        for layer in network.modules()
        if isinstance(layer, nn.Conv2d)
    ]
    with torch.no_grad():
        maps = network(crops)
        for hook in hooks:
            hook.remove()
        batch = {"crops": {0: "batch"}}
        torch.onnx.export(network, (crops[:1],), model, input_names=["crops"], dynamic_axes=batch, dynamo=False)
    np.savez(sample, crops=crops.numpy(), maps=maps.numpy(), work=sum(operations) / 1e9)


def ceiling(precision: str) -> float:
    """GFLOP/s of the fastest of HRNet's four 3x3 convolutions in oneDNN, alone, with its data in the cache."""
    kind, ones, best = getattr(torch, precision), [1, 1], 0.0
    for channels, side in ((32, 64), (64, 32), (128, 16), (256, 8)):
        maps = torch.randn(BATCH, channels, side, side, dtype=kind).contiguous(memory_format=torch.channels_last)
        weight = torch.randn(channels, channels, 3, 3, dtype=kind)
        packed = torch.ops.mkldnn._reorder_convolution_weight(weight, ones, ones, ones, 1, maps.shape)
        seconds = []
        for _ in range(50):
            start = time.perf_counter()
            torch.ops.mkldnn._convolution_pointwise(maps, packed, None, ones, ones, ones, 1, "none", [], "")
            seconds.append(time.perf_counter() - start)
        best = max(best, 18 * maps.numel() * channels / statistics.median(seconds) / 1e9)
    return best


def hrnet(bench: Bench) -> list[bool]:
    checkpoint = TRAINED.pose_path(bench.oracle)
    model, sample = checkpoint.with_suffix(".onnx"), checkpoint.with_suffix(".npz")
    if not sample.exists() or sample.stat().st_mtime < checkpoint.stat().st_mtime:
        export(bench, model, sample)
    work = float(np.load(sample)["work"])
    precisions = []

    def ours() -> Run:
        answer, megabytes = run_measured(bench.build / "tests/bin/crop_bench", checkpoint)
        precisions.append(answer["precision"])
        return Run(answer["rate"], megabytes, f"{answer['precision']}, from bytes to keypoints")

    def limit() -> Run:
        speed = ceiling(precisions[-1])
        return Run(speed / work, 0, f"{speed:.0f} GFLOP/s, and {work:.1f} GFLOP a crop")

    def engine(name: str) -> Run:
        answer, megabytes = run_measured(sys.executable, Path(__file__).with_name("engine_run.py"), name, model, sample)
        return Run(answer["rate"], megabytes, f"{answer['setting']}; maps within {answer['error']:.0e} of PyTorch's")

    runs = in_turn(
        "HRNet-w32 alone",
        "crops/s",
        bench.repeats,
        {
            "Pugmark": ours,
            "the convolution ceiling": limit,
            "ONNX Runtime": lambda: engine("onnxruntime"),
            "OpenVINO": lambda: engine("openvino"),
        },
    )
    targets = {"the convolution ceiling": 0.65, "ONNX Runtime": 1, "OpenVINO": 1}
    return [
        judge(f"Pugmark's rate over that of {name}", runs["Pugmark"].rate / runs[name].rate, least=least)
        for name, least in targets.items()
    ]
