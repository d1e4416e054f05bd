"""A stretch of singing with its labels, and real recordings cut and bent into one."""
from dataclasses import dataclass, field

import numpy as np
import scipy.ndimage

from recording import Recording
from signals import FPS, HOP, Array, Random, per_sample, read_at, wander


@dataclass
class Singing:
    audio: Array
    pitch: Array  # a frame every 10 ms; 0 where unvoiced
    notes: Array | None  # rows of onset and offset in frames, and pitch; None where unlabelled
    earlier: Array = field(default_factory=lambda: np.zeros(0))  # pitches sung before this stretch
    spoken: bool = False


def silence(frames: int) -> Singing:
    return Singing(np.zeros(frames * HOP, np.float32), np.zeros(frames), np.zeros((0, 3)))


def vibrato(random: Random, frames: int) -> Array:
    """Unit depth, at a rate and regularity of one singer."""
    hz = random.uniform(4.3, 7.5) * (1 + random.uniform(0, .12) * wander(random, frames, 30))
    depth = 1 + random.uniform(.02, .3) * wander(random, frames, 25)
    return depth * np.sin(2 * np.pi * (np.cumsum(hz) / FPS + random.random()))


def wide_vibrato(random: Random, recording: Recording, path: Array) -> Array:
    """Semitones to add along `path`: up to 170 cents each way, on the longer notes or on all."""
    depth = np.zeros(len(path))
    size, shortest, latest = random.uniform(.5, 1.4), random.choice([15, 35, 45]), random.choice([0, .2, .5])
    for onset, offset, _ in recording.syllables if recording.notes is None else recording.notes:
        first, last = np.searchsorted(path, [onset, offset])
        if last - first > shortest:
            growing = (np.arange(last - first) - random.uniform(0, latest) * (last - first)) / random.uniform(1, 25)
            depth[first:last] = size * random.uniform(.7, 1.2) * np.clip(growing, 0, 1)
    return scipy.ndimage.uniform_filter1d(depth, 3) * vibrato(random, len(path))


def start_frame(random: Random, recording: Recording, frames: float) -> float:
    return random.uniform(recording.syllables[0, 0] - frames / 2, recording.syllables[-1, 1] - frames / 2)


def follow(recording: Recording, path: Array, shift: Array, audio: Array) -> Singing:
    """Labels `audio`, which moves through the recording's frames along `path`, `shift` semitones higher."""
    source = np.arange(len(recording.pitch))
    voiced = recording.pitch > 0
    pitch = np.interp(path, source[voiced], recording.pitch[voiced]) + shift
    pitch[np.interp(path, source, voiced, 0, 0) < .5] = 0
    earlier = recording.syllables[recording.syllables[:, 1] < path[0], 2][-40:] + np.mean(shift)
    if recording.notes is None:
        return Singing(audio, pitch, None, earlier)
    notes = recording.notes[(recording.notes[:, 1] > path[0]) & (recording.notes[:, 0] < path[-1])].copy()
    frames = np.r_[-1000, np.arange(len(path)), len(path) + 999]
    notes[:, :2] = np.interp(notes[:, :2], np.r_[path[0] - 1000, path, path[-1] + 1000], frames)
    for note in notes:
        first = min(len(path) - 1, max(0, round(note[0])))
        note[2] += np.mean(shift[first:max(first + 1, round(note[1]))])
    return Singing(audio, pitch, notes, earlier)


def at_another_speed(random: Random, recording: Recording, frames: int, with_vibrato: bool = True) -> Singing:
    """Only resampled, so that nothing of the real voice is lost; now and then with a vibrato."""
    semitones = random.uniform(-4, 4) if random.random() < .85 or not with_vibrato else random.uniform(-9, 9)
    start = start_frame(random, recording, frames * 2 ** (semitones / 12))
    shift = np.full(frames, semitones)
    if with_vibrato and random.random() < .15:
        depth = scipy.ndimage.uniform_filter1d(np.clip(wander(random, frames, 80) + .7, 0, 1), 15)
        shift += random.uniform(.1, .6) * depth * vibrato(random, frames)
    elif with_vibrato and random.random() < .12:
        shift += wide_vibrato(random, recording, start + np.arange(frames) * 2 ** (semitones / 12))
    positions = start * HOP + np.cumsum(per_sample(2 ** (shift / 12)))
    return follow(recording, positions[::HOP] / HOP, shift, read_at(recording.audio, positions))
