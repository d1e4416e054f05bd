"""Voices from harmonics and formants: they reach the ranges and timbres that the recordings lack."""
import numba
import numpy as np
import scipy.ndimage

from melody import Melody
from signals import HOP, MAINS_HZ, RATE, Array, Random, band_pass, gain, per_sample, rms, to_hz, to_pitch, wander, white
from singing import Singing

VOWEL_FORMANTS_HZ = np.array([[750, 1250, 2600, 3400], [480, 1900, 2550, 3500], [310, 2250, 2950, 3600],
                              [500, 900, 2550, 3350], [340, 780, 2400, 3300]])
_HARMONICS = 60
_WHISTLED_FROM = 84


def whistle(random: Random, frames: int) -> Singing:
    return sing(random, frames, random.uniform(76, 100), whistled=True)


def test_tone(random: Random, frames: int) -> Singing:
    """An oscillator, or a voice as level as one, at any height."""
    return plain_voice(random, frames, 32 + 68 * random.random() ** 1.5)


def plain_voice(random: Random, frames: int, centre: float) -> Singing:
    """Never on a pitch of the mains, where so level a sound is hum."""
    while True:
        tone = sing(random, frames, centre, plain=True)
        assert tone.notes is not None
        if np.abs(tone.notes[:, 2:] - to_pitch(np.array(MAINS_HZ))).min() > .7:
            return tone
        centre += .5


def sing(random: Random, frames: int, centre: float, plain: bool = False, whistled: bool = False) -> Singing:
    melody = Melody(random, centre)
    if whistled:
        melody.melisma_share, melody.note_frames = random.choice([.1, .5]), random.uniform(18, 45)
    room = frames + 1500
    pitch, loudness, hiss, formants = np.zeros(room), np.zeros(room), np.zeros(room), np.zeros((room, 4))
    notes = []
    now, gap = 0, int(random.integers(0, 3) if plain and random.random() < .15 else random.integers(2, 110))
    while now < frames:
        syllable = melody.plain_syllable() if plain else melody.syllable()
        start = now + gap
        end = min(room, start + len(syllable.pitch))
        time = np.arange(end - start)
        shape = np.clip((time + 1) / random.uniform(1, 5), 0, 1) * np.clip(time[::-1] / random.uniform(1, 6), 0, 1)
        pitch[now:start], pitch[start:end] = syllable.pitch[0], syllable.pitch[:end - start]
        loudness[start:end] = shape * syllable.loudness[:end - start]
        hiss[max(now, start - 8):start] = 0 if plain else random.choice([0, .03, .2])
        formants[now:end] = VOWEL_FORMANTS_HZ[random.integers(5)] * random.uniform(.9, 1.1, 4)
        notes.append(syllable.notes + [start, start, 0])
        now, gap = end, int(random.integers(2, 12) if random.random() < .6 else random.integers(12, 60))
    jitter = random.choice([0, .02, .04] if plain else [0, .02, .06]) * wander(random, frames, 1.5)
    pitch = np.maximum(pitch[:frames], 24) + jitter
    amplitudes = _timbre(random, to_hz(pitch), scipy.ndimage.uniform_filter1d(formants[:frames], 7, axis=0))
    if whistled or centre > _WHISTLED_FROM and not plain:
        overtones = gain(random.uniform(-60, -15)) ** np.arange(_HARMONICS) ** .6
        amplitudes = overtones * (to_hz(pitch)[:, None] * np.arange(1, _HARMONICS + 1) < 7700)
    elif plain and random.random() < .35:
        amplitudes = _waveform(random) * (to_hz(pitch)[:, None] * np.arange(1, _HARMONICS + 1) < 7700)
    voice = _harmonics(per_sample(to_hz(pitch)), amplitudes, random.uniform(0, 2 * np.pi, _HARMONICS))
    breath = band_pass(white(random, len(voice)), random.uniform(500, 2000), 5000)
    shimmer = 1 + (0 if plain else random.choice([0, .02, .08])) * wander(random, frames, 1.5)
    breath_db = random.uniform(-90 if plain else -50, -12)
    audio = (voice / rms(voice) + breath * gain(breath_db)) * per_sample(loudness[:frames] * shimmer)
    audio += breath * per_sample(hiss[:frames])
    return Singing(audio.astype(np.float32), np.where(loudness[:frames] > .03, pitch, 0), np.concatenate(notes),
                   melody.earlier())


def _waveform(random: Random) -> Array:
    """The harmonics of a sine, a sawtooth, a square or a triangle."""
    numbers = np.arange(1., _HARMONICS + 1)
    odd = numbers % 2
    return [1. * (numbers == 1), 1 / numbers, odd / numbers, odd / numbers ** 2][random.choice([0, 0, 0, 1, 2, 3])]


def _timbre(random: Random, hz: Array, formants: Array) -> Array:
    numbers = np.arange(1, _HARMONICS + 1)
    partials = hz[:, None] * numbers
    amplitudes = numbers ** -random.uniform(.4, 2.2) * (partials < 7700)
    if random.random() < .75:
        size, damping = random.uniform(.88, 1.35), random.uniform(.8, 2.5)
        for centre, width in zip(formants.T[:, :, None] * size, np.array([90, 110, 160, 220]) * damping):
            amplitudes = amplitudes * centre ** 2 / np.hypot(centre ** 2 - partials ** 2, width * partials)
    else:
        amplitudes *= numbers <= random.choice([1, 3, 6, 10, 20, _HARMONICS])
    return amplitudes / np.sqrt(np.sum(amplitudes ** 2, 1, keepdims=True))


@numba.njit(fastmath=True, cache=True)
def _harmonics(hz: Array, amplitudes: Array, phases: Array) -> Array:
    out = np.zeros(len(hz), np.float32)
    fundamental = np.exp(2j * np.pi * np.cumsum(hz) / RATE)
    partial = np.ones(len(hz), np.complex128)
    for number in range(amplitudes.shape[1]):
        if number * hz.min() > 7700:
            break
        turn = np.exp(1j * phases[number])
        for frame in range(len(amplitudes)):
            size = amplitudes[frame, number]
            slope = (amplitudes[min(frame + 1, len(amplitudes) - 1), number] - size) / HOP
            for i in range(frame * HOP, (frame + 1) * HOP):
                partial[i] *= fundamental[i]
                out[i] += (size + slope * (i - frame * HOP)) * (partial[i] * turn).real
    return out
