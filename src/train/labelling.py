"""Gives every voice of the corpus a curve and notes. Each step is kept in the work folder, for a run that resumes."""
import pickle
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

import corpus
import opinions
import repitch
import self_labels
import teacher
from corpus import Corpus
from network import Network
from recording import Recording

_MODEL_LABELLED = ('cante', 'horn', 'makam', 'song')
_TEACHERS_SHARES = {'cante': .27, 'horn': .08, 'makam': .15, 'song': .1, 'solfege': .12, 'lyrics': .06}
_COMPOSED_SHARE, _COMPOSED_LESSONS, _TEACHER_STEPS = .22, 600, 1000
_Kept = TypeVar('_Kept')


def labelled(network: Network, train: Path, heard: Path, work: Path) -> Corpus:
    """`heard` holds the other transcribers' opinions."""
    def with_curves() -> Corpus:
        sounds = corpus.read(train)
        for kind in list(sounds.unlabelled):
            self_labels.label(network, sounds, kind)
        return sounds

    sounds = _kept(work / 'curves.pickle', with_curves)
    model = _kept(work / 'teacher.pickle', lambda: _teacher(sounds, heard))
    _kept(work / 'notes.pickle', lambda: [model.notes(voice.audio, voice.pitch, opinions.read(heard, voice.name))
                                          for voice in _model_labelled(sounds)])
    return _with_notes(sounds, work)


def from_work(work: Path) -> Corpus:
    """The corpus as a run has labelled it."""
    if not (work / 'notes.pickle').exists():
        raise SystemExit(f'{work} holds no labels: run train.py first')
    return _with_notes(_read(work / 'curves.pickle'), work)


def _with_notes(sounds: Corpus, work: Path) -> Corpus:
    for voice, notes in zip(_model_labelled(sounds), _read(work / 'notes.pickle')):
        voice.notes = notes
    return sounds


def _model_labelled(sounds: Corpus) -> list[Recording]:
    return [voice for kind in _MODEL_LABELLED for voice in sounds.voices[kind]]


def _read(path: Path) -> Any:
    with path.open('rb') as file:
        return pickle.load(file)


def _kept(path: Path, make: Callable[[], _Kept]) -> _Kept:
    if path.exists():
        kept: _Kept = _read(path)
        return kept
    made = make()
    path.with_suffix('.partial').write_bytes(pickle.dumps(made))
    path.with_suffix('.partial').replace(path)
    return made


def _teacher(sounds: Corpus, heard: Path) -> teacher.Teacher:
    def lesson(voice: Recording) -> teacher.Lesson:
        if voice.notes is None:
            return teacher.from_opinions(voice.audio, voice.pitch, opinions.read(heard, voice.name))
        return teacher.from_notes(voice.audio, voice.pitch, voice.notes)

    learnt, held_out = sounds.part(held_out=False).voices, sounds.part(held_out=True).voices
    lessons = [(share, list(map(lesson, learnt[kind]))) for kind, share in _TEACHERS_SHARES.items()]
    lessons.append((_COMPOSED_SHARE, _composed(learnt['solfege'] + learnt['song'])))
    return teacher.train(lessons, list(map(lesson, held_out['cante'] + held_out['makam'])), _TEACHER_STEPS)


def _composed(voices: list[Recording]) -> list[teacher.Lesson]:
    random = np.random.default_rng(0)
    sung = [repitch.with_melismas(random, voices[i], 640) for i in random.integers(len(voices), size=_COMPOSED_LESSONS)]
    return [teacher.from_notes(one.audio, one.pitch, np.maximum(0, one.notes))
            for one in sung if one.notes is not None and one.pitch.any()]
