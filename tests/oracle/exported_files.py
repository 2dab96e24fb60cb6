"""Checks that DeepLabCut, sleap-io and pycocotools open what `pugmark convert` writes, with the right values."""

import argparse
import subprocess
import tempfile
from pathlib import Path

import deeplabcut
import imageio.v3 as iio
import numpy as np
import pandas as pd
import sleap_io as sio
from deeplabcut.pose_estimation_pytorch import DLCLoader
from deeplabcut.utils import auxiliaryfunctions
from pycocotools.coco import COCO

PICTURES, ANIMALS, POINTS = 6, ["Zoë", "no"], ["nose", "left ear", "right ear"]
RANDOM = np.random.default_rng(0)


def convert(pugmark: Path, source: Path, target: Path, *options: object) -> Path:
    subprocess.run([str(word) for word in (pugmark, "convert", source, target, *options)], check=True)
    return target


def random_points(animals: int) -> np.ndarray:
    """[picture, animal, point, xy], with one missing point. Quarters are exact in every format."""
    points = RANDOM.integers(4, 240, (PICTURES, animals, len(POINTS), 2)) / 4
    points[1, 0, 2] = np.nan
    return points


def write_labels(folder: Path, points: np.ndarray) -> tuple[Path, np.ndarray]:
    """A .slp file as sleap-io writes it, and its pictures."""
    (folder / "cage").mkdir(parents=True)
    pictures = RANDOM.integers(0, 256, (PICTURES, 64, 96, 3), np.uint8)
    names = [str(folder / "cage" / f"{index}.png") for index in range(PICTURES)]
    for name, picture in zip(names, pictures, strict=True):
        iio.imwrite(name, picture)
    skeleton = sio.Skeleton(list(POINTS), edges=[POINTS[:2]], symmetries=[POINTS[1:]])
    video, tracks = sio.load_video(names), [sio.Track(name) for name in ANIMALS[: points.shape[1]]]
    frames = [sio.LabeledFrame(video, index) for index in range(PICTURES)]
    for frame, poses in zip(frames, points, strict=True):
        for pose, track in zip(poses, tracks, strict=True):
            frame.instances.append(sio.Instance.from_numpy(pose, skeleton, track=track))
    sio.save_slp(sio.Labels(frames), str(folder / "source.slp"))
    return folder / "source.slp", pictures


def check_sleap(path: Path, points: np.ndarray, pictures: np.ndarray) -> None:
    labels = sio.load_slp(str(path))
    np.testing.assert_array_equal(labels.numpy(), points)
    np.testing.assert_array_equal([frame.image for frame in labels], pictures)
    np.testing.assert_equal([track.name for track in labels.tracks], ANIMALS[: points.shape[1]])
    np.testing.assert_equal(labels.skeleton.node_names, POINTS)
    np.testing.assert_equal(labels.skeleton.edge_inds, [(0, 1)])
    np.testing.assert_equal([sorted(pair) for pair in labels.skeleton.symmetry_inds], [[1, 2]])


def check_coco(path: Path, points: np.ndarray, pictures: np.ndarray) -> None:
    coco = COCO(str(path))
    np.testing.assert_equal(coco.cats[1]["keypoints"], POINTS)
    np.testing.assert_equal(len(coco.imgs), PICTURES)
    for index, image in enumerate(coco.loadImgs(coco.getImgIds())):
        found = np.array([animal["keypoints"] for animal in coco.imgToAnns[image["id"]]]).reshape(-1, len(POINTS), 3)
        np.testing.assert_array_equal(np.where(found[..., 2:] > 0, found[..., :2], np.nan), points[index])
        np.testing.assert_array_equal(iio.imread(path.parent / image["file_name"]), pictures[index])
        np.testing.assert_equal((image["height"], image["width"]), pictures[index].shape[:2])


def check_project(folder: Path, points: np.ndarray, pictures: np.ndarray) -> None:
    """DeepLabCut makes a training set of it, and its loader gives the points and the pictures."""
    config = str(folder / "config.yaml")
    np.testing.assert_equal(bool(auxiliaryfunctions.read_config(config)["multianimalproject"]), points.shape[1] > 1)
    deeplabcut.create_training_dataset(config, userfeedback=False)
    table = DLCLoader(config, shuffle=1).df.sort_index()
    np.testing.assert_array_equal(table.to_numpy().reshape(points.shape), points)
    np.testing.assert_array_equal([iio.imread(folder.joinpath(*row)) for row in table.index], pictures)
    np.testing.assert_equal(len(sio.load_dlc(str(next(folder.glob("labeled-data/*/*.csv"))))), PICTURES)


def check_poses(pugmark: Path, folder: Path) -> None:
    values = np.concatenate([random_points(2), RANDOM.integers(1, 9, (PICTURES, 2, len(POINTS), 1)) / 8], axis=-1)
    values[np.isnan(values[..., 0])] = np.nan
    levels = {"scorer": ["net"], "individuals": ANIMALS, "bodyparts": POINTS, "coords": ["x", "y", "likelihood"]}
    table = pd.DataFrame(
        values.reshape(PICTURES, -1), columns=pd.MultiIndex.from_product(levels.values(), names=levels)
    )
    table.to_csv(folder / "poses.csv")
    slp = convert(pugmark, folder / "poses.csv", folder / "poses.slp", "--video", folder / "clip.mp4")
    found = sio.load_slp(str(slp)).numpy(return_confidence=True)
    np.testing.assert_array_equal(np.where(np.isnan(found[..., :1]), np.nan, found), values)
    convert(pugmark, slp, folder / "clipnet.h5")
    pd.testing.assert_frame_equal(auxiliaryfunctions.load_analyzed_data(str(folder), "clip", "net")[0], table)
    tidy = pd.read_csv(convert(pugmark, slp, folder / "tidy.csv", "--to", "tidy-csv", "--fps", 4))
    np.testing.assert_array_equal(tidy[["x", "y", "confidence"]], values.reshape(-1, 3))
    np.testing.assert_array_equal(tidy["time"], tidy["frame"] / 4)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pugmark", type=Path, help="the program")
    pugmark = parser.parse_args().pugmark.resolve()
    with tempfile.TemporaryDirectory() as scratch:
        for animals in (1, 2):
            folder, points = Path(scratch) / str(animals), random_points(animals)
            source, pictures = write_labels(folder, points)
            check_sleap(convert(pugmark, source, folder / "copy.slp"), points, pictures)
            check_coco(convert(pugmark, source, folder / "coco.json"), points, pictures)
            check_project(convert(pugmark, source, folder / "project", "--to", "dlc-project"), points, pictures)
        check_poses(pugmark, Path(scratch))
    print("DeepLabCut, sleap-io and pycocotools read the right values from every export")


if __name__ == "__main__":
    main()
