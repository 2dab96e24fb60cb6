"""Briefly trains DeepLabCut's HRNet-w32, with its own targets and loss, on the openfield example.

The checkpoint serves parity and speed measurements. It has seen the frames it is run on, so it says nothing about
accuracy.
"""

import argparse
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import nn

import networks
import openfield
from catalogue import MOUSE, TRAINED
from thinning import ThinPath, initialise, make_faint, timed_steps

CROP = 256
STEM_WIDTH = 16
TRAINED_BLOCKS = {"stage3.0.branches.2.0", "stage4.0.branches.3.0", "stage4.1.branches.2.0", "stage4.2.branches.0.0"}
TRAINED_FUSIONS = {
    "stage4.0.fuse_layers.2.3",
    "stage4.1.fuse_layers.1.2",
    "stage4.1.fuse_layers.0.1",
    "stage4.1.fuse_layers.0.2",
    "stage4.2.fuse_layers.0.1",
}


class Nothing(nn.Module):
    def forward(self, _: torch.Tensor) -> float:
        return 0.0


def thin_out(hrnet: nn.Module) -> ThinPath:
    """Leaves a small U-shaped network: down the transitions, through four blocks and up five fusions."""
    initialise(hrnet)
    path = ThinPath(hrnet)
    for name, part in list(hrnet.named_modules()):
        words = name.split(".")
        if len(words) == 5 and words[2] == "branches" and name not in TRAINED_BLOCKS:
            make_faint(part)
            path.skip(name, nn.Identity())
        elif len(words) == 5 and words[2] == "fuse_layers" and words[3] != words[4] and name not in TRAINED_FUSIONS:
            make_faint(part)
            path.skip(name, Nothing())
    path.narrow("conv1", outputs=STEM_WIDTH)
    for name in ("bn1", "conv2", "bn2", "layer1.0.downsample.0", "layer1.0.downsample.1"):
        path.narrow(name, STEM_WIDTH, STEM_WIDTH)
    for name in ("transition1.0.0", "transition1.1.0.0"):
        path.narrow(name, inputs=STEM_WIDTH)
    for block in hrnet.layer1:
        make_faint(block.bn3)
    path.skip("layer1", nn.Sequential(hrnet.layer1[0].downsample, nn.ReLU()))
    return path


def jittered_crop(sample: openfield.Sample, random: np.random.Generator) -> tuple[torch.Tensor, torch.Tensor]:
    low, high = sample.corners.reshape(2, 2)
    side = (high - low).max() * random.uniform(0.85, 1.3)
    centre = (low + high) / 2 + random.normal(0, 0.05 * side, 2)
    warp = cv2.getRotationMatrix2D(centre.tolist(), random.normal(0, 12), CROP / side)
    warp[:, 2] += CROP / 2 - centre
    points = sample.points @ warp[:, :2].T + warp[:, 2]
    labels = np.column_stack([points, np.full(len(points), 2)])
    return networks.normalised(cv2.warpAffine(sample.rgb, warp, (CROP, CROP))), torch.from_numpy(labels)


def train(model: nn.Module, samples: list[openfield.Sample], batch: int, rate: float, seconds: float) -> None:
    random = np.random.default_rng(batch)
    model.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(model.parameters(), betas=(0.9, 0.99), fused=True)
    for step in timed_steps(optimiser, rate, seconds):
        chosen = random.integers(len(samples), size=batch)
        crops, labels = zip(*(jittered_crop(samples[index], random) for index in chosen), strict=True)
        outputs = model(torch.stack(crops).contiguous(memory_format=torch.channels_last))
        loss = model.get_loss(outputs, model.get_target(outputs, {"keypoints": torch.stack(labels)}))["total_loss"]
        loss.backward()
        if step % 50 == 1:
            peak = outputs["bodypart"]["heatmap"].detach().amax((2, 3)).median()
            print(f"step {step}: loss {loss.item():.5f}, median peak {peak:.2f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("oracle", type=Path, help="the folder of checkpoints")
    parser.add_argument("--seconds", type=float, default=540, help="of processor time")
    arguments = parser.parse_args()

    torch.manual_seed(0)
    samples = openfield.video_samples(arguments.openfield, 600) + openfield.labelled_samples(arguments.openfield)
    model = networks.build_pose(MOUSE)
    path = thin_out(model.backbone.model)
    model.backbone.model.train()
    train(model, samples, batch=6, rate=4e-3, seconds=0.96 * arguments.seconds)
    path.restore()
    model.eval()
    train(model, samples, batch=2, rate=1e-5, seconds=0.04 * arguments.seconds)
    networks.save(model, TRAINED.pose_path(arguments.oracle))


if __name__ == "__main__":
    main()
