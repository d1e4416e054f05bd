package org.cantaor.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyMeasuresTest {
  private static final String SUNG = "onset,offset,pitch\n";
  private static final String LIVE = "sent,released,midi\n";

  @TempDir Path folder;

  @Test
  void aMendedKeyCountsFromWhenItSoundsAndCostsANoteOn() throws IOException {
    Map<String, Double> figures =
        Figures.ofText(
            folder, SUNG + "1,2.1,60\n3,4.1,62\n", LIVE + "1.08,2.1,60\n3,3.6,61\n3.6,4.2,62\n");

    assertThat(figures.get("keys.live_on_key")).isCloseTo(0.75, within(1e-9));
    assertThat(figures)
        .containsEntry("keys.live_key50", 0.0)
        .containsEntry("keys.live_per_note", 1.5);
    assertThat(figures.get("keys.live_key100")).isCloseTo(0.4, within(1e-9));
  }

  @Test
  void nearAQuarterToneEitherGridWillDoButNotBoth() throws IOException {
    String sung = SUNG + "1,2,60.45\n2,3,62.45\n";

    assertThat(Figures.ofText(folder, sung, LIVE + "1,2,60\n2,3,62\n"))
        .containsEntry("keys.live_on_key", 1.0);
    assertThat(Figures.ofText(folder, sung, LIVE + "1,2,61\n2,3,63\n"))
        .containsEntry("keys.live_on_key", 1.0);
    assertThat(Figures.ofText(folder, sung, LIVE + "1,2,60\n2,3,63\n").get("keys.live_on_key"))
        .isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aFixedDelayIsTakenOffTheLiveNotes() throws IOException {
    Side sung = Figures.side(Files.writeString(folder.resolve("a.csv"), SUNG + "1,2,60\n"));
    Side live = Figures.side(Files.writeString(folder.resolve("b.csv"), LIVE + "1.5,2.5,60\n"));

    assertThat(
            Evaluator.evaluate(sung, live.withLiveDelaySeconds(0.5), Tolerances.MIREX, line -> {})
                .mean())
        .containsEntry("keys.live_key50", 1.0)
        .containsEntry("keys.live_on_key", 1.0);
  }

  @Test
  void resultsAloneAreHeldAgainstThemselves() throws IOException {
    Files.writeString(folder.resolve("a.notes.csv"), "onset,offset,midi\n0,1.1,60\n1.1,4,62\n");
    Files.writeString(folder.resolve("a.live.csv"), LIVE + "0,1.2,60\n1.2,3.1,61\n3.1,4,62\n");
    Files.writeString(folder.resolve("a.f0.csv"), "time,hz\n0,220\n0.01,440\n0.02,0\n0.03,110\n");
    Map<String, Double> figures = Evaluator.againstItself(Figures.side(folder), line -> {}).mean();

    assertThat(figures.get("agreement.live_agrees")).isCloseTo(0.5, within(1e-9));
    assertThat(figures)
        .containsEntry("agreement.long_wrong", 0.5)
        .containsEntry("agreement.jumps_per_min", 15.0)
        .containsEntry("agreement.sung_s", 4.0)
        .containsEntry("agreement.notes_per_s", 0.5);
  }

  @Test
  void aMergedNoteIsNotFoundAndASpareOneCostsNothing() throws IOException {
    Files.writeString(folder.resolve("a.ref-sure.csv"), SUNG + "1,1.2,60\n1.2,1.4,62\n1.4,2,60\n");
    Files.writeString(folder.resolve("b.ref-sure.csv"), SUNG + "1,2,64\n");
    Files.writeString(folder.resolve("a.notes.csv"), SUNG + "1.07,2,60.4\n3,4,67\n");
    Files.writeString(folder.resolve("b.notes.csv"), SUNG + "1,2,64\n");
    Files.writeString(folder.resolve("a.live.csv"), LIVE + "1,1.34,60\n1.34,1.6,62\n1.6,2,60\n");
    Files.writeString(folder.resolve("b.live.csv"), LIVE + "1,2,64\n");

    assertThat(Figures.evaluate(folder, folder).mean())
        .containsEntry("sure.found", 0.5)
        .containsEntry("sure.live_found", 0.75)
        .containsKey("agreement.live_agrees")
        .doesNotContainKey("COnP.f");
  }

  @Test
  void aNoteThatHangsIsCountedFromAThirdOfASecondIntoTheRest() throws IOException {
    // The rests are from 0 to 0.95, 2.3 to 3.95 and 5.3 to 6.
    String sung = SUNG + "1,2,60\n4,5,62\n";

    assertThat(Figures.ofText(folder, sung, LIVE + "1,2.3,60\n4,5,62\n"))
        .containsEntry("wire.live_in_rests", 0.0);
    assertThat(Figures.ofText(folder, sung, LIVE + "1,5,60\n"))
        .containsEntry("wire.live_in_rests", 0.5);
  }

  @Test
  void resultsWithoutLiveNotesAreRefused() throws IOException {
    Files.writeString(folder.resolve("a.notes.csv"), "onset,offset,midi\n0,1,60\n");

    assertThatThrownBy(() -> Evaluator.againstItself(Figures.side(folder), line -> {}))
        .hasMessageContaining("--format notes,live,f0");
  }
}
