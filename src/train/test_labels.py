"""A re-pitched or mixed example's labels are where its sound is, by a pitch meter that shares no code with them."""
import faulthandler
import unittest

import numpy as np

import acoustics
import instruments
import labels
import mixer
import opinions
import recording
import repitch
import resing
import singing
from corpus import Corpus, is_held_out
from signals import HOP, RATE, to_hz

FRAMES = 384
NOTES = np.array([[30 + 70 * i, 80 + 70 * i, key] for i, key in enumerate([57, 60, 64, 59, 62, 55, 57, 64])], float)


def sung_recording():
    pitch = np.zeros(600)
    for onset, offset, key in NOTES.astype(int):
        pitch[onset:offset] = key
    phase = 2 * np.pi * np.cumsum(to_hz(pitch).repeat(HOP)) / RATE
    audio = sum(np.cos(number * phase) / number for number in range(1, 20)) * (pitch > 0).repeat(HOP)
    voice = recording.with_curve((.1 * audio).astype(np.float32), pitch)
    voice.notes = voice.syllables = NOTES
    return voice


def repeats_at(audio, frame, pitch):
    """The correlation of the sound around a frame with itself one period later."""
    period = RATE / to_hz(pitch)
    index = frame * HOP - period / 2 + np.arange(-160, 160)
    one, other = (np.interp(index + lag, np.arange(len(audio)), audio) for lag in (0, period))
    return one @ other / (np.linalg.norm(one) * np.linalg.norm(other) + 1e-12)


def resung(random, voice, frames):
    return resing.along(random, voice, voice, frames)


class LabelsTest(unittest.TestCase):
    voice = sung_recording()

    def setUp(self):
        faulthandler.dump_traceback_later(120, exit=True)
        self.addCleanup(faulthandler.cancel_dump_traceback_later)

    def share_on_pitch(self, examples):
        """Of the voiced frames, those that repeat better at their label than a semitone to either side."""
        found = [np.argmax([repeats_at(example.audio, frame, example.pitch[frame] + step) for step in (-1, 0, 1)]) == 1
                 for example in examples for frame in range(5, FRAMES - 5, 7) if example.pitch[frame] > 0]
        self.assertGreater(len(found), 100)
        return np.mean(found)

    def assert_notes_lie_on_the_curve(self, examples):
        errors = [abs(np.mean(part[part > 0]) - key) for example in examples for onset, offset, key in example.notes
                  if onset > 0 and offset < FRAMES and (part := example.pitch[round(onset):round(offset)]).any()]
        self.assertGreater(len(errors), 20)
        self.assertLess(np.percentile(errors, 80), .5)  # Scoops and part cycles of vibrato move a mean.

    def examples(self, make):
        return [make(np.random.default_rng(seed), self.voice, FRAMES) for seed in range(12)]

    def test_resampled_and_repitched_voices_sound_their_labels(self):
        for make in (singing.at_another_speed, repitch.in_another_key, repitch.with_melismas, repitch.staccato,
                     repitch.with_slides, resung):
            with self.subTest(make.__name__):
                examples = self.examples(make)
                self.assertGreater(self.share_on_pitch(examples), .9)
                self.assert_notes_lie_on_the_curve(examples)

    def test_notes_start_and_end_with_their_sound(self):
        for example in self.examples(singing.at_another_speed) + self.examples(repitch.in_another_key):
            level = np.abs(example.audio).reshape(-1, HOP).max(1)
            for onset, offset, _ in example.notes.round().astype(int):
                if onset > 5 and offset < FRAMES - 5:
                    self.assertLess(max(level[onset - 4], level[offset + 3]), .1 * level[onset + 2:offset - 2].min())

    def test_a_mix_keeps_the_voice_where_it_is_labelled(self):
        random = np.random.default_rng(0)
        guitar, noise = instruments.modelled(random), [random.normal(0, .1, 10 * RATE).astype(np.float32)]
        sounds = Corpus({'solfege': [self.voice]}, {}, {}, noise, noise, noise, guitar, [guitar], [noise[0][:800]],
                        [acoustics.from_direct_sound(np.exp(-np.arange(2000) / 300) * noise[0][:2000])], [guitar])
        for kind in ('solfege', 'solfege melisma', 'test tone'):
            with self.subTest(kind):
                mixes = [mixer.example(random, sounds, FRAMES, kind) for _ in range(12)]
                self.assertGreater(self.share_on_pitch(mixes), .7)
                self.assert_notes_lie_on_the_curve(mixes)

    def test_frame_labels_mark_each_onset_and_count_the_age_from_it(self):
        wanted = labels.of(singing.Singing(self.voice.audio, self.voice.pitch, NOTES))
        np.testing.assert_array_equal(np.flatnonzero(wanted['onset'] == 1), NOTES[:, 0])
        np.testing.assert_array_equal(wanted['sounding'], self.voice.pitch > 0)
        np.testing.assert_array_equal(wanted['age'][25:32], [0, 0, 1, 2, 3, 4, 5])
        self.assertEqual(wanted['key'][98], 60)

    def test_an_onset_is_sure_once_two_transcribers_hear_it(self):
        heard = [np.array([[onset, onset + 10, 60] for onset in onsets], float)
                 for onsets in ([10, 50, 90], [12, 53], [14, 130])]
        np.testing.assert_array_equal(opinions.onsets(heard), [[12, 1], [51.5, 1], [90, .25], [130, .25]])

    def test_a_pitch_is_known_where_two_transcribers_agree_in_any_octave(self):
        heard = [np.array([[0, 4, pitch], [4, 8, other]]) for pitch, other in ((60, 57), (72.4, 59), (63, 61))]
        sounding, pitch = opinions.frames(heard, np.full(10, 60.))
        np.testing.assert_array_equal(sounding, [1] * 8 + [0] * 2)
        np.testing.assert_allclose(pitch, [60.2] * 4 + [0] * 6)

    def test_a_singer_is_held_out_whole(self):
        self.assertTrue(all(map(is_held_out, ['ariel_1.voice', 'ariel_2.voice', 'solea-juaniqui_1-joselero-1962'])))
        self.assertFalse(any(map(is_held_out, ['amy_1.voice', 'solea-onofre_1-onofre-1962'])))
