package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.junit.jupiter.api.Test;

class CompasTest {
  private static final ScoreSettings COMPAS = ScoreSettings.DEFAULT.withMetre("compas");
  private static final double COUNT_SECONDS = 0.5;

  private final List<Note> cante = new Melody().silence(2).cante(6).notes();

  @Test
  void withNoBeatItSaysThatItCannotTell() throws Exception {
    Score score = Score.of(cante, List.of(), GuitarPart.NONE, COMPAS);
    assertThat(score.missesCompas()).isTrue();
    assertThat(Engraved.of(score).has("beats")).isFalse();
    assertThat(Engraved.of(score).texts("words")).contains("ad libitum (compás not found)");
    assertThat(Score.of(cante, List.of(), GuitarPart.NONE, COMPAS.withFirstDownbeat(3)))
        .matches(told -> !told.missesCompas());
  }

  @Test
  void theGuitarsAccentsAndChordsTellTheTwelveWhereverItBegins() {
    for (int firstCount = 0; firstCount < 12; firstCount++) {
      Score score = Score.of(cante, List.of(), solea(firstCount, 1), COMPAS);
      assertThat(score.missesCompas()).isFalse();
      List<Measure> bars = score.measures(0);
      for (Measure bar : bars.subList(1, bars.size())) {
        double count = bar.seconds() / COUNT_SECONDS + firstCount;
        assertThat(Math.IEEEremainder(count - (bar.signature().compound() ? 0 : 6), 12))
            .isCloseTo(0, within(0.1));
      }
    }
  }

  @Test
  void aBeatWithNoAccentsTellsNothing() {
    assertThat(Score.of(cante, List.of(), solea(0, 0), COMPAS).missesCompas()).isTrue();
  }

  /** One beat in ten is not heard. */
  private static GuitarPart solea(int firstCount, double accent) {
    Random random = new Random(firstCount);
    List<GuitarPart.Held> chords = new ArrayList<>();
    List<GuitarPart.Stroke> strokes = new ArrayList<>();
    List<Double> beats = new ArrayList<>();
    for (int beat = 0; beat < 96; beat++) {
      int count = (firstCount + beat) % 12;
      double seconds = beat * COUNT_SECONDS;
      double stress = Set.of(0, 3, 6, 8, 10).contains(count) ? 0.2 * accent : 0;
      strokes.add(new GuitarPart.Stroke(seconds, 0.3 + stress + 0.4 * random.nextDouble()));
      if (accent > 0 && (count == 3 || count == 10)) {
        chords.add(new GuitarPart.Held(seconds, seconds + 2, count == 3 ? "F:maj" : "E:maj"));
      }
      if (beat % 10 != 7) {
        beats.add(seconds);
      }
    }
    return new GuitarPart(0, chords, strokes, beats);
  }
}
