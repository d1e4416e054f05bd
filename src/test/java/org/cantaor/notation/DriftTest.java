package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftTest {
  private static final List<Note> TUNE =
      Melody.of(Melody.FRERE_JACQUES + " " + Melody.FRERE_JACQUES, 100).notes();

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.8})
  void aSingerWhoDriftsKeepsTheTunesIntervalsAndItsKey(double semitones) {
    List<Note> sung = sung(share -> semitones * share);
    Score score = Score.of(sung, List.of(), ScoreSettings.DEFAULT);

    assertThat(keys(sung)).isNotEqualTo(keys(TUNE));
    assertThat(keys(score.notes())).isEqualTo(keys(TUNE));
    assertThat(score.main().orElseThrow().tonality()).contains(Score.PLAIN);
  }

  @Test
  void aVerseThatIsTakenUpASemitoneStaysThere() {
    List<Note> sung = sung(share -> share < 0.5 ? 0 : 1);

    assertThat(new Drift(sung).written).isEqualTo(sung);
  }

  @Test
  void aKeyThatTheUserHasChosenStands() {
    List<Note> sung = new ArrayList<>(sung(share -> -share));
    Note last = sung.remove(sung.size() - 1);
    sung.add(new Note(last.onset(), last.offset(), 62, last.pitch(), last.velocity()));

    assertThat(keys(new Drift(sung).written)).endsWith(55, 62);
  }

  /** The tune, off by so many semitones at each share of the way, with the keys that then sound. */
  private static List<Note> sung(DoubleUnaryOperator offBy) {
    Random random = new Random(1);
    return IntStream.range(0, TUNE.size())
        .mapToObj(
            i -> {
              Note note = TUNE.get(i);
              double off = offBy.applyAsDouble((double) i / TUNE.size());
              double pitch = note.key() + off + 0.1 * random.nextGaussian();
              return new Note(note.onset(), note.offset(), (int) Math.round(pitch), pitch, 84);
            })
        .toList();
  }

  private static List<Integer> keys(List<Note> notes) {
    return notes.stream().map(Note::key).toList();
  }
}
