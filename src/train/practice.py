"""Writes whole performances with their notes, by singers that the network has not learnt from.

scripts/learn-decisions plays them to cantaor, to set the constants of its final notes.
"""
import argparse
from pathlib import Path

import numpy as np
import soundfile

import labelling
import mixer
import singing
from corpus import Corpus
from signals import FPS, HOP, RATE, Random, read_at
from singing import Singing

# Each kind of voice: its minutes, and the share of them that is accompanied.
_KINDS = {'solfege': (56, .5), 'lyrics': (12, .25), 'song': (14, .5), 'cante': (14, 0), 'cante resung': (8, .4),
          'makam': (4, 0), 'makam resung': (4, .3), 'solfege in another key': (8, .3), 'solfege melisma': (12, .25),
          'song staccato': (2, .2), 'solfege staccato': (3, .2),
          'solfege slides': (6, .1), 'synthetic': (14, .15), 'whistle': (2, 0),
          'test tone': (4, 0), 'speech': (3, .2),
          'speech resung': (2, .2), 'none': (9, .8)}
_SONG_FRAMES, _PHRASE_FRAMES, _INTRODUCTION_FRAMES = 45 * FPS, 10 * FPS, 5 * FPS


def _song(random: Random, sounds: Corpus, kind: str, lead_in: int) -> Singing:
    """Moved by nearly whole semitones, so that it is about as near to concert pitch as it was sung."""
    voice = sounds.voices[kind][random.integers(len(sounds.voices[kind]))]
    semitones = random.integers(-2, 3) + random.normal(0, .1)
    speed = 2 ** (semitones / 12)
    first = random.uniform(0, max(0, len(voice.pitch) - _SONG_FRAMES))
    frames = int(min(_SONG_FRAMES, len(voice.pitch) - first) / speed)
    audio = read_at(voice.audio, first * HOP + speed * np.arange(frames * HOP))
    sung = singing.follow(voice, first + speed * np.arange(frames), np.full(frames, semitones), audio)
    assert sung.notes is not None
    return Singing(np.pad(audio, (lead_in * HOP, 0)), np.pad(sung.pitch, (lead_in, 0)),
                   np.maximum(0, sung.notes) + [lead_in, lead_in, 0])


def _performance(random: Random, sounds: Corpus, kind: str, accompanied: bool) -> Singing:
    if kind in sounds.voices and kind != 'speech':
        voice = _song(random, sounds, kind, _INTRODUCTION_FRAMES * accompanied)
    else:
        voice = mixer.alone(random, sounds, kind, _PHRASE_FRAMES * (2 if kind.endswith('resung') else 1))
    return mixer.in_a_scene(random, sounds, voice, kind, accompanied, recorded_share=1 if kind == 'none' else .25)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('work', type=Path, help="train.py's work folder")
    parser.add_argument('out', type=Path)
    arguments = parser.parse_args()
    sounds, random = labelling.from_work(arguments.work).part(held_out=True), np.random.default_rng(0)
    for kind, (minutes, share) in _KINDS.items():
        number = frames = 0
        while frames < minutes * 60 * FPS:
            accompanied = random.random() < share
            mix = _performance(random, sounds, kind, accompanied)
            folder = arguments.out / (kind.replace(' ', '-') + '-accompanied' * accompanied)
            folder.mkdir(parents=True, exist_ok=True)
            number, frames = number + 1, frames + len(mix.pitch)
            notes = np.zeros((0, 3)) if mix.notes is None else np.clip(mix.notes, 0, [len(mix.pitch)] * 2 + [127])
            soundfile.write(folder / f'{number:03}.wav', mix.audio / np.abs(mix.audio).max(initial=1e-9) / 2, RATE)
            np.savetxt(folder / f'{number:03}.ref-notes.csv', notes[notes[:, 1] > notes[:, 0] + 2] / [FPS, FPS, 1],
                       '%.3f', ',', header='onset,offset,pitch', comments='')


if __name__ == '__main__':
    main()
