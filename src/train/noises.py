"""What else a microphone on a stage hears, none of which may become a note."""
import numpy as np

from signals import HOP, MAINS_HZ, RATE, Array, Random, add_at, band_pass, per_sample, read_at, rms, wander, white


def percussion(random: Random, hits: list[Array], length: int) -> Array:
    """Palmas, cajón and foot stamps on a pulse."""
    speeds = random.uniform(.7, 1.4, 3)
    sounds = [read_at(hits[random.integers(len(hits))], speed * np.arange(RATE // 2)) for speed in speeds]
    time = np.arange(RATE // 3) / RATE
    stamp = np.sin(2 * np.pi * random.uniform(45, 190) * time * (1 - .3 * time)) + .3 * white(random, len(time))
    sounds.append((stamp * np.exp(-time / random.uniform(.015, .09))).astype(np.float32))
    out = np.zeros(length, np.float32)
    for start in np.arange(random.uniform(-.3, 0), length / RATE, random.uniform(.11, .6)):
        sound = sounds[random.integers(len(sounds))]
        add_at(out, sound * (random.uniform(.2, 1) / (np.abs(sound).max() + 1e-9)), int(start * RATE))
    return out


def applause(random: Random, hits: list[Array], length: int) -> Array:
    claps = [read_at(hits[random.integers(len(hits))], random.uniform(.8, 2) * np.arange(1500)) for _ in range(8)]
    out = np.zeros(length, np.float32)
    for start in random.integers(0, length, int(length / RATE * random.uniform(15, 120))):
        add_at(out, claps[start % len(claps)] * random.uniform(.1, 1), start)
    return out


def hum(random: Random, length: int) -> Array:
    """Mains hum or buzz: perfectly steady, and there from the start."""
    numbers = np.arange(400)
    sizes = random.random(400) ** 2 / np.maximum(numbers, 1) ** random.uniform(.3, 2) * (numbers > 0) * (numbers < 60)
    if random.random() < .4:
        sizes[numbers % 2 == random.integers(2)] = 0
    elif random.random() < .25:
        sizes = 1. * (numbers == 1)
    cycle = np.fft.irfft(sizes * np.exp(2j * np.pi * random.random(400)), 4096)
    hz = random.choice(MAINS_HZ) * random.uniform(.99, 1.01)
    return cycle[(np.arange(length) * hz / RATE * 4096).astype(int) % 4096].astype(np.float32)


def breaths(random: Random, length: int) -> Array:
    """Breath and unvoiced consonants: bursts of noise with a resonance."""
    centre = random.uniform(500, 5000)
    bursts = np.clip(wander(random, length // HOP, random.uniform(5, 40)) - .3, 0, 1)
    return band_pass(white(random, length), centre / 1.3, centre * 1.3, int(random.integers(1, 5))) * per_sample(bursts)


def crackle(random: Random, length: int) -> Array:
    """The surface of a shellac record."""
    clicks = white(random, length) ** 3 * (random.random(length) < 10 ** random.uniform(-3.5, -1))
    return band_pass(clicks / rms(clicks) + random.uniform(.3, 3) * white(random, length), 300, 3000)


def hiss(random: Random, length: int) -> Array:
    noise = band_pass(white(random, length), 20, 40 * 200 ** random.random())
    return noise / rms(noise)
