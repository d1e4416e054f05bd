"""Real melisma in other voices: the curve, loudness and notes of one recording, on the vowels of another.

The cante survives on dim records only. Resung, the same turns are learnt from clean voices of any height too.
Talk is put into singers' mouths in the same way, so that it is known by its tune and not by its few speakers.
"""
import numpy as np
import scipy.ndimage

import repitch
import singing
from recording import Recording, bridged, harmonic_levels, runs
from signals import HOP, Array, Random, gain, per_sample
from singing import Singing

_MARGIN_FRAMES = 40
_SAME_PITCH_SEMITONES = .6
_DIP_DB = 5


def along(random: Random, model: Recording, voice: Recording, frames: int) -> Singing:
    tempo = 2 ** random.uniform(-.25, .25)
    middle = random.choice(np.flatnonzero(model.pitch))
    path = middle + tempo * (np.arange(frames) - frames * random.uniform(.3, .7))
    semitones = random.uniform(-4, 4)
    shift = np.median(voice.syllables[:, 2]) + semitones - np.median(model.syllables[:, 2])
    sung = singing.follow(model, path, np.full(frames, shift), np.zeros(0))
    level_db = _level_db(model, path)
    voiced = sung.pitch > 0
    if sung.notes is None:
        consonants = np.unique(np.searchsorted(path, model.syllables[:, 0]))
    else:
        consonants = _consonants(random, sung.notes, level_db)
    source = _through_syllables(random, voice, voiced, consonants)
    source_voiced = voice.pitch[np.clip(source.round().astype(int), 0, len(voice.pitch) - 1)] > 0
    curve = bridged(sung.pitch) * (source_voiced & (source >= 0))
    audio = repitch.resynthesise(voice, source, curve, repitch.some_formant(random, semitones),
                                 repitch.some_hoarseness(random, frames))
    if voiced.any():
        level_db = np.clip(level_db - np.median(level_db[voiced]), -20, 8)
    # Where the model is silent, only an unvoiced consonant may sound.
    gate = scipy.ndimage.uniform_filter1d(np.where(voiced | ~source_voiced, 1, .03), 2)
    sung.audio = (audio * per_sample(gate * gain(random.uniform(.3, 1) * level_db))).astype(np.float32)
    sung.pitch = curve * voiced
    return sung


def _level_db(model: Recording, path: Array) -> Array:
    first = int(np.clip(path[0] - _MARGIN_FRAMES, 0, len(model.pitch) - 1))
    last = int(np.clip(path[-1] + _MARGIN_FRAMES, first + 1, len(model.pitch)))
    bands = harmonic_levels(model.audio[first * HOP:last * HOP], model.pitch[first:last])
    level_db = scipy.ndimage.gaussian_filter1d(10 * np.log10(np.sum(10 ** (bands / 10), 1)), 1.2)
    return np.interp(path, np.arange(first, last), level_db)


def _consonants(random: Random, notes: Array, level_db: Array) -> Array:
    """The onsets that begin a syllable: a repeated note, which nothing else would mark, or one after a dip."""
    found = []
    for before, (onset, _, pitch) in zip(notes, notes[1:]):
        frame = round(onset)
        if 8 <= frame < len(level_db) - 8:
            dip = min(level_db[frame - 8], level_db[frame + 4]) - level_db[frame - 5:frame + 1].min()
            if abs(pitch - before[2]) < _SAME_PITCH_SEMITONES or dip > _DIP_DB or random.random() < .05:
                found.append(frame)
    return np.array(found, int)


def _through_syllables(random: Random, voice: Recording, voiced: Array, consonants: Array) -> Array:
    """For each frame, the frame of the voice that sings it."""
    source = np.full(len(voiced), float(repitch.SILENT_FRAME))
    index = int(random.integers(len(voice.syllables)))
    for first, last in runs(voiced):
        starts = [first, *consonants[(consonants > first + 8) & (consonants < last - 3)]]
        for start, end in zip(starts, [*starts[1:], last]):
            index = _next_long_enough(voice, index, end - start)
            onset, offset, _ = voice.syllables[index]
            lead = np.arange(max(0, start - int(random.integers(3, 7))), start)
            lead = lead[~voiced[lead]] if start == first else lead
            source[lead] = onset + lead - start
            source[start:end] = repitch.through_vowel(onset, offset - 2, end - start)
    return source


def _next_long_enough(voice: Recording, index: int, frames: int) -> int:
    """A short vowel that is stretched far stutters, and the stutter would pass for notes."""
    following = (index + 1 + np.arange(8)) % len(voice.syllables)
    lengths = np.diff(voice.syllables[following, :2])[:, 0]
    return int(following[np.argmax(np.minimum(lengths, frames / 1.5))])
