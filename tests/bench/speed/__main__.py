"""Runs Pugmark and its peers in turn on the same cores, and fails if Pugmark misses a target of speed or accuracy."""

import argparse
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "oracle"))

import launch
import network
import videos
from runs import Bench

PARTS = {
    "superanimal": videos.superanimal,
    "hrnet": network.hrnet,
    "starter": videos.starter,
    "int8": videos.int8,
    "launch": launch.launch,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("openfield", type=Path, help="DeepLabCut's openfield example project")
    parser.add_argument("oracle", type=Path, help="the folder of checkpoints")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--slow-frames", type=int, default=8, help="for DeepLabCut and --exact (default: 8)")
    parser.add_argument("--frames", type=int, default=600, help="for HRNet's default path (default: 600)")
    arguments = parser.parse_args()
    if arguments.slow_frames < 2:
        parser.error("--slow-frames must be at least 2, because DeepLabCut cannot rewind a clip of one frame")

    with tempfile.TemporaryDirectory() as scratch:
        folders = (folder.resolve() for folder in (arguments.build, arguments.openfield, arguments.oracle))
        bench = Bench(*folders, Path(scratch), arguments.repeats, arguments.slow_frames, arguments.frames)
        verdicts = [verdict for part in arguments.parts for verdict in PARTS[part](bench)]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
