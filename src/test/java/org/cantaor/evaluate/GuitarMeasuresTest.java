package org.cantaor.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuitarMeasuresTest {
  private static final String CHORDS = "start,end,chord\n";
  private static final String NOTES = "onset,offset,midi\n1,2,60\n";
  private static final String SENT =
      "sent,stroke,chord\n1.02,0.5,\n1.5,,Bb:maj\n2.04,1.00,\n2.05,1.00,\n3.1,0.20,\n4,,D:min\n";

  @TempDir Path folder;

  @Test
  void chordsAreJudgedByRootAndThirdAndStrokesOneToOne() throws IOException {
    write("a.ref-chords.csv", CHORDS + "1,3,A#:maj7\n3,5,D:min7/b3\n");
    write("a.ref-strokes.csv", "time\n1\n2\n3\n");
    write("a.chords.csv", CHORDS + "0,1,N\n1,3,Bb:7\n3,4,D:maj\n4,5,D:min\n");
    write("a.guitar.csv", SENT);
    Map<String, Double> figures = Figures.evaluate(folder, folder).mean();
    assertThat(figures)
        .containsEntry("guitar.chords", 0.75)
        .containsEntry("guitar.changes", 1.5)
        .containsEntry("guitar.live_chords", 0.625);
    assertThat(figures.get("guitar.strokes")).isCloseTo(4 / 7.0, within(1e-9));
    assertThat(figures.get("guitar.stroke_delay_ms")).isCloseTo(30, within(1e-9));
  }

  @Test
  void againstNotesAloneAllIsFalse() throws IOException {
    write("a.ref-notes.csv", NOTES);
    write("a.chords.csv", CHORDS + "0,1,N\n1,3.5,Bb:7\n");
    write("a.guitar.csv", SENT);
    assertThat(Figures.evaluate(folder, folder).mean())
        .isEqualTo(Map.of("guitar.false_chord_s", 2.5, "guitar.false_strokes", 4.0));
  }

  @Test
  void notesMayHaveTheGuitarInTheirName() throws IOException {
    assertThat(Figures.evaluate(write("a.csv", NOTES), write("a.guitar.csv", NOTES)).mean())
        .containsEntry("COnP.f", 1.0);
  }

  @Test
  void aWrongChordIsNamedWithItsLine() throws IOException {
    Path wrong = write("a.chords.csv", CHORDS + "0,1,A:maj\n1,2,H:maj\n");
    assertThatIOException()
        .isThrownBy(() -> Figures.evaluate(wrong, wrong))
        .withMessageContainingAll("line 3", "H:maj");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
