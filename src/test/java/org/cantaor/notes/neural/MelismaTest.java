package org.cantaor.notes.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;
import static org.cantaor.notes.neural.Sounds.hear;

import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quick notes are not merged, smoothed away or taken for talk. */
class MelismaTest {
  @Test
  void wholeTonesThatRideOnAVibratoAreEachANote() {
    Singer singer = Singer.legato(1 / 6.0, 62, 64, 62, 60, 62, 64, 66, 64, 62).vibrato(50, 6);

    assertThat(hear(singer.render(SAMPLE_RATE_HZ)).finalKeys()).isEqualTo(singer.keys());
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9, 12})
  void quickLeapsAreFollowed(int semitones) {
    int high = 57 + semitones;
    Singer singer = Singer.legato(0.18, high, 57, high, 57, high + 2, 59, high, 57);
    Heard heard = hear(singer.render(SAMPLE_RATE_HZ));

    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.liveKeys()).isEqualTo(singer.keys());
  }

  @Test
  void shortDetachedNotesAreNotTalk() {
    Singer singer = new Singer().rest(0.3);
    for (int key : new int[] {48, 52, 55, 52, 50, 53, 57, 53, 52, 50, 47, 48}) {
      singer.note(key, 0.12).rest(0.16);
    }

    assertThat(hear(singer.render(SAMPLE_RATE_HZ)).finalKeys()).isEqualTo(singer.keys());
  }
}
