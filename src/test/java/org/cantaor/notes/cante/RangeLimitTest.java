package org.cantaor.notes.cante;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Curves;
import org.cantaor.fixtures.Singer;
import org.cantaor.notes.NoteSettings;
import org.junit.jupiter.api.Test;

class RangeLimitTest {
  private static final Methods CANTE = Curves.segmenter("cante");

  /** The keys found for these pitches, once the singer's median is middle C. */
  private static List<Integer> keys(Methods methods, double... pitches) {
    Singer singer = new Singer().note(60, 9).rest(0.1);
    for (double pitch : pitches) {
      singer.note(pitch, 0.3).rest(0.1);
    }
    List<Integer> keys = Curves.hear(methods, NoteSettings.DEFAULT, singer).finalKeys();
    return keys.subList(1, keys.size());
  }

  @Test
  void dropsANoteFarBelowAndLowersOneFarAbove() {
    assertThat(keys(CANTE, 45, 60, 74, 60)).containsExactly(60, 62, 60);
  }

  @Test
  void canBeSwitchedOff() {
    assertThat(keys(CANTE.withoutRangeLimit(), 45, 60, 74, 60)).containsExactly(45, 60, 74, 60);
  }

  @Test
  void believesWhatIsReachedBySteps() {
    assertThat(keys(CANTE, 64, 67, 72, 76)).containsExactly(64, 67, 72, 76);
  }

  @Test
  void soonBelievesAnotherSinger() {
    assertThat(keys(CANTE, 45, 47, 45, 47, 45, 48)).containsExactly(45, 48);
  }
}
