package org.cantaor.notes.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cantaor.notes.neural.SongMemory.Clue;
import org.junit.jupiter.api.Test;

class SongMemoryTest {
  private final SongMemory song = new SongMemory();

  @Test
  void expectsAPhraseToGoOnAsItDidBefore() {
    sing(60, 62, 64, 65, 67, 72, 69, 65, 66, 60, 62, 64);
    song.expectAfter(65);

    assertThat(song.expects(Clue.FOLLOWS_NOTE, 66)).isEqualTo(song.expects(Clue.FOLLOWS_NOTE, 67));
    assertThat(song.expects(Clue.FOLLOWS_PHRASE, 67))
        .isGreaterThan(10 * song.expects(Clue.FOLLOWS_PHRASE, 66));
  }

  @Test
  void expectsTheScaleInAnyOctave() {
    sing(64, 65, 67, 65, 64);

    assertThat(song.expects(Clue.SUNG_IN_ANY_OCTAVE, 77)).isGreaterThan(0.2);
    assertThat(song.expects(Clue.SUNG_IN_ANY_OCTAVE, 78)).isCloseTo(0, within(1e-9));
  }

  private void sing(double... pitches) {
    for (double pitch : pitches) {
      song.add(pitch, 0.4);
    }
  }
}
