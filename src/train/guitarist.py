"""An accompanist: strums, rasgueados, arpeggios, picado runs, tremolo, and the singer's own tune."""
import numba
import numpy as np

from instruments import Bank
from signals import FPS, RATE, Array, Random, sample_at

OPEN_STRINGS = np.array([40, 45, 50, 55, 59, 64])
_CHORDS = ([0, 4, 7], [0, 3, 7], [0, 4, 7, 10], [0, 1, 4, 7], [0, 4, 7, 11], [0, 4, 6, 7])
_PHRYGIAN = np.array([0, 1, 3, 5, 7, 8, 10])


class Guitarist:
    """Plays in tune with the sung notes, and often on them, which is when a voice is hardest to hear."""

    def __init__(self, random: Random, bank: Bank, sung: Array) -> None:
        self.random, self.bank, self.sung = random, bank, sung
        self.tuning = float(np.angle(np.exp(2j * np.pi * sung[:, 2]).sum())) / (2 * np.pi)
        self.tuning += random.normal(0, .08) if len(sung) and random.random() < .7 else random.uniform(-.5, .5)
        self.capo = int(random.integers(0, 7))
        self.plucks: list[tuple[float, int, int, float]] = []  # seconds, string, key, size

    def play(self, length: int) -> Array:
        figures = [self._strum, self._rasgueado, self._arpeggio, self._picado, self._tremolo, self._tune]
        habits = self.random.dirichlet([1, .6, 1, .5, .2, .6])
        now = -self.random.uniform(0, 1.5) if self.random.random() < .85 else self.random.uniform(0, 1.5)
        while now < length / RATE:
            span = self.random.uniform(.5, 2)
            figures[self.random.choice(len(figures), p=habits)](now, now + span, self._chord(now + span / 2))
            now += span + (self.random.uniform(.3, 2) if self.random.random() < .15 else 0)
        return self._render(length)

    def _chord(self, seconds: float) -> Array:
        shape = np.array(_CHORDS[self.random.integers(len(_CHORDS))])
        root = int(self.random.integers(12))
        if len(self.sung) and self.random.random() < .7:
            note = self.sung[np.argmin(np.abs(self.sung[:, :2].mean(1) / FPS - seconds))]
            root = round(note[2] - self.tuning) - self.random.choice(shape)
        strings = OPEN_STRINGS + self.capo
        return strings + ((root + shape[:, None] - strings) % 12).min(0)

    def _stroke(self, seconds: float, chord: Array, size: float, spread: float, up: bool) -> None:
        strings = range(int(self.random.integers(0, 3)), 6)
        for order, string in enumerate(reversed(strings) if up else strings):
            self.plucks.append((seconds + order * spread, string, chord[string], size))

    def _strum(self, start: float, end: float, chord: Array) -> None:
        for seconds in np.arange(start, end, self.random.uniform(.18, 1)):
            size, spread = self.random.uniform(.3, .8), self.random.uniform(.002, .025)
            self._stroke(seconds, chord, size, spread, self.random.random() < .3)

    def _rasgueado(self, start: float, end: float, chord: Array) -> None:
        for i, seconds in enumerate(np.arange(start, min(end, start + .7), self.random.uniform(.045, .11))):
            self._stroke(seconds, chord, self.random.uniform(.3, .7), .003, i % 3 == 2)

    def _arpeggio(self, start: float, end: float, chord: Array) -> None:
        for seconds in np.arange(start, end, self.random.uniform(.09, .4)):
            string = int(self.random.integers(6))
            self.plucks.append((seconds, string, chord[string], 1))

    def _line(self, times: Array, chord: Array, steps: list[int]) -> None:
        degree, string = int(self.random.integers(3, 21)), int(self.random.integers(6))
        for seconds in times:
            degree = int(np.clip(degree + self.random.choice(steps), 0, 22))
            self.plucks.append((seconds, string, chord[0] + 12 * (degree // 7) + _PHRYGIAN[degree % 7], 1.4))

    def _picado(self, start: float, end: float, chord: Array) -> None:
        times = np.arange(start, end, self.random.uniform(.07, .2))
        self._line(times, chord, [-1, -1, 1, int(self.random.choice([-1, 1]))])

    def _tremolo(self, start: float, end: float, chord: Array) -> None:
        top = chord[5] + self.random.choice([0, 3, 5, 7])
        for i, seconds in enumerate(np.arange(start, end, self.random.uniform(.06, .1))):
            self.plucks.append((seconds, 5, top, .9) if i % 5 else (seconds, i % 3, chord[i % 3], 1))

    def _tune(self, start: float, end: float, chord: Array) -> None:
        doubled = self.sung[(self.sung[:, 0] >= start * FPS) & (self.sung[:, 0] < end * FPS)]
        if len(doubled) and self.random.random() < .4:
            lag = self.random.uniform(-.15, .25)
            self.plucks += [(onset / FPS + lag, 5, round(pitch - self.tuning), 1.2) for onset, _, pitch in doubled]
        else:
            self._line(np.arange(start, end, self.random.uniform(.2, .9)), chord, [-2, -1, -1, 0, 1, 1, 3])

    def _render(self, length: int) -> Array:
        out = np.zeros(length, np.float32)
        keys = np.array(list(self.bank))
        ring_seconds = self.random.choice([.25, 1, 3, 3, 3])
        vibrato_share = self.random.choice([0, 0, .3])
        slur_share = self.random.choice([0, .1, .35])
        next_pluck = np.full(6, np.inf)
        for seconds, string, key, size in sorted(self.plucks, reverse=True):
            seconds += self.random.normal(0, .004)
            nearest = keys[np.argmin(np.abs(keys - key + self.random.uniform(-1.4, 1.4)))]
            speed = 2 ** ((key - nearest + self.tuning + self.random.normal(0, .03)) / 12)
            rings = min(ring_seconds, next_pluck[string] - seconds + .01)
            depth = self.random.uniform(.003, .01) if size > 1 and self.random.random() < vibrato_share else 0.0
            slur = self.random.choice([-2, -1, 1, 2]) if size >= 1 and self.random.random() < slur_share else 0
            slur_at, slur_samples = self.random.uniform(.07, .3) * RATE, self.random.choice([60., 60., 1200.])
            _pluck(out, self.bank[nearest], int(seconds * RATE), int(rings * RATE), size * self.random.uniform(.6, 1.2),
                   speed, depth, 2 ** (slur / 12) - 1, slur_at, slur_samples)
            next_pluck[string] = seconds
        return out


@numba.njit(fastmath=True, cache=True)
def _pluck(out: Array, note: Array, start: int, rings: int, size: float, speed: float, vibrato_depth: float,
           slur: float, slur_at: float, slur_samples: float) -> None:
    """A slur changes the speed by a share, with no new attack: a hammer-on, a pull-off or a slide."""
    damping = 300
    radians = 2 * np.pi * 5.5 / RATE
    for i in range(max(0, -start), min(len(out) - start, rings + damping, int(len(note) / speed))):
        position = i + (vibrato_depth / radians * np.sin(radians * i) if vibrato_depth else 0)
        slurred = min(max(i - slur_at, 0), slur_samples)
        position += slur * (slurred * slurred / (2 * slur_samples) + max(i - slur_at - slur_samples, 0))
        out[start + i] += size * min(1, (rings + damping - i) / damping) * sample_at(note, position * speed)
