"""Writes whole performances with their notes, for scripts/learn-decisions to play to cantaor.

The network is too small to do better on singers that it has heard, so all sing here. Only held-out people talk.
"""
import argparse
from pathlib import Path

import numpy as np
import soundfile

import labelling
import mixer
import singing
from corpus import Corpus
from recording import Recording
from signals import FPS, HOP, RATE, Random, per_sample, read_at, wander
from singing import Singing

# Each kind of voice: its minutes, and the share of them that is accompanied.
_KINDS = {'solfege': (92, .55), 'solfege twice': (16, .4), 'lyrics': (16, .2), 'song': (8, .4), 'cante': (18, 0),
          'makam': (11, 0), 'cante resung': (3, .4), 'solfege in another key': (14, .25), 'solfege melisma': (8, .2),
          'song staccato': (2, .1), 'solfege staccato': (4, .1), 'solfege slides': (7, .1), 'synthetic': (18, .12),
          'whistle': (2, 0), 'test tone': (4, 0), 'speech': (6, .15), 'none': (9, .8)}
_OUT_OF_TUNE_SHARE, _VERSE_SEMITONES = .3, .22
_SONG_FRAMES, _PHRASE_FRAMES, _INTRODUCTION_FRAMES = 45 * FPS, 10 * FPS, 5 * FPS


def _song(random: Random, voice: Recording, verses: int, lead_in: int) -> Singing:
    """Most are moved by whole semitones, so that they are as near to concert pitch as they were sung."""
    semitones = random.integers(-2, 3) + random.uniform(-.5, .5) * (random.random() < _OUT_OF_TUNE_SHARE)
    length = min(_SONG_FRAMES // verses, len(voice.pitch))
    first, frames = random.uniform(0, len(voice.pitch) - length), int(length / 2 ** (semitones / 12))
    song = singing.silence(lead_in)
    for verse in range(verses):
        # No singer repeats a verse exactly.
        shift = semitones + _VERSE_SEMITONES * (verse > 0) * wander(random, frames, 40)
        positions = first * HOP + np.cumsum(per_sample(2 ** (shift / 12)))
        sung = singing.follow(voice, positions[::HOP] / HOP, shift, read_at(voice.audio, positions))
        assert sung.notes is not None and song.notes is not None
        notes = np.clip(sung.notes, 0, [frames, frames, 127]) + [len(song.pitch), len(song.pitch), 0]
        song = Singing(np.r_[song.audio, sung.audio], np.r_[song.pitch, sung.pitch], np.r_[song.notes, notes])
    return song


def _performance(random: Random, sounds: Corpus, kind: str, number: int, accompanied: bool) -> Singing:
    voices = sounds.voices.get(kind.removesuffix(' twice'))
    if voices and kind != 'speech':
        verses = 2 if kind.endswith('twice') else 1
        voice = _song(random, voices[number % len(voices)], verses, _INTRODUCTION_FRAMES * accompanied)
    else:
        voice = mixer.alone(random, sounds, kind, _PHRASE_FRAMES * (2 if kind.endswith(('resung', 'key')) else 1))
    return mixer.in_a_scene(random, sounds, voice, kind, accompanied, recorded_share=1 if kind == 'none' else .25)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('work', type=Path, help="train.py's work folder")
    parser.add_argument('out', type=Path)
    arguments = parser.parse_args()
    sounds, random = labelling.from_work(arguments.work), np.random.default_rng(0)
    sounds.voices['speech'] = sounds.part(held_out=True).voices['speech']
    for voices in sounds.voices.values():
        voices.sort(key=lambda _: random.random())
    for kind, (minutes, share) in _KINDS.items():
        number = frames = 0
        while frames < minutes * 60 * FPS:
            accompanied = random.random() < share
            mix = _performance(random, sounds, kind, number, accompanied)
            folder = arguments.out / (kind.replace(' ', '-') + '-accompanied' * accompanied)
            folder.mkdir(parents=True, exist_ok=True)
            number, frames = number + 1, frames + len(mix.pitch)
            notes = np.zeros((0, 3)) if mix.notes is None else np.clip(mix.notes, 0, [len(mix.pitch)] * 2 + [127])
            soundfile.write(folder / f'{number:03}.wav', mix.audio / np.abs(mix.audio).max(initial=1e-9) / 2, RATE)
            np.savetxt(folder / f'{number:03}.ref-notes.csv', notes[notes[:, 1] > notes[:, 0] + 2] / [FPS, FPS, 1],
                       '%.3f', ',', header='onset,offset,pitch', comments='')


if __name__ == '__main__':
    main()
