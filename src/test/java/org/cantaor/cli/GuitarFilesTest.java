package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Wavs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuitarFilesTest {
  private static final int RATE_HZ = 44_100;
  private static final float[] DUET =
      Signals.mix(
          new Guitar(3)
              .strum(0.5, 45, 52, 57, 60, 64)
              .strum(1.5, 40, 47, 52, 56, 59)
              .render(RATE_HZ),
          new Singer().rest(1).note(64, 1.5).render(RATE_HZ));

  @TempDir Path folder;

  @Test
  void bothTablesAreWrittenAndTheSungNotesStayAsTheyAre() throws IOException {
    transcribe("plain", DUET, "--format=live,notes");
    transcribe("duet", DUET, "--format=live,notes,chords,guitar");
    assertThat(lines("duet.chords.csv"))
        .map(row -> row.replaceAll("[0-9.]+,", ""))
        .containsExactly("start,end,chord", "N", "A:min", "E:maj");
    assertThat(lines("duet.guitar.csv"))
        .map(row -> row.replaceAll("\\d\\.\\d+", "#"))
        .containsSubsequence("sent,stroke,chord", "#,#,", "#,,A:min", "#,#,", "#,,E:maj", "#,,N");
    assertThat(lines("duet.live.csv")).isEqualTo(lines("plain.live.csv"));
    assertThat(lines("duet.notes.csv")).isEqualTo(lines("plain.notes.csv"));
  }

  @Test
  void cuttingTheInputAfterAnEventLeavesItUnchanged() throws IOException {
    transcribe("whole", DUET, "--format=guitar");
    List<String> whole = lines("whole.guitar.csv");
    for (int row = 1; row < whole.size() - 1; row++) {
      double sent = Double.parseDouble(whole.get(row).split(",", -1)[0]);
      transcribe("cut", Arrays.copyOf(DUET, (int) Math.ceil(sent * RATE_HZ)), "--format=guitar");
      assertThat(lines("cut.guitar.csv")).containsSequence(whole.subList(0, row + 1));
    }
    assertThat(whole).hasSizeGreaterThan(5);
  }

  @Test
  void soloHearsNoGuitar() throws IOException {
    transcribe("duet", DUET, "--format=chords,guitar", "--solo");
    assertThat(lines("duet.chords.csv")).hasSize(1);
    assertThat(lines("duet.guitar.csv")).hasSize(1);
  }

  private void transcribe(String name, float[] sound, String... flags) throws IOException {
    Path wav = Wavs.write(folder.resolve(name + ".wav"), RATE_HZ, sound);
    Object[] words = {"transcribe", wav, "--out-dir", folder};
    Object[] all = Arrays.copyOf(words, words.length + flags.length);
    System.arraycopy(flags, 0, all, words.length, flags.length);
    assertThat(Cantaor.run(all).status()).isZero();
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }
}
