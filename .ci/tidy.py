"""Runs clang-tidy on C++ files, one folder at a time, and remembers the folders that were clean.

Nearly all of clang-tidy's time goes into parsing Qt's and LibTorch's headers. Each folder is therefore checked as one
translation unit that includes all its files, which requires file-local names to be unique within a folder.
"""

import argparse
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CONFIG = ROOT / ".clang-tidy"
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "pugmark" / "clang-tidy"
CLANG_TIDY = "clang-tidy-22"  # Older ones also search the system's headers, and take more than twice as long.
MOST_JOBS = 4
QUOTED_INCLUDE = re.compile(r'^\s*#\s*include\s+"([^"]+)"', re.MULTILINE)
MAIN = re.compile(r"^int main\(", re.MULTILINE)


def sources_of(compiled: Path) -> list[Path]:
    """The file itself, or those that CMake gathered in it for a unity build."""
    if compiled.parent.name != "Unity" or not compiled.exists():
        return [compiled]
    return [Path(name) for name in QUOTED_INCLUDE.findall(compiled.read_text(encoding="utf-8"))]


def flags_by_folder(build: Path) -> dict[Path, list[str]]:
    """The flags that decide how each folder's code is parsed. GCC's precompiled headers are of no use to clang."""
    flags = defaultdict(dict)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace(" -isystem ", " -isystem"))
        wanted = [word for word in words if word.startswith(("-D", "-I", "-isystem", "-std=", "-fPIC"))]
        for source in sources_of(Path(entry["file"])):
            flags[source.resolve().parent].update(dict.fromkeys(wanted))
    return {folder: list(found) for folder, found in flags.items()}


def with_includes(files: list[Path]) -> set[Path]:
    found, waiting = set(), list(files)
    while waiting:
        file = waiting.pop().resolve()
        if file not in found and file.is_file():
            found.add(file)
            names = QUOTED_INCLUDE.findall(file.read_text(encoding="utf-8"))
            waiting += [base / name for name in names for base in (ROOT, file.parent)]
    return found


def fingerprint(files: list[Path], flags: list[str]) -> str:
    """Covers all that a result depends on, but not where the checkout is."""
    version = subprocess.check_output([CLANG_TIDY, "--version"], text=True)
    digest = hashlib.sha256(" ".join([version, *flags, *map(str, files)]).replace(str(ROOT), "").encode())
    for file in [Path(__file__), CONFIG, *sorted(with_includes(files))]:
        digest.update(hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest()


def units_of(files: list[Path]) -> list[list[Path]]:
    """A folder's files together, unless they make several programs: then each of those stands alone."""
    programs = [file for file in files if MAIN.search(file.read_text(encoding="utf-8"))]
    if len(programs) < 2:
        return [files]
    rest = [file for file in files if file not in programs]
    return [[program] for program in programs] + ([rest] if rest else [])


def is_clean(folder: Path, files: list[Path], flags: list[str] | None) -> bool:
    name = folder.relative_to(ROOT)
    if flags is None:
        print(f"{name}: the build compiles nothing in this folder, so its flags are unknown", flush=True)
        return False
    marker = CACHE / fingerprint(files, flags)
    if marker.exists():
        print(f"{name}: clean (cached)", flush=True)
        return True

    start = time.monotonic()
    folders = "|".join(sorted({re.escape(path.relative_to(ROOT).parts[0]) for path in with_includes(files)}))
    options = ["--quiet", f"--config-file={CONFIG}", f"--header-filter=^{re.escape(str(ROOT))}/({folders})/"]
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", encoding="utf-8") as unit:
        unit.writelines(f'#include "{file}"\n' for file in files)
        unit.flush()
        command = [CLANG_TIDY, *options, unit.name, "--", *flags, "-fno-caret-diagnostics"]
        result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    if result.returncode != 0:
        print(f"{result.stdout}{name}: FAILED", flush=True)
        return False
    marker.touch()
    print(f"{name}: clean ({time.monotonic() - start:.0f} s)", flush=True)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the folder with compile_commands.json")
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    if not (arguments.build / "compile_commands.json").exists():
        parser.error(f"{arguments.build} holds no build; run packaging/quickstart test first")

    flags = flags_by_folder(arguments.build)
    folders = defaultdict(list)
    for file in sorted(path.resolve() for path in arguments.files):
        folders[file.parent].append(file)
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(min(len(os.sched_getaffinity(0)), MOST_JOBS)) as pool:
        checks = [
            pool.submit(is_clean, folder, unit, flags.get(folder))
            for folder, files in folders.items()
            for unit in units_of(files)
        ]
    return 0 if all(check.result() for check in checks) else 1


if __name__ == "__main__":
    sys.exit(main())
