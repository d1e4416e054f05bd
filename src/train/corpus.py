"""Everything that examples are mixed from, as read from the data folder's train/."""
import zlib
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import acoustics
import instruments
import recording
import speakers
from instruments import Bank
from recording import Recording
from signals import Array, decoded, read_channels, read_mono

SOUND_FONTS = [Path('/usr/share/sounds/sf2', name) for name in ('FluidR3_GM.sf2', 'TimGM6mb.sf2')]
_FIRST_ELECTRICAL_YEAR = '1925'  # earlier records were cut through a horn
_CONSONANT_FRAMES = 1.5

# Whole singers where they are known. The rest is one in so many of the clips.
_HELD_OUT_SINGERS = ('joselero', 'tia_anica', 'juan_mojama', 'guelcin', 'ariel', 'bobon', 'Allison', 'nl v')
_HELD_OUT_CLIPS = 7


@dataclass
class Corpus:
    voices: dict[str, list[Recording]]
    unlabelled: dict[str, dict[str, Array]]  # by kind and name; self_labels makes voices of these
    flamenco_guitar: dict[str, Array]  # and finds these, between the verses
    backings: list[Array]
    guitar_solos: list[Array]
    guitar_chords: list[Array]
    recorded_guitar: Bank
    other_instruments: list[Bank]
    hits: list[Array]
    rooms: list[Array]
    synths: list[Bank]

    def part(self, held_out: bool) -> 'Corpus':
        """The voices that the network learns from, or those that are kept for measuring it."""
        return replace(self, voices={kind: [voice for voice in voices if is_held_out(voice.name) == held_out]
                                     for kind, voices in self.voices.items()})


def is_held_out(name: str) -> bool:
    if name.removeprefix('pjs').isdigit():
        return zlib.crc32(name.encode()) % _HELD_OUT_CLIPS == 0
    return any(singer in name for singer in _HELD_OUT_SINGERS)


def _into_consonants(voice: Recording) -> Recording:
    """Phoneme labels end a note with its vowel. People who label notes by ear let it run a little longer."""
    assert voice.notes is not None
    voice.notes[:, 1] = np.minimum(voice.notes[:, 1] + _CONSONANT_FRAMES, np.r_[voice.notes[1:, 0], np.inf])
    return voice


def read(train: Path) -> Corpus:
    def files(pattern: str) -> list[Path]:
        found = sorted(train.glob(pattern))
        if not found:
            raise SystemExit(f'no {pattern} in {train}')
        return found

    def beside(path: Path, ending: str) -> Path:
        return path.with_name(path.name.split('.')[0] + ending)

    def with_notes(pattern: str) -> list[Recording]:
        return [recording.with_notes(path, beside(path, '.ref-notes.csv')) for path in files(pattern)]

    for font in SOUND_FONTS:
        if not font.exists():
            raise SystemExit(f'{font} is missing: install fluid-soundfont-gm and timgm6mb-soundfont')
    random = np.random.default_rng(0)
    records = {path.stem: decoded(path.read_bytes(), 'mp3') for path in files('cante/*.mp3')}
    by_horn = {name for name in records if name[-4:] < _FIRST_ELECTRICAL_YEAR}
    return Corpus(
        voices={'solfege': with_notes('notes/*.opus'),
                'lyrics': list(map(_into_consonants, with_notes('songs/*.ogg'))),
                'song': [recording.with_pitch(path, beside(path, '.ref-f0.csv'))
                         for path in files('pitch/*.voice.opus')]},
        unlabelled={'cante': {name: audio for name, audio in records.items() if name not in by_horn},
                    'horn': {name: audio for name, audio in records.items() if name in by_horn},
                    'makam': {path.stem: read_mono(path) for path in files('makam/*.ogg')},
                    'speech': {path.stem: read_mono(path) for path in files('speech/*.ogg')} | speakers.read()},
        flamenco_guitar={},
        backings=[read_mono(path) for path in files('pitch/*.backing.opus')],
        guitar_solos=[read_mono(path) for path in files('guitar-playing/00_*')],
        guitar_chords=[read_mono(path) for path in files('guitar-playing/chords-*')],
        recorded_guitar=instruments.recorded(train / 'guitar-notes'),
        other_instruments=[bank for font in SOUND_FONTS
                           for bank in instruments.from_sound_font(font, instruments.PLUCKED)]
        + [instruments.modelled(random) for _ in range(12)],
        hits=[read_mono(path) for path in files('percussion/*.flac')],
        rooms=[acoustics.from_direct_sound(side) for path in files('rooms/*.flac') for side in read_channels(path)],
        synths=[bank for font in SOUND_FONTS for bank in instruments.from_sound_font(font, instruments.SUSTAINED)])
