package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.GuitarPart.Held;
import org.cantaor.music.GuitarPart.Stroke;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.VoiceFrame;
import org.junit.jupiter.api.Test;

class ChordSymbolsTest {
  private static final String EVEN = "C4 D4 E4 F4 G4 F4 E4 D4 C4 E4 G4 E4 ".repeat(3).strip();

  @Test
  void theGuitarsChangesPutTheBarLinesUnderAnEvenTuneAndEachIsWrittenOnce() throws Exception {
    for (int inBar : new int[] {3, 4}) {
      String chords = "C:maj G:7 A:min ".repeat(12 / inBar);
      GuitarPart guitar = strummed(1, 0.5 * inBar, chords);
      Engraved page = page(Melody.of(EVEN, 120), guitar, ScoreSettings.DEFAULT.withCapo("0"));
      assertThat(page.number("beats")).isEqualTo(inBar);
      assertThat(page.all("measure").stream().map(bar -> String.join(" ", symbols(bar))))
          .hasSize(36 / inBar)
          .startsWith("C major", "G dominant", "A minor", "C major");
    }
  }

  @Test
  void aFalsetaInFreeTimeHasItsChordsAndLengthAsShapesOverTheCapo() throws Exception {
    Melody cante = new Melody().silence(15).joined(61, 0.7).joined(63, 1.3).joined(60, 1.9);
    GuitarPart guitar = strummed(1, 3, "F:min Eb:maj C#:maj C:maj C:maj C:maj C:maj");
    ScoreSettings free = ScoreSettings.DEFAULT.withTempo("free");
    Engraved page = page(cante, guitar, free);
    assertThat(page.texts("words")).contains("Capo 3, por medio, guitar, 15 s");
    assertThat(symbols(page)).startsWith("D minor", "C major", "B-1 major", "A major");
    assertThat(page.keys()).containsExactly(61, 63, 60);
    assertThat(symbols(page(cante, guitar, free.withCapo("0"))))
        .startsWith("F minor", "E-1 major", "D-1 major", "C major");
  }

  /** Strokes half a second apart, the hardest at each change. */
  private static GuitarPart strummed(double from, double secondsEach, String names) {
    List<Held> chords = new ArrayList<>();
    for (String name : names.strip().split(" ", -1)) {
      double start = from + secondsEach * chords.size();
      chords.add(new Held(start, start + secondsEach, name));
    }
    double end = from + secondsEach * chords.size();
    List<Double> beats =
        DoubleStream.iterate(from, at -> at < end, at -> at + 0.5).boxed().toList();
    List<Stroke> strokes =
        beats.stream().map(at -> new Stroke(at, (at - from) % secondsEach == 0 ? 1 : 0.6)).toList();
    return new GuitarPart(0, chords, strokes, beats);
  }

  private static Engraved page(Melody melody, GuitarPart guitar, ScoreSettings settings)
      throws Exception {
    List<VoiceFrame> quiet = List.of(new VoiceFrame(30, false, 0, -60, 0));
    return Engraved.of(Score.of(melody.notes(), quiet, guitar, settings));
  }

  private static List<String> symbols(Engraved part) {
    return part.all("harmony").stream()
        .map(
            chord ->
                chord.texts("root-step").get(0)
                    + String.join("", chord.texts("root-alter"))
                    + " "
                    + chord.texts("kind").get(0))
        .toList();
  }
}
