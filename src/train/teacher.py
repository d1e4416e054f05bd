"""A model that sees a whole recording's pitch curve, and labels its notes for the network to learn. It never ships.

It learns from the notes that people labelled, from composed melismas whose notes are exact, and from what other
transcribers agree on in real ones. It hears no timbre, so it has to hold all of them to one idea of a note.
"""
from dataclasses import dataclass

import numpy as np
import scipy.ndimage
import scipy.signal
import torch
from torch import Tensor, nn
from torch.nn import functional

import opinions
import precision
from optimiser import Optimiser, schedule
from recording import bridged, harmonic_levels, runs
from signals import Array, Random

_LAGS = (-12, -8, -5, -3, -2, -1, 1, 2, 3, 5, 8, 12)
_NEIGHBOURS = np.arange(-6, 7) / 3
_INPUTS = 1 + 2 * len(_LAGS) + 3 + len(_NEIGHBOURS) + 3 * 5
_CHANNELS, _DILATIONS = 128, (1, 2, 4, 8, 16, 32, 1, 4, 16)
_FRAMES, _BATCH, _RATE = 512, 12, 2e-3
_ONSET_BELIEF = .4  # it then finds about as many onsets as most transcribers agree on
_AGREEMENT_GAIN = 2.5
_MIN_NOTE_FRAMES = 6


@dataclass
class Lesson:
    """A curve, and by frame what is taken to be true of it."""
    pitch: Array
    levels: Array
    onset: Array
    sounding: Array
    note: Array  # 0 where unknown


def from_notes(audio: Array, pitch: Array, notes: Array) -> Lesson:
    sounding, note = opinions.frames([notes, notes], bridged(pitch))
    onsets = np.c_[notes[:, 0], np.ones(len(notes))]
    return Lesson(pitch, harmonic_levels(audio, pitch), _bells(onsets, len(pitch)), sounding, note)


def from_opinions(audio: Array, pitch: Array, heard: list[Array]) -> Lesson:
    if len(heard) == 1:
        return from_notes(audio, pitch, heard[0])
    sounding, note = opinions.frames(heard, bridged(pitch))
    sung = scipy.ndimage.maximum_filter1d(pitch > 0, 7)
    return Lesson(pitch, harmonic_levels(audio, pitch), sung * _bells(opinions.onsets(heard), len(pitch)),
                  sung * np.clip(2 * sounding - .4, 0, 1), note * sung)


def _bells(onsets: Array, frames: int) -> Array:
    out = np.zeros(frames)
    for onset, belief in onsets:
        near = np.arange(max(0, round(onset) - 6), min(frames, round(onset) + 7))
        out[near] = np.maximum(out[near], belief * np.exp(-.5 * ((near - onset) / 1.6) ** 2))
    return out


def _describe(curve: Array, voiced: Array, levels: Array, whole: Array) -> Array:
    """`whole` is the pitch of every voiced frame of the recording, which shows its scale and its tuning."""
    def shifted(values: Array, lag: int) -> Array:
        return values[np.clip(np.arange(len(values)) + lag, 0, len(values) - 1)]

    moves = np.stack([shifted(curve, lag) - curve for lag in _LAGS], 1)
    swings = np.stack([curve - scipy.ndimage.uniform_filter1d(curve, width) for width in (9, 17, 35)], 1)
    counts = scipy.ndimage.gaussian_filter1d(np.bincount((whole * 10).astype(int), minlength=1280) * 1., 1.5)
    scale = np.interp(10 * (curve[:, None] + _NEIGHBOURS) - .5, np.arange(len(counts)), counts) / (counts.max() + 30)
    loudness = levels - scipy.ndimage.maximum_filter1d(levels, 61, 0)
    swells = [(shifted(levels, lag) - levels) / 6 for lag in (-5, -2, 2, 5)]
    return np.c_[2 * voiced - 1, 2 * moves / (.5 + np.abs(moves)), 2 * moves / (3 + np.abs(moves)), np.tanh(swings),
                 scale, np.tanh(loudness / 20), np.tanh(np.concatenate(swells, 1))].astype(np.float32)


class Teacher(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.embed = nn.Linear(_INPUTS, _CHANNELS)
        self.layers = nn.ModuleList(nn.Linear(3 * _CHANNELS, _CHANNELS) for _ in _DILATIONS)
        self.head = nn.Linear(_CHANNELS, 3)

    def forward(self, described: Tensor) -> Tensor:
        """By frame: the logits of an onset and of a note, and that note's pitch less the curve's."""
        hidden = self.embed(described).relu()
        for layer, step in zip(self.layers, _DILATIONS):
            padded = functional.pad(hidden, (0, 0, step, step))
            hidden = hidden + layer(torch.cat([padded[:, :-2 * step], hidden, padded[:, 2 * step:]], 2)).relu() / 2
        answers: Tensor = self.head(hidden)
        return answers.float()

    def notes(self, audio: Array, pitch: Array, heard: list[Array]) -> Array:
        """Rows of onset and offset in frames, and pitch. Where others agree on an onset, it needs less convincing."""
        curve, levels, time = bridged(pitch), harmonic_levels(audio, pitch), np.arange(len(pitch))
        answers = []
        for tempo in (.9, 1, 1.1):
            path = np.arange(0, len(pitch), tempo)
            with torch.no_grad():
                said = self(torch.from_numpy(_along(path, pitch, levels, 0)[0])[None])[0]
            said[:, :2] = said[:, :2].sigmoid()
            answers.append([np.interp(time, path, column) for column in said.numpy().T])
        onset, sounding, correction = np.mean(answers, 0)
        agreed = opinions.onsets(heard)
        onset *= 1 + _AGREEMENT_GAIN * scipy.ndimage.maximum_filter1d(_bells(agreed[agreed[:, 1] == 1], len(pitch)), 7)
        return _decode(onset, sounding, np.where(pitch > 0, curve + correction, np.nan))


def _decode(onset: Array, sounding: Array, pitch: Array) -> Array:
    peaks = scipy.signal.find_peaks(onset, height=_ONSET_BELIEF, distance=_MIN_NOTE_FRAMES)[0]
    starts = np.array([np.average(near := np.arange(max(0, peak - 2), min(len(onset), peak + 3)), weights=onset[near])
                       for peak in peaks])
    notes: list[tuple[float, float, float]] = []
    for first, last in runs(sounding > .5):
        near = starts[np.abs(starts - first) <= 4]
        begin = max(near[0] if len(near) else first - .5, notes[-1][1] if notes else 0)
        bounds = [begin, *starts[(starts > first + 4) & (starts < last - 4)], last - .5]
        for start, end in zip(bounds, bounds[1:]):
            sung = pitch[round(start):round(end)]
            if np.sum(~np.isnan(sung)) >= _MIN_NOTE_FRAMES - 1:
                notes.append((start, end, np.nanmedian(sung)))
    return np.array(notes, float).reshape(-1, 3)


def _along(path: Array, pitch: Array, levels: Array, noise: Array | float) -> tuple[Array, Array]:
    """The description of a curve at another tempo, and that curve."""
    time = np.arange(len(pitch))
    curve = np.interp(path, time, bridged(pitch)) + noise
    levels = np.stack([np.interp(path, time, band) for band in levels.T], 1)
    return _describe(curve, np.interp(path, time, pitch > 0, 0, 0) > .5, levels, pitch[pitch > 0]), curve


def _excerpt(random: Random, lesson: Lesson) -> tuple[Array, Array]:
    tempo = 2 ** random.uniform(-.3, .3)
    middle = random.choice(np.flatnonzero(lesson.pitch > 0))
    path = middle + tempo * (np.arange(_FRAMES) - _FRAMES * random.uniform(.3, .7))
    described, curve = _along(path, lesson.pitch, lesson.levels, random.normal(0, random.uniform(0, .05), _FRAMES))
    onset, sounding = (np.interp(path, np.arange(len(values)), values, 0, 0)
                       for values in (lesson.onset, lesson.sounding))
    note = lesson.note[np.clip(path.round().astype(int), 0, len(lesson.note) - 1)]
    return described, np.c_[onset, sounding, note - curve].astype(np.float32)


def _loss(teacher: Teacher, random: Random, lessons: list[tuple[float, list[Lesson]]], count: int) -> Tensor:
    shares = np.array([share for share, _ in lessons])
    kinds = [lessons[kind][1] for kind in random.choice(len(lessons), count, p=shares / shares.sum())]
    described, want = (torch.from_numpy(np.stack(part))
                       for part in zip(*(_excerpt(random, kind[random.integers(len(kind))]) for kind in kinds)))
    with precision.fast():
        answers = teacher(described)
    binary = functional.binary_cross_entropy_with_logits(answers[..., :2], want[..., :2], reduction='none')
    error = functional.smooth_l1_loss(answers[..., 2], want[..., 2], reduction='none', beta=.2)
    return (4 * binary[..., 0] + binary[..., 1] + .7 * error * (want[..., 2].abs() < 3) * want[..., 1]).mean()


def train(lessons: list[tuple[float, list[Lesson]]], held_out: list[Lesson], steps: int) -> Teacher:
    """From kinds of lesson, each with its share of the examples."""
    torch.manual_seed(0)
    random, teacher = np.random.default_rng(0), Teacher()
    optimiser = Optimiser(teacher)
    for step in range(steps):
        teacher.zero_grad()
        _loss(teacher, random, lessons, _BATCH).backward()
        optimiser.step(_RATE * schedule(step, steps))
        if (step + 1) % 250 == 0:
            with torch.no_grad():
                loss = _loss(teacher, np.random.default_rng(0), [(1, held_out)], 100)
            print(f'teacher, step {step + 1}: held-out loss {loss:.4f}', flush=True)
    return teacher
