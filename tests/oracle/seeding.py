"""Fills every tensor of a network from a counter-based generator that C++ can repeat exactly.

Each tensor is uniform over a range. The ranges are fitted during one forward pass, so that activations stay near one
and a detector passes a few boxes.
"""

import math
from collections.abc import Callable
from contextlib import ExitStack

import numpy as np
import torch
from torch import nn

OUTPUT_SIZES = {"deconv_layers.0": 0.25, "final_conv": 0.25, "rpn.head.bbox_pred": 0.3, "rpn.head.cls_logits": 1.5}
PASSING_SHARE = 0.05
SCORE_THRESHOLD = 0.6


def unit_values(line: int, count: int) -> np.ndarray:
    """The top 24 bits of splitmix64((line << 32) + index), scaled to [0, 1)."""
    z = np.arange(count, dtype=np.uint64) + np.uint64(((line << 32) + 0x9E3779B97F4A7C15) % 2**64)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return ((z ^ (z >> np.uint64(31))) >> np.uint64(40)) / 2.0**24


def root_mean_square(values: torch.Tensor) -> float:
    return float(values.square().mean().sqrt())


def joins_a_sum(norm: str) -> bool:
    return norm.endswith("bn3") or "fuse_layers" in norm or ("branches" in norm and norm.endswith("bn2"))


class Seeder:
    def __init__(self, model: nn.Module, first_line: int = 0) -> None:
        self._model = model
        self._tensors = model.state_dict()
        self._lines = {key: line for line, key in enumerate(self._tensors, first_line)}
        self._ranges = dict.fromkeys(self._tensors, (0.0, 0.0))
        self._fitted: set[str] = set()

    @torch.no_grad()
    def fit(self, pixels: torch.Tensor) -> None:
        with ExitStack() as hooks:
            for name, layer in self._model.named_modules():
                if hasattr(layer, "running_var") or isinstance(layer, nn.GroupNorm):
                    hooks.enter_context(layer.register_forward_pre_hook(self._once(self._fit_norm, name)))
                elif isinstance(layer, nn.Conv2d | nn.ConvTranspose2d | nn.Linear):
                    fit = self._fit_scores if name.endswith("cls_score") else self._fit_linear
                    hooks.enter_context(layer.register_forward_pre_hook(self._once(fit, name)))
            self._model(pixels)

    def table(self) -> str:
        rows = [
            (key, ",".join(map(str, tensor.shape)), "f32" if tensor.is_floating_point() else "i64", *self._ranges[key])
            for key, tensor in self._tensors.items()
        ]
        return "".join("\t".join(map(str, row)) + "\n" for row in rows)

    def _once(self, fit: Callable[[str, nn.Module, torch.Tensor], None], name: str) -> Callable[..., None]:
        def hook(layer: nn.Module, inputs: tuple[torch.Tensor]) -> None:
            if name not in self._fitted:
                self._fitted.add(name)
                fit(name, layer, inputs[0])

        return hook

    def _fill(self, key: str, low: float, high: float) -> None:
        low, high = self._ranges[key] = float(f"{low:.4g}"), float(f"{high:.4g}")
        tensor = self._tensors[key]
        values = low + (high - low) * unit_values(self._lines[key], tensor.numel())
        tensor.copy_(torch.from_numpy(values.astype(np.float32)).view(tensor.shape))

    def _fit_norm(self, name: str, layer: nn.Module, features: torch.Tensor) -> None:
        size = root_mean_square(features)
        self._fill(f"{name}.weight", *((0.1, 0.3) if joins_a_sum(name) else (0.7, 1.5)))
        self._fill(f"{name}.bias", *((-0.1, 0.05) if joins_a_sum(name) else (-0.4, 0.2)))
        if isinstance(layer, nn.GroupNorm):
            return
        self._fill(f"{name}.running_mean", -0.3 * size, 0.3 * size)
        self._fill(f"{name}.running_var", 0.6 * size**2, 1.4 * size**2)

    def _fit_linear(self, name: str, layer: nn.Module, features: torch.Tensor) -> None:
        bound = math.sqrt(3 / layer.weight[0].numel())
        self._fill(f"{name}.weight", -bound, bound)
        if layer.bias is not None:
            size = next((size for ending, size in OUTPUT_SIZES.items() if name.endswith(ending)), 1.0)
            self._fill(f"{name}.bias", -0.1 * size, 0.1 * size)
            bound *= size / root_mean_square(layer.forward(features))
            self._fill(f"{name}.weight", -bound, bound)

    def _fit_scores(self, name: str, layer: nn.Module, features: torch.Tensor) -> None:
        def margins() -> torch.Tensor:
            return features @ (layer.weight[1] - layer.weight[0])

        self._fill(f"{name}.weight", -1, 1)
        bound = 1 / float(margins().std())
        self._fill(f"{name}.weight", -bound, bound)
        shift = math.log(SCORE_THRESHOLD / (1 - SCORE_THRESHOLD)) - float(margins().quantile(1 - PASSING_SHARE))
        background, animal = unit_values(self._lines[f"{name}.bias"], 2)
        span = shift / (animal - background)
        self._fill(f"{name}.bias", -span * background, span * (1 - background))
