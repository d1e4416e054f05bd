"""Rooms, microphones and tape."""
import numpy as np
import scipy.fft

from signals import RATE, Array, Random, band_pass, gain, per_sample, read_at, to_hz, wander, white

_TAIL_SAMPLES = 14_000


def from_direct_sound(response: Array) -> Array:
    """Cut so that convolving with it delays nothing."""
    return response[max(0, int(np.argmax(np.abs(response) > .5 * np.abs(response).max())) - 8):]


def room(random: Random, measured: list[Array]) -> Array:
    """An impulse response of unit energy: a measured room at another size, or decaying noise."""
    if random.random() < .55:
        response = read_at(measured[random.integers(len(measured))], random.uniform(.7, 1.4) * np.arange(_TAIL_SAMPLES))
    else:
        time = np.arange(_TAIL_SAMPLES) / RATE
        response = band_pass(white(random, _TAIL_SAMPLES), 80, random.uniform(1500, 7000))
        response *= gain(-60 * time / random.uniform(.2, 1.8)) * (time > random.uniform(.003, .04))
    return (response / np.linalg.norm(response)).astype(np.float32)


def flutter(random: Random, sound: Array) -> Array:
    """Wobbles the pitch by a few cents, as a worn record or a chorus pedal does. That makes no guitar a voice."""
    cents, hz = random.uniform(3, 24), random.uniform(.6, 7)
    index = np.arange(len(sound))
    lag = (2 ** (cents / 1200) - 1) * RATE / (2 * np.pi * hz) * (1 + np.sin(2 * np.pi * hz * index / RATE))
    return read_at(sound, np.maximum(0, index - lag))


def echo(random: Random, sound: Array) -> Array:
    """A delay pedal, or a far wall."""
    delay, feedback = int(random.uniform(.09, .5) * RATE), random.choice([0, .3, .45, .6])
    repeat = sound * gain(random.uniform(-15, -5))
    if random.random() < .5:
        repeat = band_pass(repeat, 100, random.uniform(2000, 6000))
    out = sound.copy()
    for count in range(1, min(6, len(sound) // delay)):
        out[count * delay:] += feedback ** (count - 1) * repeat[:-count * delay]
    return out


def roughen(random: Random, voice: Array, pitch: Array) -> Array:
    """A rasp: pulses that alternate in twos or threes, and noise that comes with each. The pitch stays."""
    phase = 2 * np.pi * np.cumsum(per_sample(to_hz(pitch) * (pitch > 0))) / RATE
    depth = per_sample(np.clip(random.uniform(.2, .8) + random.uniform(0, .3) * wander(random, len(pitch), 30), 0, .9))
    noise = band_pass(white(random, len(voice)), 30, random.uniform(100, 4000))
    rasp = np.cos(phase / random.choice([2, 2, 2, 3])) + random.uniform(0, .6) * noise / noise.std()
    return (voice * (1 + depth * rasp)).astype(np.float32)


def horn(random: Random, sound: Array) -> Array:
    """Sharp resonances in a narrow band, as on an old record: they can leave one harmonic far above the rest."""
    hz = np.maximum(scipy.fft.rfftfreq(len(sound), 1 / RATE), 1)
    db = np.zeros(len(hz))
    for centre in 2 ** random.uniform(8.7, 11.3, 4):
        db += random.uniform(-8, 16) / (1 + (np.log2(hz / centre) / random.uniform(.06, .3)) ** 2)
    ringing = scipy.fft.irfft(scipy.fft.rfft(sound) * gain(db).astype(np.float32), len(sound))
    return band_pass(ringing, random.uniform(120, 550), random.uniform(2000, 4500), int(random.integers(2, 5)))


def colour(random: Random, sound: Array, response: Array, wet_db: float, low_cut_hz: float) -> Array:
    """Puts a sound in a room and through a random tone filter."""
    size = scipy.fft.next_fast_len(len(sound) + _TAIL_SAMPLES, real=True)
    octaves = np.linspace(4, 13, 200)
    hz = 2 ** octaves
    db = np.interp(octaves, np.linspace(5, 13, 11), random.normal(0, random.uniform(1, 5), 11))
    db += random.normal(0, 1.3) * (octaves - 9) - 10 * np.log10(1 + (low_cut_hz / hz) ** random.choice([4, 8]))
    if random.random() < .15:
        db -= 10 * np.log10(1 + (hz / random.uniform(3000, 6500)) ** 24)
    tone = np.interp(scipy.fft.rfftfreq(size, 1 / RATE), hz, gain(db)).astype(np.float32)
    path = response * np.float32(gain(wet_db))
    path[0] += 1
    spectrum = scipy.fft.rfft(sound.astype(np.float32), size) * scipy.fft.rfft(path, size) * tone
    return scipy.fft.irfft(spectrum)[:len(sound)]
