"""Times an ONNX network in ONNX Runtime or OpenVINO, in a process of its own, at the best of their float settings."""

import argparse
import itertools
import json
import os
import statistics
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

THREADS = len(os.sched_getaffinity(0))

# A name, and a function that makes the maps of the crops that it is given.
Setting = tuple[str, Callable[[np.ndarray], np.ndarray]]


def onnx_runtime(model: Path) -> Iterator[Setting]:
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = THREADS
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_ALL
    session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])
    for batch in (1, 4):

        def run(crops: np.ndarray, batch: int = batch) -> np.ndarray:
            parts = np.split(crops, len(crops) // batch)
            return np.concatenate([session.run(None, {"crops": part})[0] for part in parts])

        yield f"batch {batch}", run


def open_vino(model: Path) -> Iterator[Setting]:
    """Its default precision is bfloat16 where the processor has that, as Pugmark's is."""
    import openvino

    core = openvino.Core()
    for hint, batch in itertools.product(("LATENCY", "THROUGHPUT"), (1, 2)):
        network = core.read_model(model)
        network.reshape([batch, 3, 256, 256])
        queue = openvino.AsyncInferQueue(core.compile_model(network, "CPU", {"PERFORMANCE_HINT": hint}))

        def run(crops: np.ndarray, queue: openvino.AsyncInferQueue = queue, batch: int = batch) -> np.ndarray:
            maps = {}
            queue.set_callback(lambda request, index: maps.update({index: request.get_output_tensor().data.copy()}))
            for index, part in enumerate(np.split(crops, len(crops) // batch)):
                queue.start_async(part, index)
            queue.wait_all()
            return np.concatenate([maps[index] for index in sorted(maps)])

        yield f"{hint.lower()}, batch {batch}", run


def main() -> None:
    engines = {"onnxruntime": onnx_runtime, "openvino": open_vino}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("engine", choices=engines)
    parser.add_argument("model", type=Path)
    parser.add_argument("sample", type=Path, help="an .npz file with crops, and PyTorch's maps for them")
    arguments = parser.parse_args()
    sample = dict(np.load(arguments.sample))
    results = []
    for name, run in engines[arguments.engine](arguments.model):
        error = float(np.abs(run(sample["crops"]) - sample["maps"]).max() / np.ptp(sample["maps"]))
        seconds = []
        for _ in range(3):
            start = time.perf_counter()
            run(sample["crops"])
            seconds.append(time.perf_counter() - start)
        results.append({"rate": len(sample["crops"]) / statistics.median(seconds), "setting": name, "error": error})
    print(json.dumps(max(results, key=lambda result: result["rate"])))


if __name__ == "__main__":
    main()
