"""Real voices made to sing other things, by pitch-synchronous overlap-add (Moulines and Charpentier 1990)."""
from collections.abc import Callable

import numba
import numpy as np
import scipy.ndimage

from melody import Melody, Syllable
from recording import Recording
from signals import HOP, RATE, Array, Random, per_sample, sample_at, to_hz, wander
from singing import Singing, follow, start_frame, vibrato, wide_vibrato

LOWEST_CENTRE, HIGHEST_CENTRE = 35, 89
_EDGE_FRAMES = 4  # a vowel's attack and release keep their own speed
SILENT_FRAME = -10  # before the recording begins
_WINDOW = np.cos(np.linspace(0, np.pi / 2, 1025)) ** 2


def in_another_key(random: Random, recording: Recording, frames: int) -> Singing:
    """The recording's own notes at another tempo and height, some of them moved, some with vibrato."""
    tempo = random.uniform(.75, 1.9) if random.random() < .6 else random.uniform(.8, 1.15)
    path = start_frame(random, recording, frames * tempo) + tempo * np.arange(frames)
    semitones = _transposition(random, recording)
    shift = np.full(frames, semitones)
    if recording.notes is not None and random.random() < .5:
        moves = random.integers(-2, 3, len(recording.notes)).repeat(2)
        steps = np.interp(path, recording.notes[:, :2].ravel() + np.tile([0, -.01], len(recording.notes)), moves)
        shift += scipy.ndimage.gaussian_filter1d(steps, 1.5)
    if random.random() < .25:
        shift += wide_vibrato(random, recording, path)
    elif random.random() < .25:
        shift += random.uniform(.1, .6) * np.clip(wander(random, frames, 80) + .7, 0, 1) * vibrato(random, frames)
    singing = follow(recording, path, shift, np.zeros(0))
    formant = some_formant(random, semitones)
    singing.audio = resynthesise(recording, path, singing.pitch, formant, some_hoarseness(random, frames))
    return singing


def with_melismas(random: Random, recording: Recording, frames: int) -> Singing:
    return _composed(random, recording, frames, 'any')


def staccato(random: Random, recording: Recording, frames: int) -> Singing:
    return _composed(random, recording, frames, 'detached')


def with_slides(random: Random, recording: Recording, frames: int) -> Singing:
    return _composed(random, recording, frames, 'slides')


def _composed(random: Random, recording: Recording, frames: int, manner: str) -> Singing:
    semitones = _transposition(random, recording)
    first = int(random.integers(len(recording.syllables)))
    melody = Melody(random, np.median(recording.syllables[first:first + 5, 2]) + semitones)
    melody.sliding |= manner == 'slides'
    detached = manner == 'detached'
    skipped = int(random.integers(60))
    beat = random.uniform(4, 25)
    path, pitch, loudness, notes = lay_out(
        recording, first, melody.detached_syllable if detached else melody.syllable, frames + skipped,
        (lambda: int(beat * random.choice([.3, 1, 1, 2, 4]))) if detached else None)
    path, pitch, loudness = (curve[skipped:skipped + frames] for curve in (path, pitch, loudness))
    audio = resynthesise(recording, path, pitch, some_formant(random, semitones), some_hoarseness(random, frames))
    audio *= per_sample(loudness)
    return Singing(audio, pitch, notes - [skipped, skipped, 0], melody.earlier())


def lay_out(recording: Recording, first: int, compose: Callable[[], Syllable], frames: int,
            rest: Callable[[], int] | None = None) -> tuple[Array, Array, Array, Array]:
    """Stretches vowel after vowel over composed syllables, keeping the consonants between them.

    With `rest`, so many frames of silence come before each consonant.

    Returns, frame by frame, the path through the recording, the pitch and the loudness; and the notes.
    """
    paths, pitches, loudnesses, notes = [], [], [], []
    now, index = 0, first
    while now < frames:
        index %= len(recording.syllables)
        onset, offset, _ = recording.syllables[index]
        gap_start = recording.syllables[index - 1, 1] if index > 0 and now > 0 else onset - 40
        gap = np.arange(gap_start, onset)
        gap = np.r_[gap[:20], gap[-25:]] if len(gap) > 45 else gap
        if rest:
            gap = np.r_[np.full(rest(), SILENT_FRAME), gap[-5:]]
        syllable = compose()
        paths += [gap, through_vowel(onset, offset, len(syllable.pitch))]
        pitches += [np.full(len(gap), np.nan), syllable.pitch]
        loudnesses += [np.full(len(gap), np.nan), syllable.loudness]
        notes.append(syllable.notes + [now + len(gap), now + len(gap), 0])
        now += len(gap) + len(syllable.pitch)
        index += 1
    path, pitch, loudness = np.concatenate(paths), _bridge(pitches), _bridge(loudnesses)
    source = np.clip(path.round().astype(int), 0, len(recording.pitch) - 1)
    pitch = scipy.ndimage.gaussian_filter1d(pitch, .7) + _tremor(recording.pitch[source])
    return path, np.where((recording.pitch[source] > 0) & (path >= 0), pitch, 0), loudness, np.concatenate(notes)


def resynthesise(recording: Recording, path: Array, pitch: Array, formant: float, hoarseness: Array) -> Array:
    periods = np.where(pitch > 0, RATE / to_hz(pitch), 0)
    return _overlap_add(recording.audio, recording.marks, path * HOP, periods, formant, hoarseness)


def _bridge(parts: list[Array]) -> Array:
    curve = np.concatenate(parts)
    known = np.flatnonzero(~np.isnan(curve))
    return np.interp(np.arange(len(curve)), known, curve[known])


def _tremor(pitch: Array) -> Array:
    """The real voice's quickest movements, which no composed curve has."""
    tremor = pitch - scipy.ndimage.uniform_filter1d(pitch, 7)
    return np.where(np.abs(tremor) < .3, tremor, 0)


def through_vowel(onset: float, offset: float, frames: int) -> Array:
    """To and fro through the vowel's middle, so that a stretched vowel still lives."""
    length = offset - onset
    if frames <= 1.5 * length or length < 3 * _EDGE_FRAMES:
        edge = min(_EDGE_FRAMES, length / 3, frames / 3)
        return np.interp(np.arange(frames), [0, edge, frames - edge, frames],
                         [onset, onset + edge, offset - edge, offset])
    turns = int(frames / length / 1.5) // 2 * 2
    low, high = onset + .3 * length, offset - .3 * length
    middle = np.linspace(_EDGE_FRAMES, frames - _EDGE_FRAMES, turns + 2)
    stops = [onset + _EDGE_FRAMES] + [high, low] * (turns // 2) + [offset - _EDGE_FRAMES]
    return np.interp(np.arange(frames), np.r_[0, middle, frames], np.r_[onset, stops, offset])


def _transposition(random: Random, recording: Recording) -> float:
    centre = float(np.median(recording.syllables[:, 2]))
    semitones = random.uniform(-5, 5) if random.random() < .65 else random.uniform(-14, 16)
    if random.random() < (.3 if centre < 58 else .08):
        semitones = random.uniform(LOWEST_CENTRE, 45) - centre
    elif centre > 60 and random.random() < .15:
        semitones = random.uniform(76, HIGHEST_CENTRE) - centre
    return float(np.clip(centre + semitones, LOWEST_CENTRE, HIGHEST_CENTRE)) - centre


def some_formant(random: Random, semitones: float) -> float:
    return float(2 ** ((random.uniform(0, .45) * semitones + random.uniform(-2.5, 2.5)) / 12))


def some_hoarseness(random: Random, frames: int) -> Array:
    return random.choice([0, 0, .3, .7]) * np.clip(.5 + .5 * wander(random, frames, 35), 0, 1)


@numba.njit(fastmath=True, cache=True)
def _overlap_add(audio: Array, marks: Array, path: Array, periods: Array, formant: float, hoarseness: Array) -> Array:
    np.random.seed(int(abs(path[0])) + len(marks))
    out = np.zeros(len(path) * HOP, np.float32)
    now, sign = 0.0, 1.0
    while now < len(out) - HOP // 2:
        frame = int(now / HOP + .5)
        centre = path[frame] + now - frame * HOP
        half, step, size, jitter = 64.0, 64.0, 1.0, 0.0
        if periods[frame] > 0:
            before = min(int(now / HOP), len(path) - 2)
            step = periods[frame]
            if periods[before] > 0 and periods[before + 1] > 0:
                step = periods[before] + (periods[before + 1] - periods[before]) * ((now + step / 2) / HOP - before)
                step = min(max(step, .8 * periods[frame]), 1.2 * periods[frame])
            mark = min(max(np.searchsorted(marks, centre), 1), len(marks) - 2)
            period = min(marks[mark + 1] - marks[mark], marks[mark] - marks[mark - 1])
            centre, half = marks[mark], min(max(period / formant, min(.6 * step, 1.2 * period / formant)), 1.2 * step)
            # A hoarse voice: every other pulse weaker, and all of them irregular.
            sign = -sign
            size = 1 + hoarseness[frame] * (.4 * sign + .25 * np.random.randn())
            jitter = .025 * hoarseness[frame] * step * np.random.randn()
        for i in range(max(0, int(now + jitter - half) + 1), min(len(out), int(now + jitter + half))):
            offset = i - now - jitter
            out[i] += size * _WINDOW[int(abs(offset) / half * 1024)] * sample_at(audio, centre + offset * formant)
        now += step
    return out
