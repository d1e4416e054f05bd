package org.cantaor.take;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultWriterTest {
  @TempDir Path folder;

  @Test
  void writesEveryTableWithADecimalPointAndTheFinalKeys() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try (ResultWriter results = new ResultWriter(folder, NoteSettings.DEFAULT)) {
      perform(results.listener());
      assertThat(results.save("a", List.of(Format.values()), MidiSettings.DEFAULT))
          .isEqualTo(new Summary(2, 2, 40));
    } finally {
      Locale.setDefault(before);
    }
    assertThat(folder.resolve("a.notes.csv"))
        .hasContent(
            "onset,offset,midi,pitch,velocity\n0.1000,0.5000,60,60.600,80\n0.5000,1.2500,69,69.000,90");
    assertThat(folder.resolve("a.live.csv"))
        .hasContent("sent,released,midi,velocity\n0.133334,0.600000,61,70");
    assertThat(folder.resolve("a.f0.csv"))
        .hasContent("time,hz\n0.0000,0\n0.0100,-220.000\n0.0200,440.000");
    assertThat(folder.resolve("a.energy.csv"))
        .hasContent("time,db\n0.0000,-120.00\n0.0100,-40.00\n0.0200,-12.50");
    assertThat(folder.resolve("a.tony.csv"))
        .hasContent("0.1000,270.852,0.4000\n0.5000,440.000,0.7500");
    assertThat(folder.resolve("a.audacity.txt"))
        .hasContent("0.1000\t0.5000\tC4\n0.5000\t1.2500\tA4");
    assertThat(folder.toFile().list()).hasSize(Format.values().length);
  }

  @Test
  void leavesNothingUnlessSaved() throws IOException {
    try (ResultWriter results = new ResultWriter(folder, NoteSettings.DEFAULT)) {
      perform(results.listener());
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailedWriteKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    WholeFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatIOException()
        .isThrownBy(() -> WholeFile.write(file, failing))
        .withMessage("cannot write " + file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  private static void perform(PerformanceListener listener) {
    listener.settledVoice(0, false, 0, -120, 0);
    listener.settledVoice(0.01, false, 57, -40, 0);
    listener.settledVoice(0.02, true, 69, -12.5, 0);
    listener.noteOn(0.4 / 3, 61, 60.6, 70);
    listener.noteOff(0.6, 61);
    listener.settledNote(0.1, 0.5, 61, 60.6, 80, 0);
    listener.settledNote(0.5, 1.25, 69, 69, 90, 20);
    listener.finished(2, 40);
  }
}
