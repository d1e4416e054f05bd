"""Guitar playing whose strokes and chords are known, mixed with a voice."""
from dataclasses import dataclass, field

import numpy as np

import mixer
from corpus import Corpus
from guitarist import OPEN_STRINGS, Guitarist
from instruments import Bank
from signals import FPS, HOP, RATE, Array, Random, add_at, gain, read_at, rms
from strums import Strum

MAJOR, MINOR, SEVENTH = range(3)
NO_CHORD, UNKNOWN = -1, -2

# A root, a quality, and the frets from the lowest string. The open strings of flamenco do not change a chord's name.
_SHAPES = [(0, MAJOR, 'x32010'), (0, MAJOR, '332010'), (2, MAJOR, 'xx0232'), (4, MAJOR, '022100'),
           (5, MAJOR, '133211'), (7, MAJOR, '320003'), (9, MAJOR, 'x02220'), (10, MAJOR, 'x13331'),
           (9, MAJOR, 'x02320'), (4, MAJOR, '023100'), (5, MAJOR, '133200'), (5, MAJOR, 'x33210'),
           (10, MAJOR, 'x13330'), (10, MAJOR, 'x10330'), (7, MAJOR, '320000'), (6, MAJOR, '244300'),
           (9, MINOR, 'x02210'), (9, MINOR, '002210'), (2, MINOR, 'xx0231'), (2, MINOR, 'x00231'), (4, MINOR, '022000'),
           (11, MINOR, 'x24432'), (7, MINOR, '355333'),
           (4, SEVENTH, '020100'), (9, SEVENTH, 'x02020'), (2, SEVENTH, 'xx0212'), (7, SEVENTH, '320001'),
           (0, SEVENTH, 'x32310'), (11, SEVENTH, 'x21202')]
_VOICES = {'solfege': .22, 'solfege in another key': .07, 'solfege melisma': .04, 'solfege staccato': .04, 'song': .1,
           'lyrics': .1, 'makam': .1, 'cante resung': .07, 'speech': .04, 'synthetic': .1, 'test tone': .01,
           'none': .11}
_WITH_GUITAR, _REAL_STRUMS = .76, .42
_HELD_SECONDS, _FORGOTTEN_SECONDS, _LINE_SECONDS = 1.1, 2.4, .45
_STRENGTH_DB = 18
_DYNAMICS_DB = (4, 14)  # from a player's hardest stroke to the softest


@dataclass
class Playing:
    audio: Array
    strokes: Array  # rows of seconds and strength
    root: Array  # for each frame, in semitones above C
    quality: Array
    sung_onsets: Array = field(default_factory=lambda: np.zeros(0))  # in seconds


class _Labels:
    def __init__(self, frames: int) -> None:
        self.strokes: list[float] = []
        self.root, self.quality = np.zeros(frames), np.full(frames, NO_CHORD)

    def chord(self, start: float, clear: float, last_stroke: float, root: float, quality: int) -> None:
        """It holds until later labels take its place, or it has died away."""
        spans = ((start, UNKNOWN), (clear, quality), (last_stroke + _HELD_SECONDS, UNKNOWN),
                 (last_stroke + _FORGOTTEN_SECONDS, NO_CHORD))
        for seconds, label in spans:
            self.quality[max(0, int(seconds * FPS)):] = label
        self.root[max(0, int(start * FPS)):] = root % 12

    def line(self, start: float) -> None:
        self.quality[max(0, int(start * FPS)):] = UNKNOWN
        self.quality[max(0, int((start + _LINE_SECONDS) * FPS)):] = NO_CHORD

    def of(self, audio: Array) -> Playing:
        times = np.array([seconds for seconds in self.strokes if 0 <= seconds < len(audio) / RATE - .01])
        db = np.array([20 * np.log10(rms(audio[int(seconds * RATE):][:RATE // 16])) for seconds in times])
        strength = np.clip(1 + (db - db.max(initial=-200)) / _STRENGTH_DB, 0, 1)
        return Playing(audio, np.c_[times, strength], self.root, self.quality)


class _Labelled(Guitarist):
    def __init__(self, random: Random, bank: Bank, sung: Array, frames: int) -> None:
        super().__init__(random, bank, sung)
        self.labels, self.dynamics_db = _Labels(frames), random.uniform(*_DYNAMICS_DB)

    def labelled(self, length: int) -> Playing:
        figures = [self._strum, self._rasgueado, self._arpeggio, self._picado, self._tune]
        habits, now = self.random.dirichlet([1.4, .8, .6, .35, .35]), _start(self.random)
        while now < length / RATE:
            span, figure = self.random.uniform(.5, 2), self.random.choice(len(figures), p=habits)
            root, quality, strings = self._shape(now + span / 2)
            first = len(self.plucks)
            figures[figure](now, now + span, strings)
            times = sorted(pluck[0] for pluck in self.plucks[first:])
            if figure > 2:
                self.labels.line(times[0])
            else:
                clear = times[min(len(times) - 1, 3)] if figure == 2 else now
                heard = {int(pluck[2]) % 12 for pluck in self.plucks[first:]}
                self.labels.chord(now, clear, times[-1], root + self.tuning, quality if len(heard) > 2 else UNKNOWN)
            self.labels.strokes += times * (figure >= 2)
            self.plucks += [(times[0] - .02, string, 60, 0) for string in range(6) if self.random.random() < .85]
            now += span + _pause(self.random)
        return self.labels.of(self._render(length))

    def _shape(self, seconds: float) -> tuple[int, int, Array]:
        for _ in range(3):
            root, quality, frets = _SHAPES[self.random.integers(len(_SHAPES))]
            if _holds(root + self.capo + self.tuning, quality, _sung_at(self.sung, seconds)):
                break
        strings = [open_key + int(fret) for open_key, fret in zip(OPEN_STRINGS, frets) if fret != 'x']
        return root + self.capo, quality, self.capo + np.array(strings[:1] * (6 - len(strings)) + strings)

    def _stroke(self, seconds: float, chord: Array, size: float, spread: float, up: bool) -> None:
        self.labels.strokes.append(seconds)
        super()._stroke(seconds, chord, gain(self.random.uniform(-self.dynamics_db, 0) - 2), spread, up)


def example(random: Random, corpus: Corpus, strums: list[Strum], frames: int) -> Playing:
    kind = str(random.choice(list(_VOICES), p=list(_VOICES.values())))
    voice, length = mixer.alone(random, corpus, kind, frames), frames * HOP
    sung = np.zeros((0, 3)) if voice.notes is None else voice.notes
    plays = random.random() < _WITH_GUITAR
    if not plays:
        playing = _Labels(frames).of(np.zeros(length, np.float32))
    elif random.random() < _REAL_STRUMS:
        playing = _strummed(random, strums, sung, frames)
    else:
        others = corpus.other_instruments
        bank = corpus.recorded_guitar if random.random() < .4 else others[random.integers(len(others))]
        playing = _Labelled(random, bank, sung, frames).labelled(length)
    playing.audio = mixer.in_a_scene(random, corpus, voice, kind, plays, guitar=playing.audio).audio
    playing.sung_onsets = sung[:, 0] / FPS
    return playing


def _strummed(random: Random, strums: list[Strum], sung: Array, frames: int) -> Playing:
    labels, audio = _Labels(frames), np.zeros(frames * HOP, np.float32)
    tuning = float(np.angle(np.exp(2j * np.pi * sung[:, 2]).sum())) / (2 * np.pi) + random.normal(0, .15)
    now, beat, halves = _start(random), random.uniform(.3, .9), random.uniform(0, .6)
    dynamics_db = random.uniform(*_DYNAMICS_DB)
    while now < frames / FPS:
        for _ in range(4):
            kept, capo = strums[random.integers(len(strums))], random.integers(-2, 7) + tuning
            if _holds(round(kept.root) + capo, int(kept.minor), _sung_at(sung, now + beat)):
                break
        alike = [one for one in strums if one.minor == kept.minor and abs(one.root - kept.root) < .5]
        root, start = round(kept.root) + capo, now
        for _ in range(random.integers(1, 7)):
            strum, apart = alike[random.integers(len(alike))], beat / (1 + (random.random() < halves))
            speed, pause = 2 ** ((root - strum.root) / 12), _pause(random) * (random.random() < .4)
            sound = read_at(strum.audio, speed * np.arange(min(len(strum.audio) / speed, (apart + pause + .06) * RATE)))
            fade = np.minimum(1, np.arange(len(sound))[::-1] / random.uniform(300, 1800))
            add_at(audio, (sound * fade * gain(random.uniform(-dynamics_db, 0))).astype(np.float32), int(now * RATE))
            labels.strokes.append(now)
            labels.chord(max(start, now), now, now, root, int(strum.minor))
            now += apart + pause + random.normal(0, .01)
    return labels.of(audio)


def _start(random: Random) -> float:
    return float(random.uniform(-1, 0) if random.random() < .6 else random.uniform(0, 2.5))


def _pause(random: Random) -> float:
    return float(random.uniform(.3, 3.5) * (random.random() < .1))


def _sung_at(sung: Array, seconds: float) -> float:
    return float(sung[np.argmin(np.abs(sung[:, :2].mean(1) / FPS - seconds)), 2]) if len(sung) else 0


def _holds(root: float, quality: int, pitch: float) -> bool:
    return round(pitch - root) % 12 in (0, 3 if quality == MINOR else 4, 7)
