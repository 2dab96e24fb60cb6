"""Writes the settings of a project that DeepLabCut made, seeded weight tables and its outputs, for tests/models."""

import argparse
import tempfile
import zipfile
import zlib
from pathlib import Path

import cv2
import numpy as np
import torch
from deeplabcut.pose_estimation_pytorch.apis.utils import get_pose_inference_runner
from deeplabcut.pose_estimation_pytorch.config import PoseConfig
from deeplabcut.pose_estimation_pytorch.models import PoseModel

import lab_project
import networks
from catalogue import BIRD
from make_network_fixtures import POSE_BOXES, draw_scene, rounded, write_json

SAMPLES = 150


def write_parity(name: str, config: PoseConfig, scene: np.ndarray, scratch: Path, out: Path) -> None:
    checkpoint = scratch / "pose.pt"
    table = lab_project.save_seeded(PoseModel.build(config["model"]), cv2.resize(scene, (128, 128)), checkpoint)
    # In the form of Qt's qCompress.
    (out / f"{name}.weights.tsv.z").write_bytes(len(table).to_bytes(4) + zlib.compress(table.encode(), 9))
    runner = get_pose_inference_runner(config, checkpoint, device="cpu", max_individuals=len(POSE_BOXES))
    keypoints, maps = networks.estimate(runner, scene, POSE_BOXES)
    best_two = np.sort(maps.reshape(*maps.shape[:2], -1))[..., -2:]
    print(f"{name}: every peak leads by at least {np.diff(best_two).min():.1e}")
    if runner.model.heads["bodypart"].predictor.apply_sigmoid:
        maps = 1 / (1 + np.exp(-maps))
    step = maps[0].size // SAMPLES | 1
    fields = {"boxes": rounded(POSE_BOXES), "keypoints": rounded(keypoints), "shape": maps.shape[1:], "step": step}
    samples = [rounded(crop.flat[::step]) for crop in maps]
    write_json(out / f"{name}.expected.json", fields | {"range": rounded(np.ptp(maps)), "samples": samples})


def write_export(project: Path, out: Path) -> None:
    """Every tensor is a view of one number, so that the file is small."""
    folder = lab_project.HRNET_W18.folder(project)
    value = torch.tensor(0.001)
    for build, name in ((lab_project.build_pose, lab_project.POSE), (lab_project.build_detector, lab_project.DETECTOR)):
        tensors = {key: tensor for key, tensor in build(folder).state_dict().items() if tensor.is_floating_point()}
        torch.save({"model": {key: value.expand(tensor.shape) for key, tensor in tensors.items()}}, folder / name)
    with (
        zipfile.ZipFile(lab_project.export(project, lab_project.HRNET_W18)) as plain,
        zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=9) as packed,
    ):
        for name in plain.namelist():
            packed.writestr(name, plain.read(name))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="normally tests/models/data")
    out = parser.parse_args().out

    scene = draw_scene()
    with tempfile.TemporaryDirectory() as scratch:
        project = lab_project.create(Path(scratch), scene)
        shuffles = lab_project.SHUFFLES + lab_project.REFUSED
        files = {f"{shuffle.name}.yaml": shuffle.folder(project) / lab_project.CONFIG for shuffle in shuffles}
        for name, path in (files | {"project.yaml": project / "config.yaml"}).items():
            (out / name).write_text(path.read_text(encoding="utf-8").replace(scratch, "/home/ana"), encoding="utf-8")
        write_export(project, out / "exported.pt")
        for shuffle in lab_project.SHUFFLES:
            if shuffle not in (lab_project.SINGLE_ANIMAL, lab_project.REPLAYED):
                write_parity(
                    shuffle.name, PoseConfig.from_any(files[f"{shuffle.name}.yaml"]), scene, Path(scratch), out
                )
        bird = PoseConfig.build_for_superanimal_inference(BIRD, model_name="resnet_50", detector_name="ssdlite")
        write_parity(f"{BIRD}_resnet_50", bird, scene, Path(scratch), out)


if __name__ == "__main__":
    main()
