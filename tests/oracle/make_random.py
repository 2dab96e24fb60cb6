"""Has DeepLabCut save checkpoints in the published layout, with every tensor seeded."""

import argparse
from pathlib import Path

import cv2

import networks
import openfield
from catalogue import HRNET, MOBILENET_DETECTOR, MOUSE, QUADRUPED, RESNET_DETECTOR, checkpoint_name
from seeding import Seeder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("oracle", type=Path, help="the folder of checkpoints")
    arguments = parser.parse_args()

    frame = openfield.read_rgb(arguments.openfield / openfield.LABELLED / "img0000.png")
    for dataset, first_line in ((MOUSE, 10_000), (QUADRUPED, 20_000)):
        for name in (HRNET, RESNET_DETECTOR, MOBILENET_DETECTOR):
            if name == HRNET:
                model, rgb = networks.build_pose(dataset), cv2.resize(frame, (256, 256))
            else:
                model, rgb = networks.build_detector(name), frame
            Seeder(model, first_line).fit(networks.normalised(rgb)[None])
            networks.save(model, arguments.oracle / "random" / checkpoint_name(dataset, name))


if __name__ == "__main__":
    main()
