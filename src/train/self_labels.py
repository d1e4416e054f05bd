"""Model-labelled pitch curves, for the recordings that come without.

The network labels each with hindsight, at more than one speed and along one unbroken curve. It then learns to find
the same at once, in other keys and through an accompaniment.
"""
from dataclasses import dataclass

import numba
import numpy as np
import scipy.ndimage
import scipy.signal

import export
import recording
from context import OCTAVE
from corpus import Corpus
from features import BINS_PER_SEMITONE, LOWEST_PITCH, PITCHES
from network import FRAME_MULTIPLE, LATE_FRAMES, Network
from recording import runs
from signals import FPS, HOP, Array, read_at, rms

_PIECE_FRAMES, _MARGIN_FRAMES = 100 * FRAME_MULTIPLE, 64
_STEP_COST = .45  # log belief for each bin that the curve moves
_BIN_PITCHES = LOWEST_PITCH + np.arange(PITCHES) / BINS_PER_SEMITONE
_CLEAR_BELIEF, _CLEAR_PHRASE_FRAMES = .8, 80


@dataclass
class _Evidence:
    """By frame."""
    belief: Array  # in each pitch bin
    voiced: Array


def label(network: Network, corpus: Corpus, kind: str) -> None:
    """Makes voices of one kind of unlabelled recording, and an accompaniment of its guitar passages."""
    corpus.voices[kind], passages = [], []
    on_record = kind in ('cante', 'horn')
    for name, audio in corpus.unlabelled.pop(kind).items():
        evidence = _listen(network, audio, (-2, 1) if kind == 'cante' else (0,))
        sung = _verses(evidence.voiced) if on_record else np.ones(len(evidence.voiced), bool)
        voiced = sung & scipy.ndimage.median_filter(evidence.voiced > .4, 5)
        curve = _curve(evidence.belief, voiced, on_record) * voiced
        voice = recording.with_curve(audio, _clear_phrases(curve, evidence.belief) if kind == 'horn' else curve, name)
        if len(voice.syllables) > 5:
            corpus.voices[kind].append(voice)
        passages += _passages(audio, ~sung)
    if passages:
        corpus.flamenco_guitar[kind] = np.concatenate(passages)


def _clear_phrases(curve: Array, belief: Array) -> Array:
    """A horn record is too dim to learn the sound from. Where its curve is clear, another voice can sing it."""
    distance = (_BIN_PITCHES - curve[:, None] + 6) % 12 - 6
    clarity, kept = (belief * (np.abs(distance) < .9)).sum(1), np.zeros(len(curve))
    for first, last in runs(scipy.ndimage.maximum_filter1d(curve > 0, 15)):
        part = curve[first:last]
        steps = np.abs(np.diff(part[part > 0]))
        unbroken = len(steps) > _CLEAR_PHRASE_FRAMES and steps.max() < 5
        if unbroken and clarity[first:last][part > 0].mean() > _CLEAR_BELIEF:
            kept[first:last] = part
    return kept


def _passages(audio: Array, guitar_alone: Array) -> list[Array]:
    """At one level, and faded, so that they can be joined."""
    parts = [audio[first * HOP:last * HOP] for first, last in runs(guitar_alone) if last - first > 1.5 * FPS]
    return [(part / rms(part) * scipy.signal.windows.tukey(len(part), 4 * HOP / len(part))).astype(np.float32)
            for part in parts]


def _listen(network: Network, audio: Array, shifts: tuple[int, ...]) -> _Evidence:
    """The mean of what is heard with the recording played so many semitones higher."""
    beliefs, finals = [], []
    for semitones in shifts:
        speed = 2 ** (semitones / 12)
        belief, final = _in_pieces(network, read_at(audio, np.arange(0, len(audio), speed)))
        frames = np.arange(len(audio) // HOP) / speed
        beliefs.append(np.roll(_at(belief, frames + LATE_FRAMES), -BINS_PER_SEMITONE * semitones, 1))
        finals.append(_at(final, frames))
    _, _, _, voiced, _, _ = np.mean(finals, 0).T
    return _Evidence(np.mean(beliefs, 0), voiced)


def _at(rows: Array, frames: Array) -> Array:
    first, share = frames.astype(int), (frames % 1).astype(np.float32)[:, None]
    return rows[first] * (1 - share) + rows[first + 1] * share


def _in_pieces(network: Network, audio: Array) -> tuple[Array, Array]:
    kept = _PIECE_FRAMES - 2 * _MARGIN_FRAMES
    padded = np.pad(audio, (_MARGIN_FRAMES * HOP, 2 * _MARGIN_FRAMES * HOP - len(audio) % -(FRAME_MULTIPLE * HOP)))
    pieces = [export.listen(network, padded[start:start + _PIECE_FRAMES * HOP])
              for start in range(0, len(padded) - 2 * _MARGIN_FRAMES * HOP, kept * HOP)]
    middle = slice(_MARGIN_FRAMES, -_MARGIN_FRAMES)
    return (np.concatenate([piece['belief'][middle].numpy() for piece in pieces]),
            np.concatenate([piece['final'][middle, -1].numpy() for piece in pieces]))


def _verses(voiced: Array) -> Array:
    """Where there is singing. A moment of voice, or a doubtful stretch, is a strum or a shout."""
    dense = scipy.ndimage.uniform_filter1d(1. * (voiced > .95), int(1.5 * FPS)) > .4
    return scipy.ndimage.maximum_filter1d(dense, FPS)


def _curve(belief: Array, voiced: Array, on_record: bool) -> Array:
    likely = belief + 1e-5
    if on_record:
        # Old records lose the fundamental, so the doubt is nearly always the octave above. A soleá spans an octave.
        likely[:, :-OCTAVE] += .2 * belief[:, OCTAVE:]
        middle = np.median(_BIN_PITCHES[_best_path(np.log(likely), _STEP_COST * voiced)[voiced]]) if voiced.any() else 0
        likely *= np.exp(-.4 * np.maximum(0, np.abs(_BIN_PITCHES - middle + 1) - 8))
    path = _best_path(np.log(likely), _STEP_COST * scipy.ndimage.uniform_filter1d(1. * voiced, 15))
    near = np.clip(path[:, None] + np.arange(-2, 3), 0, PITCHES - 1)
    weights = np.take_along_axis(likely, near, 1)
    return (weights * _BIN_PITCHES[near]).sum(1) / weights.sum(1)


@numba.njit(fastmath=True, cache=True)
def _best_path(log_belief: Array, step_costs: Array) -> Array:
    scores = log_belief.copy()
    for t in range(1, len(scores)):
        reach = scores[t - 1] - scores[t - 1].max()
        for i in range(1, PITCHES):
            reach[i] = max(reach[i], reach[i - 1] - step_costs[t])
        for i in range(PITCHES - 2, -1, -1):
            reach[i] = max(reach[i], reach[i + 1] - step_costs[t])
        scores[t] += reach
    path = np.full(len(scores), np.argmax(scores[-1]))
    for t in range(len(scores) - 1, 0, -1):
        path[t - 1] = np.argmax(scores[t - 1] - step_costs[t] * np.abs(np.arange(PITCHES) - path[t]))
    return path
