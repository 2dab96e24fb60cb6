"""Trains DLCRNet on DeepLabCut's openfield example, and measures the scale search on test frames of three sizes.

The test frames are those whose number ends in 0 or 5. Errors are in pixels of the original frames.
"""

import argparse
import sys
from pathlib import Path

import cv2
import numpy as np
import pandas as pd

sys.path.append(str(Path(__file__).parents[1] / "oracle"))

import program

LABELS = "labeled-data/m4s1/CollectedData_Pranav.csv"
SIZES = {"shrunk": 1 / 3, "original": 1, "enlarged": 3}
HEIGHTS = "100,140,200,280,400"
SEARCHES = {
    "one scale": (),
    "pyramid": ("--heights", HEIGHTS),
    "best": ("--scale-search", "best", "--heights", HEIGHTS),
}
NEAR = 10


def train(pugmark: Path, openfield: Path, labels: pd.DataFrame, model: Path, *options: object) -> None:
    table = model.parent / "training" / LABELS
    table.parent.mkdir(parents=True, exist_ok=True)
    labels.to_csv(table)
    for name in labels.index:
        (model.parent / "training" / name).write_bytes((openfield / name).read_bytes())
    program.run(pugmark, "train", table, "--out", model, "--network", "dlcrnet", *options)


def resized(openfield: Path, names: pd.Index, factor: float, folder: Path) -> np.ndarray:
    """Writes the frames, and returns by how much their width and height really changed."""
    folder.mkdir(parents=True, exist_ok=True)
    for name in names:
        frame = cv2.imread(str(openfield / name))
        size = np.round(np.array(frame.shape[1::-1]) * factor).astype(int)
        way = cv2.INTER_AREA if factor < 1 else cv2.INTER_CUBIC
        cv2.imwrite(str(folder / Path(name).name), cv2.resize(frame, size.tolist(), interpolation=way))
    return size / frame.shape[1::-1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    parser.add_argument("openfield", type=Path, help="DeepLabCut's example project")
    parser.add_argument("out", type=Path, help="a scratch folder; a model in it is not trained again")
    parser.add_argument("--backbone", default="imagenet-resnet50")
    parser.add_argument("--steps", type=int, default=400)
    arguments = parser.parse_args()
    pugmark, openfield, model = arguments.pugmark, arguments.openfield, arguments.out / "dlcrnet"

    labels = pd.read_csv(openfield / LABELS, header=[0, 1, 2], index_col=0)
    tested = labels.index.str.contains(r"[05]\.\w+$")
    if not (model / "model.json").exists():
        train(pugmark, openfield, labels[~tested], model, "--backbone", arguments.backbone, "--steps", arguments.steps)
    truth = labels[tested].to_numpy(float).reshape(tested.sum(), -1, 2)

    print(f"{'frames':<10}{'search':<11}{'mean':>8}{'median':>8}{f'<= {NEAR} px':>10}{'missing':>9}{'height':>8}")
    for size, factor in SIZES.items():
        frames = arguments.out / size
        stretch = resized(openfield, labels.index[tested], factor, frames)
        for search, options in SEARCHES.items():
            result = program.analyze(pugmark, frames, arguments.out / search, "--model", model, *options)
            points = program.read_csv(result["csv"]).to_numpy(float).reshape(len(truth), -1, 3)[..., :2]
            errors = np.linalg.norm(points / stretch - truth, axis=2)
            figures = f"{np.nanmean(errors):>8.1f}{np.nanmedian(errors):>8.1f}{np.mean(errors <= NEAR):>10.0%}"
            rest = f"{np.isnan(errors).mean():>9.0%}{result['best_height'] or '':>8}"
            print(f"{size:<10}{search:<11}{figures}{rest}", flush=True)


if __name__ == "__main__":
    main()
