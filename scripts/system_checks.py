"""What the checks on other systems and programs share."""
import csv
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parent.parent
DEMO = ROOT / "demo/solea.wav"

# Emulation is slow.
PATIENCE_SECONDS = 900

ARDOUR_SESSION = """
AudioEngine:set_backend("JACK", "ardour", "")
create_session("session", "check", %d)
local midi, audio = ARDOUR.ChanCount(ARDOUR.DataType("midi"), 1), ARDOUR.ChanCount(ARDOUR.DataType("audio"), 2)
Session:new_midi_track(midi, audio, true, ARDOUR.PluginInfo(), nil, nil, 1, "voice",
  ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, false)
Session:new_audio_track(1, 2, nil, 1, "sound", ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, false)
Session:save_state("", false, false, false, false, false)
close_session()
"""


def expect(true: bool, what: str, seen: object = "") -> None:
    if not true:
        sys.exit(f"FAILED: {what}\n{seen}")
    print(f"ok: {what}", flush=True)


def wait_for(what: str, condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > deadline:
            sys.exit(f"FAILED: gave up waiting for {what}")
        time.sleep(0.2)


def output(*command: object, **options: Any) -> str:
    """Its stdout and stderr, whatever its status."""
    return str(subprocess.run(
        [str(word) for word in command], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        encoding="utf-8", errors="replace", timeout=PATIENCE_SECONDS, **options).stdout)


def live_keys(take: Path) -> list[int]:
    with open(take / "take.live.csv") as table:
        return [round(float(row[2])) for row in list(csv.reader(table))[1:]]


class Program:
    """Runs with its output in a file, until the stack closes."""

    def __init__(self, stack: ExitStack, log: Path, *command: object, **options: Any) -> None:
        self.log = log
        with open(log, "wb") as file:
            self.process = subprocess.Popen(
                [str(word) for word in command], stdin=subprocess.PIPE, stdout=file, stderr=file, **options)
        stack.callback(self.stop)

    def said(self) -> str:
        return self.log.read_text(encoding="utf-8", errors="replace")

    def wait_to_say(self, text: str) -> None:
        wait_for(text, lambda: text in self.said() or self.process.poll() is not None)
        if text not in self.said():
            sys.exit(f"FAILED: {self.log.name} ended without saying {text}\n{self.said()}")

    def feed(self, data: bytes) -> None:
        assert self.process.stdin
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def stop(self) -> int:
        self.process.terminate()
        try:
            return self.process.wait(120)
        except subprocess.TimeoutExpired:
            self.process.kill()
            return self.process.wait()
