package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Cantaor.Result;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranscribeCommandTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheResultFolder() {
    out = folder.resolve("out");
  }

  @Test
  void writesTheFormatsAskedForWhateverTheName() throws IOException {
    Result result = transcribe("--format", "mid,notes,live,f0", sing("-Soleá 1.WAV", 57, 60));
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("2 notes", "A4 = ");
    assertThat(results())
        .containsExactly(
            "-Soleá 1.f0.csv", "-Soleá 1.live.csv", "-Soleá 1.mid", "-Soleá 1.notes.csv");
    assertThat(Csv.keys(out.resolve("-Soleá 1.notes.csv"))).containsExactly(57, 60);
  }

  @Test
  void wordsAndBeatsFromFilesReachTheScoreAndTheMidiFile() throws Exception {
    Path song = sing("a.wav", 57, 60, 62);
    Path words =
        Files.write(folder.resolve("a.txt"), "Soleá\r\n".getBytes(StandardCharsets.ISO_8859_1));
    Path beats =
        Files.writeString(
            folder.resolve("b.txt"), "0.2,1\n0.6,2\n1.0,3\n1.4,1\n1.8,2\n2.2,3\n2.6,1");
    assertThat(
            transcribe(song, "--lyrics", words, "--beats", beats, "--format", "mid,musicxml")
                .status())
        .isZero();
    assertThat(out.resolve("a.musicxml"))
        .content(StandardCharsets.UTF_8)
        .contains("<text>á</text>", "<beats>3</beats>", ">150</per-minute>");
    assertThat(Tools.run("midicsv", out.resolve("a.mid").toString()))
        .containsPattern("(?s)Lyric_t, \"So\"\n[^\n]*Note_on_c, 0, 57.*Lyric_t, \"le\"")
        .contains("Time_signature, 3, 2");
    Result wrong = transcribe(song, "--beats", words);
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.err()).hasLineCount(1).contains("a.txt: line 1 does not begin with a time");
  }

  @Test
  void inputsOfOneNameKeepTheirOwnResults() throws IOException {
    transcribe(
        "--format",
        "notes",
        sing("a/take.wav", 57),
        sing("b/Take.wav", 60),
        sing("b/take-2.wav", 64));
    assertThat(Csv.keys(out.resolve("take.notes.csv"))).containsExactly(57);
    assertThat(Csv.keys(out.resolve("Take-2.notes.csv"))).containsExactly(60);
    assertThat(Csv.keys(out.resolve("take-2-2.notes.csv"))).containsExactly(64);
  }

  @Test
  void noResultReplacesAnInputEvenThroughALink() throws IOException {
    Path misnamed = sing("out/song.mid", 57);
    byte[] sound = Files.readAllBytes(misnamed);
    transcribe("--format", "mid", Files.createSymbolicLink(folder.resolve("song.wav"), misnamed));
    assertThat(misnamed).hasBinaryContent(sound);
    assertThat(results()).containsExactly("song-2.mid", "song.mid");
  }

  @Test
  void aFolderIsMirroredAndWhatIsDoneCanBeSkipped() throws IOException {
    sing("in/one.wav", 57);
    Path two = sing("in/friday/two.wav", 60);
    Files.writeString(folder.resolve("in/lyrics.txt"), "ay");
    Files.writeString(folder.resolve("in/._one.wav"), "a Mac's shadow file");
    Result first = transcribe("--format", "mid", folder.resolve("in"));
    assertThat(first.status()).isZero();
    assertThat(first.err()).contains("[2/2]");
    assertThat(results()).containsExactly("friday/two.mid", "one.mid");
    Files.setLastModifiedTime(two, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    Result second = transcribe("--format", "mid", "--skip-done", folder.resolve("in"));
    assertThat(second.out()).contains("one.wav: done already", "two.wav: 1 note");
  }

  @Test
  void aBadFileGetsOneLineAndTheBatchGoesOn() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty.wav"));
    Path foreign = Files.writeString(folder.resolve("line\nbreak.wav"), "lyrics");
    Result result = transcribe(folder.resolve("missing.wav"), empty, foreign, sing("good.wav", 57));
    assertThat(result.status()).isEqualTo(1);
    for (String name : List.of("missing.wav", "empty.wav", "line?break.wav")) {
      assertThat(result.err().lines().filter(line -> line.contains(name))).hasSize(1);
    }
    assertThat(results()).containsExactly("good.mid", "good.notes.csv");
  }

  @Test
  void aFileCutShortGivesItsNotesAndAWarning() throws IOException {
    Path song = sing("cut.wav", 57, 60, 64);
    Files.write(song, Arrays.copyOf(Files.readAllBytes(song), 2 * 16_000 * 135 / 100));
    Result result = transcribe(song);
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("warning", "cut.wav is cut short");
    assertThat(Csv.keys(out.resolve("cut.notes.csv"))).containsExactly(57, 60);
  }

  @Test
  void refusesHeadersPastTheLimitsInLittleMemory() throws Exception {
    for (int field : new int[] {16, 22, 24}) { // The size of a chunk, the channels, the rate.
      Path song = sing("in/" + field + ".wav", 57);
      Files.write(
          song, ByteBuffer.wrap(Files.readAllBytes(song)).putInt(field, 0xFFFF_FF7F).array());
    }
    ProcessBuilder command =
        new ProcessBuilder(Cantaor.command("transcribe", "--out-dir", out, folder.resolve("in")));
    command.environment().put("_JAVA_OPTIONS", "-Xms16m -Xmx16m");
    Process process = command.start();
    assertThat(process.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("16.wav ends before", "22.wav has 65535 channels", "24.wav has a rate of");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void listensToTheChannelsNamed() throws IOException {
    float[] low = Singer.detached(57).render(16_000);
    Path duet =
        Wavs.write(
            folder.resolve("duet.wav"), 16_000, low, low, Singer.detached(64).render(16_000));
    transcribe("--channels", "3", duet);
    assertThat(Csv.keys(out.resolve("duet.notes.csv"))).containsExactly(64);
    assertThat(transcribe("--channels", "3,4", duet).err())
        .contains("has 3 channels, so --channels 3,4 does not exist");
  }

  @ParameterizedTest
  @CsvSource({
    "--lookahead, 19, from 20 to 2000",
    "--sensitivity, NaN, from 0 to 1",
    "--channels, 0, from 1 to 64",
    "--range, E5-A2, lower pitch",
    "--range, 1-9000, between G1 and F7",
    "--range, C4-C8, between G1 and F7",
    "--range, 30-45, between G1 and F7",
    "--fixed-delay, 99, from 100 to 2000",
    "--fixed-delay, 0, from 100 to 2000",
    "--tuning, 44, from 380 to 500",
    "--tracker, crepe, Choose from",
    "--format, pdf, pdf",
    "--lookahed, 50, did you mean --lookahead"
  })
  void aWrongFlagIsOneLineAndStatusTwo(String flag, String value, String reason) {
    Result result = transcribe(flag, value, "song.wav");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).startsWith("cantaor: ").contains(reason);
  }

  @Test
  void helpAndCompletionKnowTheCommandsAndFlags() {
    assertThat(Cantaor.run("--help").out()).contains("live", "transcribe", "Examples:");
    assertThat(Cantaor.run("live", "--help").out())
        .contains("--input", "cantaor live --input jack");
    assertThat(Cantaor.run("--version").out()).startsWith("cantaor ");
    assertThat(Cantaor.run("completion").out()).contains("--lookahead", "melodia");
  }

  private Result transcribe(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of("transcribe", "--out-dir", out));
    all.addAll(List.of(arguments));
    return Cantaor.run(all.toArray());
  }

  private Path sing(String name, double... pitches) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Wavs.write(folder.resolve(name), 16_000, Singer.detached(pitches).render(16_000));
  }

  /** Hidden files too, so that a draft left behind shows. */
  private List<String> results() throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files
          .filter(
              file -> Files.isRegularFile(file) || file.getFileName().toString().startsWith("."))
          .map(file -> out.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
