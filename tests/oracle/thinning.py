"""Trains a large network on a small budget, by training a thin path through it.

Layers are swapped for narrow ones or skipped. Afterwards the narrow weights go into the first channels of the original
layers, and everything else keeps random weights that reach the path only faintly. The result is whole and dense, so
it costs as much to run as a fully trained network.
"""

import time
from collections.abc import Iterator

import torch
from torch import nn

FAINT = 0.01


def initialise(model: nn.Module) -> None:
    for layer in model.modules():
        if isinstance(layer, nn.Conv2d | nn.Linear):
            nn.init.kaiming_normal_(layer.weight)
            if layer.bias is not None:
                nn.init.normal_(layer.bias, std=FAINT)


def make_faint(part: nn.Module) -> None:
    """Turns down the last norm layer of the part."""
    last = [layer for layer in part.modules() if isinstance(layer, nn.BatchNorm2d)][-1]
    nn.init.constant_(last.weight, FAINT)


def timed_steps(optimiser: torch.optim.Optimizer, peak_rate: float, seconds: float) -> Iterator[int]:
    """Counts steps until the processor time is used up, while the learning rate warms up and then falls to zero."""
    start, step = time.process_time(), 0
    while (progress := (time.process_time() - start) / seconds) < 1:
        step += 1
        for group in optimiser.param_groups:
            group["lr"] = peak_rate * min(step / 30, 1, 2 * (1 - progress))
        optimiser.zero_grad()
        yield step
        optimiser.step()


class ThinPath:
    def __init__(self, model: nn.Module) -> None:
        self._model = model
        self._swaps: list[tuple[str, nn.Module, nn.Module | None]] = []

    def skip(self, name: str, stand_in: nn.Module) -> None:
        self._swaps.append((name, self._model.get_submodule(name), None))
        self._model.set_submodule(name, stand_in)

    def narrow(self, name: str, inputs: int | None = None, outputs: int | None = None) -> None:
        wide = self._model.get_submodule(name)
        if isinstance(wide, nn.BatchNorm2d):
            thin = nn.BatchNorm2d(outputs)
        elif isinstance(wide, nn.Linear):
            thin = nn.Linear(inputs or wide.in_features, outputs or wide.out_features)
        else:
            channels = inputs or wide.in_channels, outputs or wide.out_channels
            thin = nn.Conv2d(*channels, wide.kernel_size, wide.stride, wide.padding, bias=wide.bias is not None)
        initialise(thin)
        self._swaps.append((name, wide, thin))
        self._model.set_submodule(name, thin)

    def narrow_parameters(self) -> list[nn.Parameter]:
        return [parameter for _, _, thin in self._swaps if thin is not None for parameter in thin.parameters()]

    @torch.no_grad()
    def restore(self) -> None:
        for name, wide, thin in reversed(self._swaps):
            self._model.set_submodule(name, wide)
            for key, trained in thin.state_dict().items() if thin is not None else ():
                whole = getattr(wide, key)
                if trained.dim() > 1:
                    whole[: len(trained)] *= FAINT
                whole[tuple(slice(size) for size in trained.shape)] = trained
        self._swaps.clear()
