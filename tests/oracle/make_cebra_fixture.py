"""Writes what the cebra package's offset-10 network and InfoNCE loss give for weights and inputs made by a formula."""

import argparse
import json
from pathlib import Path

import cebra.models
import torch

FEATURES = 5
BATCH = 6
FRAMES = 10
SIZE = 32


def wave(shape: tuple[int, ...], phase: int, amplitude: float) -> torch.Tensor:
    """Element i, row-major, is amplitude * sin(phase + 0.37 * i * i mod 1000). ClassifierTest makes the same."""
    index = torch.arange(torch.Size(shape).numel(), dtype=torch.float64)
    return (amplitude * torch.sin(phase + 0.37 * (index * index % 1000))).float().reshape(shape)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="tests/ethogram/data/cebra.json")
    out = parser.parse_args().out

    model = cebra.models.init("offset10-model", num_neurons=FEATURES, num_units=SIZE, num_output=SIZE)
    shapes = {name: tuple(tensor.shape) for name, tensor in sorted(model.state_dict().items())}
    model.load_state_dict({name: wave(shape, phase, 0.2) for phase, (name, shape) in enumerate(shapes.items())})
    windows = wave((3 * BATCH, FRAMES, FEATURES), 100, 2.0)
    with torch.no_grad():
        embedded = model(windows.transpose(1, 2))
        loss, _, _ = cebra.models.FixedCosineInfoNCE(temperature=1.0)(*embedded.split(BATCH))
        # The first two windows as one stretch of 20 frames, which gives 11 rows.
        stretch = model(windows[:2].reshape(1, -1, FEATURES).transpose(1, 2))[0].T
    offset = model.get_offset()
    expected = {
        "cebra": cebra.__version__,
        "features": FEATURES,
        "batch": BATCH,
        "frames_before": offset.left,
        "shapes": shapes,
        "loss": loss.item(),
        "last_of_stretch": [round(value, 7) for value in stretch[-1].tolist()],
    }
    out.write_text(json.dumps(expected) + "\n")


if __name__ == "__main__":
    main()
