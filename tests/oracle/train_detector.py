"""Fits DeepLabCut's Faster R-CNN ResNet-50 FPN v2 to the mouse of the openfield example.

The backbone is ImageNet's, frozen, and its features are computed once; only a thin path through the pyramid and the
heads is trained. The checkpoint serves parity and speed measurements. It has seen the frames it is run on, so it says
nothing about accuracy.
"""

import argparse
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import timm
import torch
from torch import nn
from torch.nn import functional
from torchvision.ops import box_convert, box_iou, clip_boxes_to_image

import networks
import openfield
from catalogue import RESNET_DETECTOR, TRAINED
from thinning import ThinPath, initialise, make_faint, timed_steps

WIDTH = 32
HIDDEN = 128
STRIDE = 16
WINDOW = 480
ANCHOR_LEVEL = 2


@dataclass(frozen=True)
class View:
    """The stride-16 features of a part of a resized frame, and the animal's corners in it."""

    features: torch.Tensor
    corners: torch.Tensor


@torch.no_grad()
def load_imagenet(body: nn.Module) -> None:
    weights = timm.create_model("resnet50.a1_in1k", pretrained=True).state_dict()
    body.load_state_dict({key: weights[key] for key in body.state_dict()})
    # DeepLabCut normalises frames twice; the first layer undoes the second time.
    body.bn1.running_mean -= (body.conv1.weight * networks.MEAN).sum((1, 2, 3))
    body.conv1.weight *= networks.STD


@torch.no_grad()
def view_of(rcnn: nn.Module, sample: openfield.Sample, whole: bool) -> View:
    images, targets = rcnn.transform([networks.normalised(sample.rgb)], [{"boxes": torch.tensor(sample.corners)[None]}])
    pixels, corners = images.tensors, targets[0]["boxes"][0].float()
    if not whole:
        origin = ((corners[:2] + corners[2:] - WINDOW) / 2 / STRIDE).round().int() * STRIDE
        left, top = np.clip(origin.numpy(), 0, [pixels.shape[3] - WINDOW, pixels.shape[2] - WINDOW]).tolist()
        pixels = pixels[..., top : top + WINDOW, left : left + WINDOW]
        corners = corners - torch.tensor([left, top, left, top])
    up_to_layer3 = nn.Sequential(*list(rcnn.backbone.body.children())[:-1])
    return View(up_to_layer3(pixels.contiguous(memory_format=torch.channels_last)), corners)


def thin_out(rcnn: nn.Module, rgb: np.ndarray) -> ThinPath:
    """Leaves pyramid levels 3 and 4, both fed by the backbone's third stage."""
    pyramid = rcnn.backbone.fpn
    for part in (pyramid, rcnn.rpn, rcnn.roi_heads):
        initialise(part)
    for part in (*(pyramid.inner_blocks[level] for level in (0, 1, 3)), *pyramid.layer_blocks[::3]):
        make_faint(part)
    with torch.no_grad():
        stages = rcnn.backbone.body(rcnn.transform.normalize(networks.normalised(rgb))[None]).values()
    for lateral, features in zip(pyramid.inner_blocks, stages, strict=True):
        lateral[1].running_var.fill_(2 * features.square().mean())
    variance = pyramid.inner_blocks[2][1].running_var[:WIDTH]
    path = ThinPath(rcnn)
    path.narrow("backbone.fpn.inner_blocks.2.0", outputs=WIDTH)
    path.narrow("backbone.fpn.inner_blocks.2.1", outputs=WIDTH)
    pyramid.inner_blocks[2][1].running_var.copy_(variance)
    normed = ["backbone.fpn.layer_blocks.1", "backbone.fpn.layer_blocks.2"]
    normed += [f"roi_heads.box_head.{index}" for index in range(4)]
    for name in [f"{unit}.{index}" for unit in normed for index in (0, 1)] + ["rpn.head.conv.0.0", "rpn.head.conv.1.0"]:
        path.narrow(name, WIDTH, WIDTH)
    path.narrow("roi_heads.box_head.5", WIDTH * 7 * 7, HIDDEN)
    for name, inputs in (
        ("rpn.head.cls_logits", WIDTH),
        ("rpn.head.bbox_pred", WIDTH),
        ("roi_heads.box_predictor.cls_score", HIDDEN),
        ("roi_heads.box_predictor.bbox_pred", HIDDEN),
    ):
        path.narrow(name, inputs)
        nn.init.normal_(rcnn.get_submodule(name).weight, std=0.01)
    rcnn.eval()
    return path


def pyramid_of(rcnn: nn.Module, view: View) -> dict[str, torch.Tensor]:
    """Levels 2 to 5; the faint ones count as zero."""
    pyramid = rcnn.backbone.fpn
    lateral = pyramid.inner_blocks[2](view.features)
    rows, columns = lateral.shape[2:]
    return {
        "0": torch.zeros(1, WIDTH, rows * 4, columns * 4),
        "1": pyramid.layer_blocks[1](functional.interpolate(lateral, scale_factor=2)),
        "2": pyramid.layer_blocks[2](lateral),
        "3": torch.zeros(1, WIDTH, rows // 2, columns // 2),
    }


def proposal_loss(
    rpn: nn.Module, levels: dict[str, torch.Tensor], truth: torch.Tensor
) -> tuple[torch.Tensor, torch.Tensor]:
    """Teaches the anchors near the animal's centre to propose it. Returns the loss and the best proposals."""
    (logits, *silent), (deltas, *_) = rpn.head([levels["2"], levels["1"][..., ::2, ::2], levels["3"][..., :4, :4]])
    rows, columns = logits.shape[2:]
    cells = torch.cartesian_prod(torch.arange(rows), torch.arange(columns)).flip(1) * STRIDE
    anchors = (cells.repeat(1, 2)[:, None] + rpn.anchor_generator.cell_anchors[ANCHOR_LEVEL]).reshape(-1, 4)
    logits, deltas = logits.permute(0, 2, 3, 1).flatten(), deltas.permute(0, 2, 3, 1).reshape(-1, 4)
    distance = (anchors[:, :2] + anchors[:, 2:] - truth[:2] - truth[2:]).norm(dim=1) / 2
    near, far = distance < 2 * STRIDE, distance > 4 * STRIDE
    wanted = rpn.box_coder.encode_single(truth.expand(int(near.sum()), 4), anchors[near])
    background = torch.cat([logits[far], *(level.flatten() for level in silent)])
    loss = functional.softplus(-logits[near]).mean() + functional.softplus(background.topk(128).values).mean()
    loss = loss + 4 * functional.smooth_l1_loss(deltas[near], wanted, beta=0.1)
    best = logits.topk(300).indices[torch.randperm(300)[:24]]
    return loss, rpn.box_coder.decode_single(deltas[best].detach(), anchors[best])


def box_loss(
    heads: nn.Module, levels: dict[str, torch.Tensor], proposals: torch.Tensor, truth: torch.Tensor
) -> torch.Tensor:
    """Only well-placed boxes count as the animal, and poorer ones are moved onto it too, so that one box is left."""
    height, width = (size * STRIDE for size in levels["2"].shape[2:])
    x, y, w, h = box_convert(truth, "xyxy", "cxcywh")
    noise = torch.randn(24, 4) * torch.linspace(0.03, 0.35, 24)[:, None]
    nearby = torch.cat([torch.stack([x, y]) + noise[:, :2] * (w + h) / 2, torch.stack([w, h]) * noise[:, 2:].exp()], 1)
    anywhere = torch.cat([torch.rand(16, 2) * torch.tensor([width, height]), 50 * 10 ** torch.rand(16, 2)], 1)
    boxes = torch.cat([proposals, box_convert(torch.cat([nearby, anywhere]), "cxcywh", "xyxy")])
    boxes = clip_boxes_to_image(boxes, (height, width))
    boxes = boxes[(boxes[:, 2:] - boxes[:, :2]).amin(1) > 1]
    logits, deltas = heads.box_predictor(heads.box_head(heads.box_roi_pool(levels, [boxes], [(height, width)])))
    overlap = box_iou(boxes, truth[None])[:, 0]
    close = overlap > 0.4
    wanted = heads.box_coder.encode_single(truth.expand(int(close.sum()), 4), boxes[close])
    regression = functional.smooth_l1_loss(deltas[close, 4:], wanted, beta=0.2)
    return 2 * functional.cross_entropy(logits, (overlap > 0.65).long()) + regression


def train(rcnn: nn.Module, path: ThinPath, windows: list[View], frames: list[View], seconds: float) -> None:
    random = np.random.default_rng(0)
    optimiser = torch.optim.AdamW(path.narrow_parameters(), betas=(0.9, 0.99), fused=True)
    for step in timed_steps(optimiser, 1e-3, seconds):
        views = [windows[index] for index in random.integers(len(windows), size=2)]
        if step % 3 == 0:
            views.append(frames[random.integers(len(frames))])
        for view in views:
            levels = pyramid_of(rcnn, view)
            first, proposals = proposal_loss(rcnn.rpn, levels, view.corners)
            second = box_loss(rcnn.roi_heads, levels, proposals, view.corners)
            (first + second).backward()
        nn.utils.clip_grad_norm_(path.narrow_parameters(), 5)
        if step % 100 == 1:
            print(f"step {step}: proposal loss {first.item():.3f}, box loss {second.item():.3f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("oracle", type=Path, help="the folder of checkpoints")
    parser.add_argument("--seconds", type=float, default=200, help="of processor time, once the features are there")
    arguments = parser.parse_args()

    torch.manual_seed(0)
    detector = networks.build_detector(RESNET_DETECTOR)
    rcnn = detector.model.to(memory_format=torch.channels_last)
    load_imagenet(rcnn.backbone.body)
    cache = arguments.oracle / "detector-features.pt"
    if not cache.exists():
        video = openfield.video_samples(arguments.openfield, 600)
        labelled = openfield.labelled_samples(arguments.openfield)
        windows = [view_of(rcnn, sample, whole=False) for sample in video[::5] + labelled[::5]]
        frames = [view_of(rcnn, sample, whole=True) for sample in video[2::60] + labelled[2::40]]
        torch.save((windows, frames), cache)
    with torch.serialization.safe_globals([View]):
        windows, frames = torch.load(cache)
    path = thin_out(rcnn, openfield.video_samples(arguments.openfield, 1)[0].rgb)
    train(rcnn, path, windows, frames, arguments.seconds)
    path.restore()
    networks.save(detector, TRAINED.detector_path(arguments.oracle))


if __name__ == "__main__":
    main()
