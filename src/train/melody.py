"""Ornamented melodies: the notes, and the pitch curve that a singer would make of them."""
from dataclasses import dataclass

import numpy as np
import scipy.ndimage

from signals import Array, Random, gain, wander
from singing import vibrato

LOWEST_KEY, HIGHEST_KEY = 31, 101  # G1 and F7
MODES = ([0, 1, 3, 5, 7, 8, 10], [0, 1, 4, 5, 7, 8, 10], [0, 1, 3, 4, 5, 7, 8, 10], [0, 2, 4, 5, 7, 9, 11],
         [0, 2, 3, 5, 7, 8, 10], list(range(12)))


@dataclass
class Syllable:
    """Frames from the vowel's start."""
    pitch: Array
    loudness: Array
    notes: Array


class Melody:
    """One singer's habits, and a walk through one mode."""

    def __init__(self, random: Random, centre: float) -> None:
        self.random = random
        centre = min(max(centre, LOWEST_KEY), HIGHEST_KEY)
        mode = np.array(MODES[random.integers(len(MODES))])
        keys = centre - random.uniform(12, 24) + (mode + 12 * np.arange(4)[:, None]).ravel()
        self.keys = keys[(np.abs(keys - centre) < 6.5) & (keys > LOWEST_KEY - .3) & (keys < HIGHEST_KEY + .3)]
        self.degree = int(random.integers(len(self.keys)))
        self.note_frames = random.uniform(14, 30)
        self.glide_frames = random.uniform(4, 12)
        self.vibrato_depth = random.choice([.05, .2, .35, .5, .8, 1.15], p=[.2, .2, .22, .2, .1, .08])
        self.sliding = random.random() < .1
        self.leaping = random.random() < .13
        self.vibrato_throughout = random.random() < .35
        self.plain_share = random.choice([.6, 1.4])  # a plain voice's share of the vibrato
        self.intonation = random.uniform(.03, .2)
        self.unsteadiness = random.uniform(.02, .14)
        self.articulation_db = random.choice([0, 0, 2, 5])
        self.melisma_share = random.choice([.3, .7, .9])
        self.pulsed_share = random.choice([0, .5, .9])
        self.pulse_frames = random.uniform(12.5, 20)
        self.pulse_depth = random.uniform(.3, .85)

    def earlier(self) -> Array:
        return self.random.choice(self.keys, 30) + self.random.normal(0, self.intonation, 30)

    def syllable(self) -> Syllable:
        random = self.random
        if self.sliding or random.random() < .03:
            return self._slides()
        if self.leaping:
            return self._leaps()
        if random.random() < self.pulsed_share * self.melisma_share:
            return self._pulsed()
        count = int(random.integers(2, 11)) if random.random() < self.melisma_share else 1
        lengths = np.clip(self.note_frames * random.lognormal(0, .42, count), 8.5, 70)
        held = random.random(count) < np.r_[np.full(count - 1, .06), .25]
        lengths[held] = random.uniform(45, 190, held.sum())
        bounds = np.r_[0, np.cumsum(lengths)].round()
        pitches = np.array([self._step(first=i == 0) for i in range(count)])
        pitches += random.normal(0, self.intonation, count)
        notes = np.c_[bounds[:-1], bounds[1:], pitches]
        pitch, level_db = self._join(notes)
        wobble = self._vibrato(notes)
        pitch += wobble + self._approach_and_release(notes) + self.unsteadiness * wander(random, len(pitch), 9)
        level_db += random.uniform(-4, 4) * wobble + random.uniform(0, 3) * wander(random, len(pitch), 45)
        if held[-1] and random.random() < .4:
            level_db[int(bounds[-2]):] -= np.linspace(0, random.uniform(3, 14), int(bounds[-1] - bounds[-2]))
        return Syllable(pitch, gain(level_db), notes)

    def plain_syllable(self) -> Syllable:
        """Dead level, and at most an even vibrato: a straight tone, pitch correction, or a user's test signal."""
        random = self.random
        count = random.choice([1, 1, 1, 3, 7])
        lengths = random.integers(14, 35 if count > 3 else random.choice([70, 90, 600]), count)
        self.degree = int(np.clip(self.degree + random.integers(-3, 4), 0, len(self.keys) - 1))
        keys = self.keys[self.degree] + np.cumsum(random.choice([-2, -1, 1, 2, 3], len(lengths)))
        keys = np.clip(keys, LOWEST_KEY, HIGHEST_KEY)
        bounds = np.r_[0, np.cumsum(lengths)]
        pitch = scipy.ndimage.uniform_filter1d(keys.repeat(lengths), int(random.choice([1, 3, 5])))
        if self.vibrato_throughout or self.vibrato_depth < .3:
            wave = np.sin(2 * np.pi * (np.arange(len(pitch)) / self.pulse_frames + random.random()))
            pitch += self.vibrato_depth * self.plain_share * wave
        return Syllable(pitch, np.ones(len(pitch)), np.c_[bounds[:-1], bounds[1:], keys])

    def _leaps(self) -> Syllable:
        """A yodel: quick flips between two registers, a fifth to an octave apart."""
        random = self.random
        count, upper = int(random.integers(3, 12)), int(random.integers(2))
        lows = np.array([self._step(first=True) for _ in range(count // 2 + 1)]).repeat(2)[:count] - 4
        leaps = random.choice([5, 7, 8, 9, 12], count, p=[.05, .1, .1, .2, .55])
        keys = lows + leaps * ((np.arange(count) + upper) % 2)
        keys = np.clip(keys + random.normal(0, self.intonation, count), LOWEST_KEY, HIGHEST_KEY)
        bounds = np.r_[0, np.cumsum(np.clip(self.note_frames * random.lognormal(0, .3, count), 11, 70))].round()
        notes = np.c_[bounds[:-1], bounds[1:], keys]
        steps = scipy.ndimage.gaussian_filter1d(keys.repeat(np.diff(bounds).astype(int)), random.uniform(.4, 2))
        pitch = steps + self._vibrato(notes) / 2 + self.unsteadiness * wander(random, len(steps), 9)
        return Syllable(pitch, gain(random.uniform(-.3, .6) * (steps - steps.mean())), notes)

    def detached_syllable(self) -> Syllable:
        """One short note, cut off."""
        random = self.random
        frames = int(np.clip(self.note_frames * .6 * random.lognormal(0, .25), 8, 30))
        notes = np.array([[0, frames, self._step(first=True) + random.normal(0, self.intonation)]])
        pitch = notes[0, 2] + self._approach_and_release(notes) / 2 + self.unsteadiness * wander(random, frames, 6)
        return Syllable(pitch, np.ones(frames), notes)

    def _slides(self) -> Syllable:
        """Slow portamenti. Each joins two notes, which meet half way, and has none between."""
        random = self.random
        keys = [self._step(first=True)]
        for _ in range(random.integers(1, 5)):
            distance = np.abs(self.keys - keys[-1])
            self.degree = int(np.argmax((distance > 0) * np.minimum(distance, 3) ** .3 * random.random(len(distance))))
            keys.append(float(self.keys[self.degree]))
        widths = np.r_[0, random.uniform(14, 42) * random.uniform(.75, 1.3, len(keys) - 1), 0]
        bounds = np.r_[0, np.cumsum((widths[:-1] + widths[1:]) / 2 + random.uniform(15, 95, len(keys)))].round()
        notes = np.c_[bounds[:-1], bounds[1:], keys]
        time, pitch, eased = np.arange(bounds[-1]), np.full(int(bounds[-1]), keys[0]), random.random() < .6
        for middle, width, interval in zip(bounds[1:], widths[1:], np.diff(keys)):
            way = np.clip((time - middle) / width, -.5, .5)
            pitch += interval * (.5 + (np.sin(np.pi * way) / 2 if eased else way))
        pitch += self._vibrato(notes) * random.random() ** 2 + self.unsteadiness * wander(random, len(pitch), 9)
        return Syllable(pitch, gain(random.uniform(0, 3) * wander(random, len(pitch), 45)), notes)

    def _pulsed(self) -> Syllable:
        """A melisma that rides on an unbroken vibrato, as in flamenco (Kroher and Gómez 2016, figure 4).

        The voice steps up on a rising flank and down on a falling one, so each note is whole beats of the vibrato.
        """
        random = self.random
        pitches = [self._step(first=True)]
        for _ in range(random.integers(2, 10)):
            pitch = self._step(first=False)
            pitches += [pitch] if pitch != pitches[-1] else []
        rising = np.r_[True, np.diff(pitches) > 0, random.random() < .5]
        turning = rising[:-1] != rising[1:]
        beats = random.choice([1, 2, 3, 5, 8], len(pitches), p=[.5, .27, .1, .08, .05]) + .5 * turning
        # Half a beat makes a note only as a leap above its neighbours.
        leaps = turning & rising[:-1] & (random.random(len(pitches)) < .3)
        leaps[[0, -1]] = False
        beats[leaps] = .5
        lengths = self.pulse_frames * beats * random.lognormal(0, .07, len(beats)) + 2.5 * leaps
        bounds = np.r_[0, np.cumsum(lengths)].round()
        keys = pitches + leaps * random.choice([0, 1, 2], len(leaps)) + random.normal(0, self.intonation, len(leaps))
        time = np.arange(bounds[-1])
        wave = np.sin(2 * np.pi * np.interp(time, bounds, np.r_[0, np.cumsum(beats)]))
        # Troughs vary more than crests, and now and then one falls far without being a note.
        trough = np.exp(.35 * wander(random, len(time), 14)) + 1.6 * np.clip(wander(random, len(time), 12) - 1, 0, 1)
        depth = self.pulse_depth * np.clip(1 + .3 * wander(random, len(time), 45), .15, 1.4)
        wobble = depth * np.where(wave > 0, .85 * wave, trough * wave)
        notes = np.c_[bounds[:-1], bounds[1:], keys]
        steps = scipy.ndimage.gaussian_filter1d(keys.repeat(np.diff(bounds).astype(int)), random.uniform(1.3, 2.4))
        curve = steps + wobble + self._approach_and_release(notes) + self.unsteadiness * wander(random, len(time), 9)
        level_db = random.uniform(-2, 4) * wobble + random.uniform(0, 3) * wander(random, len(time), 45)
        return Syllable(curve, gain(level_db), notes)

    def _step(self, first: bool) -> float:
        size = self.random.choice([0, 1, 2, 3, 5], p=[.3, .42, .14, .09, .05] if first else [.04, .86, .07, .02, .01])
        degree = self.degree + size * self.random.choice([-1, 1])
        if not 0 <= degree < len(self.keys):
            degree = 2 * self.degree - degree
        self.degree = int(np.clip(degree, 0, len(self.keys) - 1))
        return float(self.keys[self.degree])

    def _join(self, notes: Array) -> tuple[Array, Array]:
        """Glides from note to note. A repeated note is marked by a dip in level and pitch."""
        random = self.random
        time = np.arange(notes[-1, 1])
        pitch, level_db = np.full(len(time), notes[0, 2]), np.zeros(len(time))
        for before, note in zip(notes, notes[1:]):
            interval, since = note[2] - before[2], time - note[0]
            room = min(before[1] - before[0], note[1] - note[0])
            slide = abs(interval) > 2.5 and random.random() < .4
            width = min(room, random.uniform(15, 35) if slide else self.glide_frames * random.uniform(.7, 1.4))
            pitch += interval * (1 + np.sin(np.pi * np.clip(since / width, -.5, .5))) / 2
            overshoot = np.clip(interval, -2, 2) * random.uniform(-.08, .25)
            pitch += overshoot * np.exp(-((since - .7 * width) / 3) ** 2)
            dip = np.exp(-((since + 2) / random.uniform(1.8, 3.2)) ** 2)
            if abs(interval) < .55:
                level_db -= random.uniform(8, 18) * dip
                pitch -= random.uniform(0, 2) * dip
            else:
                level_db -= self.articulation_db * random.uniform(0, 2) * dip
                if room > 16 and random.random() < .15:
                    pitch -= random.uniform(.5, 2) * np.exp(-((since - (-4 if interval > 0 else 3)) / 2.6) ** 2)
        return pitch, level_db

    def _vibrato(self, notes: Array) -> Array:
        depth = np.zeros(int(notes[-1, 1]))
        for onset, offset, _ in notes.astype(int):
            size = self.vibrato_depth * self.random.uniform(.6, 1.3)
            if offset - onset > 35:
                delay = 0 if self.vibrato_throughout else self.random.uniform(0, .5) * (offset - onset)
                depth[onset:offset] = size * np.clip((np.arange(offset - onset) - delay) / 12, .15, 1)
            else:
                depth[onset:offset] = min(size, .4) * (.7 if self.vibrato_throughout else .15)
        return scipy.ndimage.uniform_filter1d(depth, 7) * vibrato(self.random, len(depth))

    def _approach_and_release(self, notes: Array) -> Array:
        """Scoops, falls and flicks of the voice, none of which is a note."""
        random = self.random
        time = np.arange(notes[-1, 1])
        bend = np.zeros(len(time))
        first, last = notes[0, 1], notes[-1, 1] - notes[-1, 0]
        if random.random() < .55:
            length = min(.45 * first, random.uniform(3, 18))
            bend += random.choice([-6, -3, -2, -1, -1, -.5, .7]) * np.clip(1 - time / length, 0, 1) ** 2
        if random.random() < .35:
            length = min(.35 * last, random.uniform(3, 22))
            bend += random.choice([-6, -3, -1.5, -1, 1]) * np.clip(1 - time[::-1] / length, 0, 1) ** 2
        for onset, offset, _ in notes:
            if offset - onset > 25 and random.random() < .12:
                moment = offset - 3 if random.random() < .5 else random.uniform(onset + 8, offset)
                bend += random.uniform(.5, 1.6) * np.exp(-((time - moment) / random.uniform(1.5, 2.6)) ** 2)
        return bend
