"""What other transcribers make of the recordings that have no notes, and how far they agree.

scripts/collect-opinions writes them, a folder for each transcriber. Each errs in its own way, so a note that two of
them find is seldom wrong, and none that merges a melisma has a vote.
"""
from pathlib import Path

import numpy as np

from signals import FPS, Array

_SAME_ONSET_FRAMES = 7
_LONE_ONSET_BELIEF = .25
_SAME_PITCH_SEMITONES = .7


def read(folder: Path, name: str) -> list[Array]:
    """Each transcriber's notes for a recording: rows of onset and offset in frames, and pitch."""
    tables = [path.read_text().splitlines()[1:] for path in sorted(folder.glob(f'*/*/{name}.notes.csv'))]
    if not tables:
        raise SystemExit(f'{folder} has no opinion of {name}: see scripts/collect-opinions')
    return [np.array([row.split(',') for row in table], float).reshape(-1, 5)[:, [0, 1, 3]] * [FPS, FPS, 1]
            for table in tables]


def onsets(opinions: list[Array]) -> Array:
    """Rows of frame and belief."""
    left = [list(notes[:, 0]) for notes in opinions]
    found = []
    for needed in range(len(opinions), 0, -1):
        for own in left:
            for onset in list(own):
                near = [(other, min(other, key=lambda frame: abs(frame - onset))) for other in left if other]
                near = [(other, frame) for other, frame in near if abs(frame - onset) <= _SAME_ONSET_FRAMES]
                if len(near) >= needed:
                    found.append((np.median([frame for _, frame in near]), 1 if len(near) > 1 else _LONE_ONSET_BELIEF))
                    for other, frame in near:
                        other.remove(frame)
    return np.array(sorted(found)).reshape(-1, 2)


def frames(opinions: list[Array], curve: Array) -> tuple[Array, Array]:
    """By frame: the share of the transcribers that have a note, and its pitch where two agree on it, or else 0."""
    pitches = np.full((len(opinions), len(curve)), np.nan)
    for row, notes in zip(pitches, opinions):
        for onset, offset, pitch in notes:
            row[round(onset):round(offset)] = pitch
    pitches -= 12 * np.round((pitches - curve) / 12)
    agree = (np.abs(pitches[:, None] - pitches) < _SAME_PITCH_SEMITONES).sum(1) > 1
    return np.mean(~np.isnan(pitches), 0), np.where(agree, pitches, 0).sum(0) / np.maximum(1, agree.sum(0))
