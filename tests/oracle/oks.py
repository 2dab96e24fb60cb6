"""Compares the OKS scores of `pugmark evaluate --poses` with pycocotools', on made-up labels and poses.

With --store it also writes one case, with pycocotools' scores, for the ordinary test suite.
"""

import argparse
import contextlib
import io
import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from pycocotools.coco import COCO
from pycocotools.cocoeval import COCOeval

NAMES = ["a", "b", "c", "d"]
SLOTS = 24
TOLERANCE = 1e-6


@dataclass(frozen=True)
class Picture:
    truths: list[np.ndarray]  # Rows of x, y, visibility.
    guesses: list[np.ndarray]  # Rows of x, y, confidence.


def make_truth(random: np.random.Generator) -> np.ndarray:
    """Whole pixels, with two opposite corners always placed, so that the animal has an area."""
    corners = np.array([[0, 0], [1, 1], [0.3, 0.8], [0.7, 0.4]])
    points = np.round(random.uniform(20, 90, 2) + corners * random.uniform(20, 90, 2))
    visibility = np.array([2, 2, *random.choice([0, 1, 2], 2)])
    return np.column_stack([points * (visibility[:, None] > 0), visibility])


def make_guess(random: np.random.Generator, truth: np.ndarray) -> np.ndarray:
    """Confidences are quarters, so scores often tie."""
    points = np.round(truth[:, :2] + random.normal(0, random.choice([1, 3, 6]), (len(NAMES), 2))).clip(1)
    return np.column_stack([points, np.full(len(NAMES), random.integers(1, 5) / 4)])


def make_picture(random: np.random.Generator, false_animals: int) -> Picture:
    truths = [make_truth(random) for _ in range(random.integers(1, 4))]
    if random.random() < 0.4:  # A close neighbour or an exact twin, for which guesses compete.
        truths.append(truths[0] + np.array([random.integers(0, 4), 0, 0]) * (truths[0][:, 2:] > 0))
    guesses = [make_guess(random, truth) for truth in truths for _ in range(random.choice([0, 1, 1, 1, 2]))]
    guesses += [make_guess(random, make_truth(random)) for _ in range(false_animals)]
    return Picture(truths, [guesses[index] for index in random.permutation(len(guesses))][:SLOTS])


def make_case(seed: int, pictures: int) -> list[Picture]:
    """The first picture has more guesses than COCO counts."""
    random = np.random.default_rng(seed)
    return [make_picture(random, 20 if index == 0 else random.choice([0, 0, 1])) for index in range(pictures)]


def as_coco(case: list[Picture]) -> dict:
    annotations = []
    for image, picture in enumerate(case):
        for truth in picture.truths:
            placed = truth[truth[:, 2] > 0, :2]
            size = np.ptp(placed, axis=0)
            annotations.append(
                {
                    "id": len(annotations) + 1,
                    "image_id": image + 1,
                    "category_id": 1,
                    "iscrowd": 0,
                    "keypoints": truth.astype(int).ravel().tolist(),
                    "num_keypoints": len(placed),
                    "bbox": [*placed.min(0), *size],
                    "area": size.prod(),
                }
            )
    return {
        "info": {},
        "images": [{"id": image + 1, "file_name": f"clip/img{image}.png"} for image in range(len(case))],
        "annotations": annotations,
        "categories": [{"id": 1, "name": "animal", "keypoints": NAMES}],
    }


def coco_scores(case: list[Picture], sigmas: list[float]) -> dict[str, float]:
    results = [
        {"image_id": image + 1, "category_id": 1, "keypoints": guess.ravel().tolist(), "score": guess[:, 2].mean()}
        for image, picture in enumerate(case)
        for guess in picture.guesses
    ]
    with contextlib.redirect_stdout(io.StringIO()):
        truth = COCO()
        truth.dataset = as_coco(case)
        truth.createIndex()
        evaluation = COCOeval(truth, truth.loadRes(results), "keypoints")
        evaluation.params.kpt_oks_sigmas = np.array(sigmas)
        evaluation.evaluate()
        evaluation.accumulate()
        evaluation.summarize()
    return dict(zip(["map", "ap50", "ap75", "mar"], evaluation.stats[[0, 1, 2, 5]].tolist(), strict=True))


def as_pose_table(case: list[Picture]) -> str:
    columns = [
        ("oracle", f"animal{slot}", name, coordinate)
        for slot in range(SLOTS)
        for name in NAMES
        for coordinate in ("x", "y", "likelihood")
    ]
    levels = ["scorer", "individuals", "bodyparts", "coords"]
    rows = [[level, *cells] for level, cells in zip(levels, zip(*columns, strict=True), strict=True)]
    for frame, picture in enumerate(case):
        cells = [str(value) for guess in picture.guesses for value in guess.ravel()]
        rows.append([str(frame), *cells, *[""] * (len(columns) - len(cells))])
    return "".join(",".join(row) + "\n" for row in rows)


def pugmark_scores(pugmark: Path, case: list[Picture], sigma: float) -> dict:
    with tempfile.TemporaryDirectory() as folder:
        labels, poses = Path(folder, "labels.json"), Path(folder, "clip.csv")
        labels.write_text(json.dumps(as_coco(case)))
        poses.write_text(as_pose_table(case))
        command = [pugmark.resolve(), "evaluate", labels, "--poses", poses, "--sigma", str(sigma), "--json"]
        return json.loads(subprocess.run(command, capture_output=True, text=True, check=True).stdout)


def store_case(path: Path) -> None:
    case, sigmas = make_case(0, 12), [0.1, 0.05, 0.107, 0.067]
    pictures = [
        {
            "truths": [truth.astype(int).ravel().tolist() for truth in picture.truths],
            "guesses": [guess.ravel().tolist() for guess in picture.guesses],
        }
        for picture in case
    ]
    path.write_text(
        json.dumps({"sigmas": sigmas, "pycocotools": coco_scores(case, sigmas), "pictures": pictures}) + "\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pugmark", type=Path, default=Path("build/bin/pugmark"))
    parser.add_argument("--cases", type=int, default=20)
    parser.add_argument("--store", type=Path, help="tests/evaluation/data/oks.json")
    arguments = parser.parse_args()
    if arguments.store:
        store_case(arguments.store)
    largest = 0.0
    for seed in range(1, arguments.cases + 1):
        case, sigma = make_case(seed, 4 * seed), [0.1, 0.067, 0.035][seed % 3]
        ours, theirs = pugmark_scores(arguments.pugmark, case, sigma), coco_scores(case, [sigma] * len(NAMES))
        largest = max(largest, *(abs(ours[key] - value) for key, value in theirs.items()))
        print(f"{len(case)} pictures, sigma {sigma}: mAP {ours['map']:.9f} here, {theirs['map']:.9f} by pycocotools")
    print(f"Largest difference in mAP, AP50, AP75 and mAR: {largest:.1e}")
    if largest > TOLERANCE:
        raise SystemExit(1)


if __name__ == "__main__":
    main()
