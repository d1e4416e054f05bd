"""Our own synth as the microphone hears it: the sung keys, a little late, and hanging on through the rests."""
import numpy as np

from instruments import Bank
from signals import HOP, RATE, Array, Random, add_at, read_at, rms, to_hz

_WRONG_KEY_SHARE = .15  # or the network would learn to take its key from the synth


def of(random: Random, synths: list[Bank], notes: Array, length: int) -> Array:
    out = np.zeros(length, np.float32)
    bank = synths[random.integers(len(synths))] if random.random() < .5 else None
    harmonics = _harmonics(random)
    tuning, octave = random.uniform(-.3, .3), random.choice([0, 0, 0, 0, -12, 12])
    attack, release = random.uniform(.003, .06) * RATE, random.uniform(.02, .3) * RATE
    starts = ((notes[:, 0] + random.uniform(3, 12, len(notes))) * HOP).astype(int)
    for start, end, (_, offset, pitch) in zip(starts, np.r_[starts[1:], length], notes):
        start, end = max(start, -RATE // 2), min(end, length)
        if end <= max(0, start) or offset < 10:  # A synth is known only by the voice that it follows.
            continue
        key = round(pitch - tuning) + tuning + octave + random.choice([-1, 1]) * (random.random() < _WRONG_KEY_SHARE)
        time = np.arange(end - start + int(release))
        tone = _sampled(bank, key, time) if bank else _oscillator(harmonics, key, time)
        add_at(out, tone * np.minimum(1, time / attack) * np.minimum(1, time[::-1] / release) ** 2, start)
    return out


def _harmonics(random: Random) -> Array:
    numbers = np.arange(1., random.choice([2, 5, 9, 25]))
    odd = np.maximum(numbers % 2, random.random() > .3)
    return odd * numbers ** -random.uniform(.7, 2) * random.lognormal(0, random.choice([0, .6]), len(numbers))


def _oscillator(harmonics: Array, key: float, time: Array) -> Array:
    audible = harmonics[:max(1, int(7700 / to_hz(key)))]
    phase = np.linspace(0, 2 * np.pi, 1025)
    cycle = audible @ np.sin(np.arange(1, len(audible) + 1)[:, None] * phase)
    return np.interp(time * to_hz(key) / RATE % 1 * 2 * np.pi, phase, cycle / rms(cycle))


def _sampled(bank: Bank, key: float, time: Array) -> Array:
    nearest = min(bank, key=lambda other: abs(other - key))
    return read_at(bank[nearest], time * 2 ** ((key - nearest) / 12)) / rms(bank[nearest])
