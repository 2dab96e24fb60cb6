"""The time from starting the program to a window that obeys the keyboard. Needs Xvfb and xdotool."""

import os
import statistics
import subprocess
import time

from runs import Bench, judge

PATIENCE = 30


def shown_and_obeyed(bench: Bench, display: str) -> tuple[float, float]:
    """Seconds until the window is on the screen, and until Ctrl+Q has taken it off again."""
    home = str(bench.new_folder())
    environment = os.environ | {"DISPLAY": display, "QT_QPA_PLATFORM": "xcb"}
    environment |= dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME"), home)

    def xdotool(*words: str) -> str:
        return subprocess.run(["xdotool", *words], env=environment, capture_output=True, text=True, check=False).stdout

    start = time.perf_counter()
    shown = None
    with subprocess.Popen([bench.pugmark], env=environment, stderr=subprocess.DEVNULL) as program:
        while (now := time.perf_counter() - start) < PATIENCE:
            if windows := xdotool("search", "--onlyvisible", "--name", "Pugmark").split():
                shown = shown or time.perf_counter() - start
                xdotool("windowfocus", windows[0], "key", "--delay", "0", "ctrl+q")
            elif shown:
                return shown, now
            time.sleep(0.02)
        program.kill()
    raise SystemExit(f"The window did not show and quit within {PATIENCE} s.")


def launch(bench: Bench) -> list[bool]:
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1920x1080x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            display = ":" + server.stdout.readline().strip()
            times = [shown_and_obeyed(bench, display) for _ in range(max(bench.repeats, 5))]
        finally:
            server.terminate()
    shown, obeyed = (statistics.median(column) for column in zip(*times, strict=True))
    print(f"\nLaunch: the window shows after a median {shown:.2f} s; the first time, {times[0][0]:.2f} s")
    return [judge("the time until it has obeyed a key, in seconds,", obeyed, most=1)]
