"""Compares `pugmark analyze --exact` with DeepLabCut on the same checkpoints and frames."""

import argparse
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from safetensors.numpy import load_file

import program
import references
from catalogue import Pair

HEATMAP_SHARE_OF_RANGE = 1e-3
PIXELS = 0.5
KEYPOINT_SHARE = 0.99
SCORE = 1e-3


@dataclass
class Differences:
    """Each list has an entry per animal and frame; `keypoints` has one per point."""

    boxes: list[float] = field(default_factory=list)
    scores: list[float] = field(default_factory=list)
    heatmaps: list[float] = field(default_factory=list)
    keypoints: list[float] = field(default_factory=list)
    miscounts: list[str] = field(default_factory=list)

    def add(self, frame: str, expected: dict, raw: dict, keypoints: np.ndarray) -> None:
        count = len(expected["boxes"])
        if len(raw["boxes"]) != count:
            self.miscounts.append(f"{frame}: {len(raw['boxes'])} boxes where DeepLabCut has {count}")
            return
        boxes = np.abs(raw["boxes"] - expected["boxes"])
        self.boxes += boxes[:, :4].max(1).tolist()
        self.scores += boxes[:, 4].tolist()
        for ours, theirs in zip(raw["heatmaps"], expected["heatmaps"], strict=True):
            self.heatmaps.append(np.abs(ours - theirs).max() / np.ptp(theirs))
        self.keypoints += np.linalg.norm(keypoints[:count, :, :2] - expected["keypoints"][..., :2], axis=2).flat

    def summary(self) -> tuple[float, float, float, float]:
        """The worst box, score and heatmap, and the share of keypoints within the bound."""
        if not self.boxes:
            return np.nan, np.nan, np.nan, np.nan
        close = np.mean(np.array(self.keypoints) <= PIXELS)
        return np.max(self.boxes), np.max(self.scores), np.max(self.heatmaps), close

    def within_bounds(self) -> bool:
        box, score, heatmap, close = self.summary()
        bounds = box <= PIXELS, score <= SCORE, heatmap <= HEATMAP_SHARE_OF_RANGE, close >= KEYPOINT_SHARE
        return all(bounds) and not self.miscounts


def compare(pugmark: Path, pair: Pair, oracle: Path, reference: Path) -> Differences:
    differences = Differences()
    with tempfile.TemporaryDirectory() as scratch:
        raw = Path(scratch, "raw")
        models = "--model", pair.pose_path(oracle), "--detector", pair.detector_path(oracle)
        options = "--animals", pair.animals, "--exact", "--dump-raw", raw
        table = program.read_csv(
            program.analyze(pugmark, reference / "frames", Path(scratch), *models, *options)["csv"]
        )
        poses = table.to_numpy(float).reshape(len(table), pair.animals, -1, 3)
        for index, (stored, keypoints) in enumerate(zip(sorted(reference.glob("*.npz")), poses, strict=True)):
            differences.add(stored.stem, dict(np.load(stored)), load_file(raw / f"{index:06}.safetensors"), keypoints)
    return differences


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    references.add_arguments(parser)
    arguments = parser.parse_args()

    row = "{:<31}{:>7}{:>7}{:>11}{:>11}{:>15}{:>20}  {}".format
    print(row("checkpoints", "frames", "boxes", "box, px", "score", "heatmap/range", f"points <= {PIXELS} px", ""))
    print(row("bound", "", "", PIXELS, SCORE, HEATMAP_SHARE_OF_RANGE, f"{KEYPOINT_SHARE:.0%}", ""))
    pairs, failed = references.chosen_pairs(arguments), 0
    for pair in pairs:
        reference = references.reference_folder(pair, arguments.openfield, arguments.oracle)
        differences = compare(arguments.pugmark, pair, arguments.oracle, reference)
        *worst, close = differences.summary()
        figures = *(f"{value:.1e}" for value in worst), f"{close:.2%}"
        verdict = "ok" if differences.within_bounds() else "MISS"
        print(row(pair.name, pair.frames, len(differences.boxes), *figures, verdict), flush=True)
        for miscount in differences.miscounts:
            print(f"  {miscount}")
        failed += not differences.within_bounds()
    print(f"{len(pairs) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
