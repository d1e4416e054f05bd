"""Mixes every example afresh: a voice, an accompaniment, noises, a room and a level."""
import numpy as np

import acoustics
import bleed
import noises
import repitch
import resing
import singing
import synthetic_voice
from corpus import Corpus
from guitarist import Guitarist
from signals import HOP, Array, Random, excerpt, gain, per_sample, rms, wander
from singing import Singing

# Each way to make a voice, and its share of the examples.
_VOICES = {'solfege': .225, 'solfege in another key': .085, 'solfege melisma': .04, 'solfege staccato': .022,
           'solfege slides': .01, 'song': .05, 'song in another key': .015, 'song melisma': .02, 'song staccato': .01,
           'lyrics': .07, 'lyrics in another key': .02, 'lyrics staccato': .005,
           'cante': .055, 'cante resung': .035, 'horn resung': .012,
           'makam': .04, 'makam resung': .03, 'speech': .065, 'speech resung': .02, 'speech melisma': .006,
           'synthetic': .085, 'whistle': .01, 'test tone': .012, 'none': .058}
_ACCOMPANIED = {'solfege': .75, 'none': .6, 'synthetic': .5, 'whistle': .3, 'test tone': .05, 'cante': .2, 'speech': .3,
                'lyrics': .45, 'makam': .4, 'cante resung': .55, 'horn resung': .55, 'makam resung': .55,
                'speech resung': .2}
_OWN_SYNTH_SHARE = .04
_MADE_UP = ('synthetic', 'test tone', 'whistle')


def example(random: Random, corpus: Corpus, frames: int, kind: str | None = None) -> Singing:
    """A mix, with the labels of the voice in it."""
    kind = kind or str(random.choice(list(_VOICES), p=list(_VOICES.values())))
    sung = alone(random, corpus, kind, frames)
    sung.spoken = kind.startswith('speech') and not kind.endswith('melisma')
    return in_a_scene(random, corpus, sung, kind, accompanied=random.random() < _ACCOMPANIED.get(kind, .66))


def in_a_scene(random: Random, corpus: Corpus, voice: Singing, kind: str, accompanied: bool,
               recorded_share: float = 1, guitar: Array | None = None) -> Singing:
    """The voice as a microphone hears it. `recorded_share` thins out recorded backings, which are not in its tuning."""
    length = len(voice.audio)
    room = acoustics.room(random, corpus.rooms)
    wet_db = random.uniform(-22, 2) if random.random() < (.8 if accompanied else .3) else -60
    mix = np.zeros(length, np.float32)
    if kind != 'none':
        mix = _heard_voice(random, voice, kind, room, wet_db)
    if voice.notes is not None and corpus.synths and kind not in _MADE_UP and random.random() < _OWN_SYNTH_SHARE:
        synth = acoustics.colour(random, bleed.of(random, corpus.synths, voice.notes, length), room, wet_db, 80)
        mix += synth * (gain(random.uniform(-26, -5)) / rms(synth))
    if accompanied:
        if guitar is not None:
            backing = guitar
        elif random.random() < recorded_share:
            backing = _accompaniment(random, corpus, voice, length, .5 if kind.startswith('song') else .1)
        else:
            backing = _played(random, corpus, voice, length)
        if random.random() < (.3 if kind == 'none' else .1):
            backing = acoustics.flutter(random, backing)
        backing = acoustics.colour(random, backing, room, wet_db + random.uniform(-4, 4), random.uniform(30, 130))
        level_db = random.uniform(-8, 3) if random.random() < .75 and kind != 'cante' else random.uniform(-22, -6)
        mix += backing * (gain(level_db) / rms(backing))
    if accompanied and kind != 'cante' and random.random() < .12:
        mix = acoustics.horn(random, mix)
        surface = noises.crackle(random, length)
        mix = mix / rms(mix) + surface * (gain(random.uniform(-35, -10)) / rms(surface))
    mix += _noises(random, corpus, length, busy=not accompanied and kind == 'none')
    if random.random() < .05:
        limit = np.abs(mix).max() * random.uniform(.2, .7)
        mix = np.clip(mix, -limit, limit)
    voice.audio = (mix * gain(random.uniform(-62, -14))).astype(np.float32)
    if random.random() < .15:
        voice.earlier = np.zeros(0)
    return voice


def _heard_voice(random: Random, voice: Singing, kind: str, room: Array, wet_db: float) -> Array:
    """At unit level while it sings."""
    sound, sung = voice.audio, voice.pitch > 0
    clean = kind not in ('cante', 'whistle', 'test tone')
    if clean and random.random() < .08:
        sound = acoustics.roughen(random, sound, voice.pitch)
    if kind != 'cante' and random.random() < .12:
        sound = acoustics.echo(random, sound)
    # Flamenco voices carry little of their fundamental.
    low_cut_hz = random.uniform(200, 700) if clean and random.random() < .17 else random.uniform(25, 110)
    sound = acoustics.colour(random, sound, room, wet_db, low_cut_hz)
    if sung.sum() > 10:
        return sound / rms(sound[sung.repeat(HOP)])
    return sound / (rms(sound) if kind == 'cante' else 30 * rms(sound))


def alone(random: Random, corpus: Corpus, kind: str, frames: int) -> Singing:
    if kind == 'none':
        quiet = singing.silence(frames)
        quiet.earlier = random.integers(55, 67, 12) + random.random()
        return quiet
    if kind == 'synthetic':
        centre = 33 + 57 * random.beta(.8, 1)
        if random.random() < .65:
            return synthetic_voice.plain_voice(random, frames, centre)
        return synthetic_voice.sing(random, frames, centre)
    if kind == 'whistle':
        return synthetic_voice.whistle(random, frames)
    if kind == 'test tone':
        return synthetic_voice.test_tone(random, frames)
    recordings = corpus.voices[kind.split()[0]]
    recording = recordings[random.integers(len(recordings))]
    if kind.endswith('melisma'):
        return repitch.with_melismas(random, recording, frames)
    if kind.endswith('slides'):
        return repitch.with_slides(random, recording, frames)
    if kind.endswith('staccato'):
        return repitch.staccato(random, recording, frames)
    if kind.endswith('resung'):
        singers = corpus.voices[random.choice(['solfege', 'song', 'lyrics', 'makam'], p=[.35, .35, .1, .2])]
        return resing.along(random, recording, singers[random.integers(len(singers))], frames)
    if kind.endswith('key'):
        return repitch.in_another_key(random, recording, frames)
    return singing.at_another_speed(random, recording, frames, with_vibrato=kind not in ('cante', 'makam', 'speech'))


def _accompaniment(random: Random, corpus: Corpus, voice: Singing, length: int, band_share: float) -> Array:
    def some(sounds: list[Array]) -> Array:
        return excerpt(random, sounds[random.integers(len(sounds))], length, 2 ** (random.uniform(-4, 7) / 12))

    if random.random() < band_share:
        return some(corpus.backings)
    if corpus.flamenco_guitar and random.random() < .17:
        return some(list(corpus.flamenco_guitar.values()))
    choice = random.random()
    if choice < .28:
        return some(corpus.guitar_solos if choice < .13 else corpus.guitar_chords)
    return _played(random, corpus, voice, length)


def _played(random: Random, corpus: Corpus, voice: Singing, length: int) -> Array:
    others = corpus.other_instruments
    bank = corpus.recorded_guitar if random.random() < .47 else others[random.integers(len(others))]
    played = Guitarist(random, bank, np.zeros((0, 3)) if voice.notes is None else voice.notes).play(length)
    return played * per_sample(gain(random.uniform(0, 4) * wander(random, length // HOP, 120)))


def _noises(random: Random, corpus: Corpus, length: int, busy: bool) -> Array:
    def at(noise: Array, low_db: float, high_db: float) -> Array:
        return noise * (gain(random.uniform(low_db, high_db)) / rms(noise))

    out = np.zeros(length, np.float32)
    odds = 3.5 if busy else 1
    if random.random() < .15 * odds:
        out += at(noises.percussion(random, corpus.hits, length), -22, -2)
    if random.random() < .04 * odds:
        out += at(noises.applause(random, corpus.hits, length), -25, -6)
    if random.random() < .1 * odds + .45 * busy:
        out += at(noises.hum(random, length), -45, -12)
    if random.random() < .06 * odds:
        out += at(noises.breaths(random, length), -30, -10)
    if random.random() < .7:
        out += at(noises.hiss(random, length), -65, -18)
    return out
