package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioSystem;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Cantaor.Result;
import org.cantaor.fixtures.OscDump;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.take.Take;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TakesAreNeverLostTest {
  private static final int RATE_HZ = 16_000;

  private final Singer singer = Singer.detached(57, 59, 60, 62, 64).rest(3);
  @TempDir Path folder;
  private Path song;
  private Path takes;

  @BeforeEach
  void sing() throws IOException {
    song = Wavs.write(folder.resolve("song.wav"), RATE_HZ, singer.render(RATE_HZ));
    takes = Files.createDirectory(folder.resolve("takes"));
  }

  @Test
  void afterKillNineRecoverRestoresEveryNoteAndTheAudio() throws Exception {
    long frames = Math.round((singer.seconds() - 0.1) * RATE_HZ);
    try (LiveRun live =
        new LiveRun(
            folder, new ProcessBuilder(LiveRun.command(takes, "--input", "-", "--midi", "none")))) {
      byte[] endless = Files.readAllBytes(song);
      ByteBuffer.wrap(endless).putInt(4, -1).putInt(40, -1);
      OutputStream pipe = live.process.getOutputStream();
      pipe.write(endless);
      pipe.flush();
      live.awaitSaying("listening");
      Path take = LiveRun.onlyTake(takes);
      Tools.await("a playable file", () -> audioFrames(take) >= frames);
      Tools.await(
          "the journal",
          () -> Files.size(take.resolve("take.journal")) > 41 * 100 * (singer.seconds() - 1));

      assertThat(Cantaor.run("recover", takes).err()).contains("still being recorded");
      assertThat(take.resolve("take.mid")).doesNotExist();
      live.process.destroyForcibly().waitFor();
    }
    Path take = LiveRun.onlyTake(takes);
    Path moment = Wavs.write(folder.resolve("moment.wav"), RATE_HZ, new float[160]);
    Result next =
        Cantaor.run(
            "live", "--input", moment, "--midi", "none", "--takes", takes, "--tracker", "yin");
    assertThat(next.err()).contains("1 unfinished take", "cantaor recover");

    assertThat(Cantaor.run("recover", takes).out()).contains("5 notes").hasLineCount(1);
    assertThat(keys(take)).isEqualTo(singer.keys());
    assertThat(audioFrames(take)).isGreaterThanOrEqualTo(frames);
    assertThat(Tools.run("midicsv", take.resolve("take.mid").toString()).lines())
        .filteredOn(row -> row.contains("Note_off_c"))
        .hasSize(5);
  }

  @Test
  void whenTheAudioCannotBeWrittenTheNotesGoOnAndAreSaved() throws Exception {
    try (OscDump dump = new OscDump(folder)) {
      dump.start();
      try (LiveRun live = withRoomFor(100_000, "--osc", dump.address())) {
        assertThat(live.exitStatus()).as(live.said()).isZero();
        assertThat(live.said()).containsOnlyOnce("cannot record the take's audio");
      }
      Tools.await("the last note", () -> dump.messages().contains("/cantaor/note/off i 64"));
      assertThat(dump.messages())
          .filteredOn(line -> line.startsWith("/cantaor/note/on"))
          .hasSize(5);
    }
    Path take = LiveRun.onlyTake(takes);
    assertThat(keys(take)).isEqualTo(singer.keys());
    assertThat(audioFrames(take)).isBetween(30_000L, 33_334L);
  }

  @Test
  void whenEvenTheNotesCannotBeWrittenItSaysHowToGetThem() throws Exception {
    try (LiveRun live = withRoomFor(12_000, "--no-audio")) {
      assertThat(live.exitStatus()).isEqualTo(1);
      assertThat(live.said())
          .contains("cannot write the final notes", "cantaor recover")
          .doesNotContain("Exception");
    }
    assertThat(Cantaor.run("recover", takes).status()).isZero();
    assertThat(keys(LiveRun.onlyTake(takes))).startsWith(57, 59, 60);
  }

  @Test
  void aTakesFolderThatIsAFileIsRefusedBeforeAnyoneSings() {
    Result result =
        Cantaor.run(
            "live",
            "--input",
            song,
            "--midi",
            "none",
            "--takes",
            song.resolve("x"),
            "--tracker",
            "yin");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("cannot keep takes in").hasLineCount(1);
  }

  /** No file of the process can grow past the limit, as if the disk were full. It needs no root. */
  private LiveRun withRoomFor(int bytes, Object... flags) throws IOException {
    Tools.require("prlimit");
    Object[] all =
        Stream.concat(Stream.of("--input", "-", "--midi", "none"), Stream.of(flags)).toArray();
    List<String> command =
        Stream.concat(
                Stream.of("prlimit", "--fsize=" + bytes), Stream.of(LiveRun.command(takes, all)))
            .toList();
    return new LiveRun(folder, new ProcessBuilder(command).redirectInput(song.toFile()));
  }

  private static List<Integer> keys(Path take) throws IOException {
    return Take.read(take).notes().stream().map(Note::key).toList();
  }

  private static long audioFrames(Path take) throws Exception {
    return AudioSystem.getAudioFileFormat(take.resolve("take.wav").toFile()).getFrameLength();
  }
}
