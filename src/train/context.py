"""The pitch stage's answers, told relative to the newest pitch so that they mean the same in any key.

org.cantaor.voice.neural.PitchContext computes the same. No gradient flows through it.
"""
from typing import Any, TypeVar

import numba
import numpy as np
from torch import Tensor

from features import BINS_PER_SEMITONE, LOWEST_PITCH, PITCHES
from signals import MAINS_HZ, Array, to_pitch

OCTAVE = 12 * BINS_PER_SEMITONE
REACH = 12  # bins either side of the newest pitch
_LAGS = (1, 2, 3, 5, 8, 12, 18)
_RECENT_RETAINED, _KEYS_FORGOTTEN = .95, 1 / 1500
_MEAN_FRAMES = (9, 17, 26, 36)  # half a cycle of vibrato to two
_SWING_FRAMES = 20
_MAINS_BINS = (to_pitch(np.array(MAINS_HZ)) - LOWEST_PITCH) * BINS_PER_SEMITONE
_STEP_COSTS = (.12, .25)  # by head: the log belief that a move of one bin must make up for
_VOICING_RETAINED = .85
SIZE = 2 * (3 + 2 * len(_LAGS)) + 3 + 2 * REACH + 1 + OCTAVE + 2 * (len(_MEAN_FRAMES) + 2) + 1
_Pitches = TypeVar('_Pitches', Array, Tensor)


def to_bins(pitch: _Pitches) -> _Pitches:
    return (pitch - LOWEST_PITCH) * BINS_PER_SEMITONE


@numba.njit(cache=True)
def height(bins: Any) -> Any:
    """-1 at B1 and 1 at G6."""
    return (bins - 15) / 84 - 1


def keys_of(earlier: Array) -> Array:
    """The histogram that hearing these notes would have left."""
    distance = (to_bins(earlier)[:, None] - np.arange(OCTAVE) + OCTAVE / 2) % OCTAVE - OCTAVE / 2
    return 14 * np.exp(-.5 * (distance / .9) ** 2).sum(0)


@numba.njit(fastmath=True, cache=True)
def _follow(score: Array, belief: Array, step_cost: float) -> int:
    """One step of the Viterbi recursion, in place. Returns the peak of belief at which the best path ends."""
    for i in range(1, PITCHES):
        score[i] = max(score[i], score[i - 1] - step_cost)
    for i in range(PITCHES - 2, -1, -1):
        score[i] = max(score[i], score[i + 1] - step_cost)
    score += np.log(belief + np.float32(1e-6))
    best = int(np.argmax(score))
    score -= score[best]
    while best > 0 and belief[best - 1] > belief[best]:
        best -= 1
    while best < PITCHES - 1 and belief[best + 1] > belief[best]:
        best += 1
    return best


@numba.njit(fastmath=True, cache=True)
def _swing(pitch: Array, voiced: Array, t: int) -> Array:
    """Where the voice has lately been, in bins from where it is: its means, and its highest and lowest point."""
    out = np.zeros(len(_MEAN_FRAMES) + 2)
    moment, total, window = 0.0, 1e-3, 0
    for lag in range(_MEAN_FRAMES[-1]):
        if lag <= t:
            distance = min(max(pitch[t - lag] - pitch[t], -REACH), REACH)
            moment += voiced[t - lag] * distance
            total += voiced[t - lag]
            if lag < _SWING_FRAMES:
                out[-2], out[-1] = max(out[-2], voiced[t - lag] * distance), min(out[-1], voiced[t - lag] * distance)
        if lag + 1 == _MEAN_FRAMES[window]:
            out[window] = moment / total
            window += 1
    return out


@numba.njit(fastmath=True, cache=True)
def describe(belief: Array, keys: Array) -> tuple[Array, Array, Array]:
    """From belief[frame, head, bin]: the context, each head's best bin, and its pitch in bins."""
    frames = len(belief)
    out, best, pitch = np.zeros((frames, SIZE), np.float32), np.zeros((frames, 2), np.int64), np.zeros((frames, 2))
    recent, keys = np.zeros(PITCHES), keys.copy()
    scores, voicing, voiced = np.zeros((2, PITCHES), np.float32), np.zeros(2), belief.sum(2)
    for t in range(frames):
        row, at = out[t], 0
        for head in range(2):
            # Out of a rest, the voice may enter anywhere.
            best[t, head] = peak = _follow(scores[head], belief[t, head], _STEP_COSTS[head] * voicing[head])
            voicing[head] += (1 - _VOICING_RETAINED) * (voiced[t, head] - voicing[head])
            mass = moment = 0.0
            for i in range(max(0, peak - 2), min(PITCHES, peak + 3)):
                mass += belief[t, head, i]
                moment += belief[t, head, i] * (i - peak)
            pitch[t, head] = peak + moment / (mass + 1e-20)
            row[at], row[at + 1], row[at + 2] = 2 * mass - 1, 2 * voiced[t, head] - 1, height(pitch[t, head])
            at += 3
            for lag in _LAGS:
                change = pitch[t, head] - pitch[max(0, t - lag), head]
                row[at], row[at + 1] = 2 * change / (1.5 + abs(change)), 2 * change / (9 + abs(change))
                at += 2
        change = pitch[t, 0] - pitch[t, 1]
        row[at], row[at + 1] = 2 * change / (1.5 + abs(change)), 2 * change / (9 + abs(change))
        row[at + 2] = 2 * (pitch[t, 0] - best[t, 0])
        at += 3
        keys *= 1 - _KEYS_FORGOTTEN * voiced[t, 1]
        for i in range(PITCHES):
            recent[i] = _RECENT_RETAINED * recent[i] + (1 - _RECENT_RETAINED) * belief[t, 1, i]
            keys[i % OCTAVE] += belief[t, 1, i]
        for i in range(2 * REACH + 1):
            if 0 <= best[t, 0] - REACH + i < PITCHES:
                row[at + i] = 5 * recent[best[t, 0] - REACH + i]
        at += 2 * REACH + 1
        scale = 12 / (keys.sum() + 100)
        for i in range(OCTAVE):
            row[at + i] = scale * keys[(best[t, 0] + i) % OCTAVE]
        at += OCTAVE
        for change in _swing(pitch[:, 0], voiced[:, 0], t):
            row[at], row[at + 1] = 2 * change / (1.5 + abs(change)), 2 * change / (9 + abs(change))
            at += 2
        row[at] = 2 / (1 + np.abs(pitch[t, 1] - _MAINS_BINS).min() ** 2)
    return out, best, pitch
