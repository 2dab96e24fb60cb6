"""Trains and adapts the bundled model on real recordings, and prints its errors on frames that it has not seen."""

import argparse
import random
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "oracle"))

import program

STARTER = "starter-mouse"
TRAINING_SHARE = 0.7
HORSE = "BrownHorseinShadow"


@dataclass(frozen=True)
class Bench:
    pugmark: Path
    images: Path
    work: Path
    seeds: list[int]
    backbone: Path | None

    def run(self, *words: object) -> dict:
        return program.run(self.pugmark, *words)

    def write_labels(self, name: str, labels: pd.DataFrame, root: Path) -> Path:
        """A label table whose rows name the pictures under `root`."""
        folder = self.work / name
        folder.mkdir(parents=True, exist_ok=True)
        if not (folder / "labeled-data").exists():
            (folder / "labeled-data").symlink_to((root / "labeled-data").resolve())
        labels.to_csv(folder / "CollectedData.csv")
        return folder / "CollectedData.csv"

    def openfield(self, frames: int, seed: int) -> tuple[Path, Path]:
        """So many training frames, and the test frames: those whose number ends in 0 or 5."""
        root = self.images / "openfield"
        labels = read_labels(root / "labeled-data/m4s1/CollectedData_Pranav.csv")
        tested = labels.index.str.contains(r"[05]\.png$")
        chosen = sorted(random.Random(seed).sample(list(labels.index[~tested]), frames))
        return (
            self.write_labels(f"openfield-{frames}-{seed}", labels.loc[chosen], root),
            self.write_labels("openfield-test", labels[tested], root),
        )

    def train(self, name: str, labels: Path, tested: Path, *options: object) -> Path:
        """Prints the time that training takes and the model's errors."""
        model = self.work / f"model-{name}"
        start = time.perf_counter()
        self.run("train", labels, "--out", model, "--overwrite", *options)
        seconds = time.perf_counter() - start
        baseline = [] if "transfer" in options else ["--baseline", STARTER]
        result = self.run("evaluate", tested, "--model", model, *baseline)
        print(f"{name}: {seconds:.0f} s, {describe(result)}", flush=True)
        return model


def read_labels(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, header=[0, 1, 2], index_col=0)


def describe(result: dict) -> str:
    text = (
        f"mean {result['mean_error']:.2f} px, median {result['median_error']:.2f}, RMSE {result['rmse']:.2f}, "
        f"mAP {result['map']:.3f}, missed {result['missed_animals']} of {result['animals']}"
    )
    if (others := result.get("forgetting")) and others["points"]:
        text += (
            f"; other points drift {others['median_drift']:.2f} px, dropped {others['dropped_before']} -> "
            f"{others['dropped_after']} of {others['points']}, confidence {others['confidence_before']:.2f} -> "
            f"{others['confidence_after']:.2f}"
        )
    return text


def on_openfield(bench: Bench, name: str, frames: int, *options: object) -> None:
    for seed in bench.seeds:
        bench.train(f"{name}-{frames}-{seed}", *bench.openfield(frames, seed), "--seed", seed, *options)


def imagenet(bench: Bench) -> None:
    backbone = bench.backbone or "imagenet-resnet18"
    on_openfield(bench, "imagenet", 10, "--method", "transfer", "--backbone", backbone, "--vocabulary", "labels")


def shake(poses: Path) -> float:
    """The mean distance of a point from the middle of its neighbours in time. It is 0 for a steady run."""
    table = pd.read_hdf(poses)
    x, y = (table.xs(axis, level="coords", axis=1).diff().diff() / 2 for axis in "xy")
    return float(((x**2 + y**2) ** 0.5).mean().mean())


def adaptation(bench: Bench) -> None:
    video = bench.images / "openfield/videos/m3v1mp4.mp4"
    tested = bench.openfield(10, 0)[1]
    models: dict[str, object] = {"zero-shot": STARTER}
    for seed in bench.seeds:
        models[f"adapted-{seed}"] = model = bench.work / f"model-adapted-{seed}"
        bench.run("adapt", video, "--model", STARTER, "--out", model, "--overwrite", "--seed", seed)
    for name, model in models.items():
        program.analyze(bench.pugmark, video, bench.work / name, "--model", model)
        poses = bench.work / name / "m3v1mp4_pugmark.h5"
        jitter = bench.run("jitter", poses)["mean_jitter"]
        filtered = bench.run("jitter", poses, "--kalman")["mean_jitter"]
        result = bench.run("evaluate", tested, "--model", model)
        print(f"{name}: jitter {jitter:.3f} px, {filtered:.3f} after a Kalman filter", end="; ")
        print(f"shake {shake(poses):.3f} px; {describe(result)}", flush=True)


def transfer_by_time(bench: Bench, name: str, labels: pd.DataFrame, root: Path) -> tuple[Path, Path]:
    """Trains on the first rows and tests on the rest. Returns the model and the test labels."""
    split = round(TRAINING_SHARE * len(labels))
    tested = bench.write_labels(f"{name}-test", labels[split:], root)
    trained = bench.write_labels(f"{name}-train", labels[:split], root)
    return bench.train(name, trained, tested, "--method", "transfer", "--seed", bench.seeds[0]), tested


def mirror(bench: Bench) -> None:
    root = bench.images / "mirror-mouse"
    transfer_by_time(bench, "mirror", read_labels(root / "CollectedData.csv"), root)


def horse(bench: Bench) -> None:
    video = bench.images / f"video-horse-walk/{HORSE}.mp4"
    frames = bench.work / "horse/labeled-data" / HORSE
    frames.mkdir(parents=True, exist_ok=True)
    subprocess.run(
        ["ffmpeg", "-v", "error", "-y", "-i", video, "-start_number", "0", frames / "img%04d.png"], check=True
    )
    labels = pd.read_hdf(video.with_name(f"{HORSE}_gt.h5"))
    labels.index = [f"labeled-data/{HORSE}/img{row:04d}.png" for row in range(len(labels))]
    model, tested = transfer_by_time(bench, "horse", labels.dropna(how="all"), bench.work / "horse")
    for name, options in {"tracking crops": [], "detecting on every frame": ["--exact"]}.items():
        program.analyze(bench.pugmark, video, bench.work / name, "--model", model, *options)
        result = bench.run("evaluate", tested, "--poses", bench.work / name / f"{HORSE}_pugmark.h5")
        print(f"horse, {name}: {describe(result)}", flush=True)


PARTS: dict[str, Callable[[Bench], None]] = {
    "replay-10": lambda bench: on_openfield(bench, "replay", 10),
    "replay-92": lambda bench: on_openfield(bench, "replay", 92),
    "finetune-10": lambda bench: on_openfield(bench, "finetune", 10, "--method", "finetune"),
    "imagenet-10": imagenet,
    "adapt": adaptation,
    "mirror": mirror,
    "horse": horse,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path)
    parser.add_argument("images", type=Path, help="holds openfield, mirror-mouse and video-horse-walk")
    parser.add_argument("work", type=Path, help="for label tables, models and results")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--seeds", nargs="+", type=int, default=[0, 1, 2])
    parser.add_argument("--backbone", type=Path, help="ImageNet ResNet-18 (default: the installed one)")
    arguments = parser.parse_args()
    bench = Bench(arguments.pugmark, arguments.images, arguments.work.resolve(), arguments.seeds, arguments.backbone)
    for part in arguments.parts:
        PARTS[part](bench)


if __name__ == "__main__":
    main()
