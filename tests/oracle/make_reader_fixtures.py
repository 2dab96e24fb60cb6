"""Writes the tiny torch.save files that the checkpoint reader is tested on."""

import argparse
import os
from pathlib import Path
from unittest import mock

import numpy as np
import torch
from torch import nn


class Command:
    """Runs a shell command in whichever program unpickles it without restrictions."""

    def __reduce__(self) -> tuple:
        return os.system, ("touch pugmark-pickle-was-executed",)


def snapshot() -> dict:
    model = nn.Sequential(nn.Conv2d(1, 2, (1, 3)), nn.BatchNorm2d(2))
    with torch.no_grad():
        model[0].weight.copy_(torch.arange(6).view(2, 1, 1, 3))
        model[0].bias.copy_(torch.tensor([0.5, -0.5]))
        model[1].num_batches_tracked.fill_(7)
    metrics = {"test.mAP": np.float64(71.5), "test.rmse": np.float32(2.25), "images": np.int64(12)}
    metadata = {"epoch": 200, "metrics": metrics, "losses": {"train": float("nan")}, "note": None, "best": True}
    return {"metadata": metadata, "model": model.state_dict()}


def views() -> dict:
    base = torch.arange(12.0).view(3, 4)
    return {
        "base": base,
        "transposed": base.t(),
        "row": base[1],
        "strided": base[1:, 1::2],
        "expanded": base[2, :2].expand(2, 2),
        "scalar": base[1, 1],
        "empty": torch.zeros(0, 3),
    }


def types() -> dict:
    values = torch.tensor([1.5, -2, 0.25])
    return {
        "half": values.half(),
        "bfloat16": values.bfloat16(),
        "double": values.double(),
        "int64": torch.tensor([1, -2, 2**40]),
        "parameter": nn.Parameter(values),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="normally tests/nn/data")
    out = parser.parse_args().out

    plain = {"model": {"weight": torch.tensor([1.0, 2, 3])}}
    torch.save(snapshot(), out / "snapshot.pt")
    torch.save({"model": views()}, out / "views.pt")
    torch.save({"model": types()}, out / "types.pt")
    with mock.patch("torch.serialization.location_tag", return_value="cuda:0"):
        torch.save(plain, out / "cuda.pt")
    torch.save({"metadata": Command()} | plain, out / "command.pt")
    torch.save(plain, out / "legacy.pt", _use_new_zipfile_serialization=False)


if __name__ == "__main__":
    main()
