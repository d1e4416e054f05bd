package org.cantaor.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FinalKeysTest {
  private static final int[] VERSE = {60, 62, 64, 60, 64, 65, 67, 67, 69, 67, 65, 64, 60, 55, 60};
  private static final List<Integer> TUNE =
      IntStream.range(0, 4 * VERSE.length).mapToObj(i -> VERSE[i % VERSE.length]).toList();

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.8})
  void aSingerWhoDriftsKeepsTheTunesIntervals(double semitones) {
    List<SettledNote> sung = sung(0, share -> semitones * share, true);

    assertThat(settledKeys(sung)).isNotEqualTo(TUNE);
    assertThat(finalKeys(sung)).isEqualTo(TUNE);
  }

  @Test
  void aVerseThatIsTakenUpASemitoneStaysThere() {
    List<SettledNote> sung = sung(0, share -> share < 0.5 ? 0 : 1, true);

    assertThat(finalKeys(sung)).isEqualTo(settledKeys(sung)).endsWith(56, 61);
  }

  @Test
  void aSingerWhoKeepsToNoTuningDoesNotDrift() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<SettledNote> sung = sung(0, share -> 0.3 * random.nextGaussian(), true);

      assertThat(finalKeys(sung)).isEqualTo(settledKeys(sung));
    }
  }

  @Test
  void aTuningThatIsGivenStandsEvenIfItMovesAsAGuitarsDoes() {
    List<SettledNote> sung = sung(0, share -> -share, false);

    assertThat(finalKeys(sung)).isEqualTo(settledKeys(sung)).endsWith(54, 59);
  }

  @Test
  void eachSongBeginsOnTheKeysThatSound() {
    List<SettledNote> sung = new ArrayList<>(sung(0, share -> -share, true));
    sung.addAll(sung(60, share -> -1, true));

    assertThat(finalKeys(sung).subList(0, TUNE.size())).isEqualTo(TUNE);
    assertThat(finalKeys(sung).subList(TUNE.size(), sung.size()))
        .isEqualTo(TUNE.stream().map(key -> key - 1).toList());
  }

  @Test
  void noNotesGiveNone() {
    assertThat(FinalKeys.of(List.of(), 0, 10)).isEmpty();
  }

  /** The tune, off by so many semitones at each share of the way, with the keys that then sound. */
  private static List<SettledNote> sung(double start, DoubleUnaryOperator offBy, boolean guessed) {
    Random random = new Random(1);
    List<SettledNote> notes = new ArrayList<>();
    for (int i = 0; i < TUNE.size(); i++) {
      double off = offBy.applyAsDouble((double) i / TUNE.size());
      double pitch = TUNE.get(i) + off + 0.1 * random.nextGaussian();
      double onset = start + 0.5 * i;
      Note note = new Note(onset, onset + 0.4, (int) Math.round(pitch), pitch, 84);
      notes.add(new SettledNote(note, -0.01 * i, Scale.CHROMATIC, guessed));
    }
    return notes;
  }

  private static List<Integer> settledKeys(List<SettledNote> sung) {
    return sung.stream().map(note -> note.note().key()).toList();
  }

  private static List<Integer> finalKeys(List<SettledNote> sung) {
    List<Integer> keys = new ArrayList<>();
    FinalKeys.of(sung, 0, 100).forEach(note -> keys.add(note.key()));
    return keys;
  }
}
