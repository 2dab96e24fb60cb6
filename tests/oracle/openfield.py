"""Frames of DeepLabCut's openfield example, with its four points spread to TopViewMouse's 27."""

from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import pandas as pd

VIDEO = Path("videos/m3v1mp4.mp4")
VIDEO_POSES = Path("videos/m3v1mp4DLC_resnet50_openfieldOct30shuffle1_100000.csv")
LABELLED = Path("labeled-data/m4s1")
TAIL_LENGTH = 110
BOX_MARGIN = 10


@dataclass(frozen=True)
class Sample:
    rgb: np.ndarray
    points: np.ndarray

    @property
    def corners(self) -> np.ndarray:
        """Left, top, right and bottom of the animal, tail included."""
        height, width = self.rgb.shape[:2]
        corners = np.concatenate([self.points.min(0) - BOX_MARGIN, self.points.max(0) + BOX_MARGIN])
        return corners.clip(0, [width, height, width, height])


def read_rgb(path: Path) -> np.ndarray:
    return cv2.cvtColor(cv2.imread(str(path)), cv2.COLOR_BGR2RGB)


def video_poses(folder: Path) -> pd.DataFrame:
    return pd.read_csv(folder / VIDEO_POSES, header=[0, 1, 2], index_col=0).droplevel(0, axis=1)


def trace_tail(rgb: np.ndarray, base: np.ndarray, backwards: np.ndarray) -> np.ndarray:
    """Six points along the arc from the tail base that best follows a thin dark line."""
    ridge = cv2.morphologyEx(cv2.blur(rgb[..., 0], (3, 3)), cv2.MORPH_BLACKHAT, np.ones((11, 11), np.uint8))
    steps = 36
    start, bend = (grid.reshape(-1, 1) for grid in np.meshgrid(np.linspace(-1, 1, 41), np.linspace(-1.5, 1.5, 31)))
    heading = np.arctan2(backwards[1], backwards[0]) + start + bend * np.linspace(0, 1, steps)
    arcs = base + np.stack([np.cos(heading), np.sin(heading)], -1).cumsum(1) * TAIL_LENGTH / steps
    x, y = np.moveaxis(arcs.round().astype(int).clip(0, [ridge.shape[1] - 1, ridge.shape[0] - 1]), -1, 0)
    return arcs[np.sqrt(ridge[y, x].astype(float)).sum(1).argmax(), steps // 6 - 1 :: steps // 6]


def spread(rgb: np.ndarray, known: np.ndarray) -> Sample:
    nose, left_ear, right_ear, tail_base = known
    head = (left_ear + right_ear) / 2
    axis = tail_base - head
    left = np.array([-axis[1], axis[0]]) / np.linalg.norm(axis)
    tail = trace_tail(rgb, tail_base, axis)
    ears = [left_ear, right_ear]
    ear_tips = [head + 1.6 * (ear - head) for ear in ears]
    eyes = [(nose + ear) / 2 for ear in ears]
    spine = [head + share * axis for share in (0.12, 0.3, 0.48, 0.62, 0.75, 0.88)]
    flanks = [head + share * axis + side * 17 * left for side in (1, -1) for share in (0.25, 0.5, 0.75)]
    points = [nose, *ears, *ear_tips, *eyes, *spine, tail_base, *tail[:5], *flanks, tail[5], (nose + head) / 2]
    return Sample(rgb, np.array(points, np.float32))


def video_samples(folder: Path, frames: int) -> list[Sample]:
    """Those of the video's first frames in which the predictions beside it are confident."""
    capture = cv2.VideoCapture(str(folder / VIDEO))
    samples = []
    for known in video_poses(folder).to_numpy().reshape(-1, 4, 3)[:frames]:
        rgb = cv2.cvtColor(capture.read()[1], cv2.COLOR_BGR2RGB)
        if known[:, 2].min() > 0.5:
            samples.append(spread(rgb, known[:, :2]))
    return samples


def labelled_samples(folder: Path) -> list[Sample]:
    labels = pd.read_csv(folder / LABELLED / "CollectedData_Pranav.csv", header=[0, 1, 2], index_col=0).dropna()
    return [spread(read_rgb(folder / name), row.to_numpy().reshape(4, 2)) for name, row in labels.iterrows()]
