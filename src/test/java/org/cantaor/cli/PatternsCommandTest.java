package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.patterns.Song.FALLING;
import static org.cantaor.patterns.Song.RISING;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Cantaor.Result;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Wavs;
import org.cantaor.patterns.Song;
import org.cantaor.text.Label;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsCommandTest {
  private static final int RATE_HZ = 16_000;
  private static final Song SONG =
      new Song().line(FALLING).line(1.08, 0, FALLING).rest(1.5).line(RISING);

  @TempDir static Path recordings;
  private static Path song;

  @TempDir Path out;

  @BeforeAll
  static void record() throws IOException {
    SONG.singer().vibrato(25, 5.5);
    float[] guitar =
        Signals.scaled(Guitar.accompaniment(SONG.singer().seconds()).render(RATE_HZ), 0.3);
    song =
        Wavs.write(
            recordings.resolve("copla.wav"),
            RATE_HZ,
            Signals.mix(SONG.singer().render(RATE_HZ), guitar));
  }

  @ParameterizedTest
  @CsvSource({"--method=pitch, --tracker=neural", "--method=paper, --pairs=1"})
  void findsTheLineThatComesBackOverAGuitarAndCutsItOut(String method, String flag)
      throws IOException {
    Result result =
        Cantaor.run("patterns", song, "--out-dir", out, method, flag, "--labels", "--clips");
    assertThat(result.out())
        .contains("1 pattern, 2 occurrences")
        .containsPattern("at 0:0\\d\\.\\d, 0:05");
    assertThat(out.resolve("copla.patterns.csv")).content().startsWith("pattern,start,end\n1,");
    List<Label> rows = Label.read(out.resolve("copla.patterns.csv"));
    assertThat(rows).map(row -> SONG.lineAt(row.start(), row.end())).containsExactly(0, 1);
    Label second = rows.get(1);
    assertThat(Label.read(out.resolve("copla.patterns.txt")))
        .endsWith(new Label(second.start(), second.end(), "pattern 1"));
    assertThat(Wavs.read(out.resolve("copla.pattern-1-2.wav")).samples())
        .containsExactly(
            Arrays.copyOfRange(
                Wavs.read(song).samples(),
                (int) Math.round(second.start() * RATE_HZ),
                (int) Math.round(second.end() * RATE_HZ)),
            within(1e-4f));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pitch", "paper"})
  void noVoiceOrNoRepeatGivesAnEmptyTableAndSaysSo(String method) throws IOException {
    Path silence = Wavs.write(out.resolve("silence.wav"), RATE_HZ, new float[RATE_HZ]);
    Path click = Wavs.write(out.resolve("click.wav"), RATE_HZ, new float[] {1});
    Path once =
        Wavs.write(
            out.resolve("once.wav"), RATE_HZ, new Song().line(RISING).singer().render(RATE_HZ));
    Result result =
        Cantaor.run("patterns", silence, click, once, "--out-dir", out, "--method", method);
    assertThat(result.status()).isZero();
    assertThat(result.out())
        .contains(
            "silence.wav: no sung phrase",
            "click.wav: no sung phrase",
            "once.wav: nothing is repeated");
    assertThat(out.resolve("silence.patterns.csv")).hasContent("pattern,start,end");
    assertThat(out.resolve("once.patterns.csv")).hasContent("pattern,start,end");
  }

  @Test
  void refusesARecordingOfOverTwoHoursByItsHeader() throws IOException {
    Path file = Wavs.write(out.resolve("night.wav"), 8000, new float[8]);
    int bytes = 3 * 3600 * 8000 * 2;
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.seek(40);
      sparse.writeInt(Integer.reverseBytes(bytes));
      sparse.setLength(44L + bytes);
    }
    Result result = Cantaor.run("patterns", file, "--out-dir", out);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("night.wav is longer than the 2 hours");
    assertThat(out.resolve("night.patterns.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--pairs=9,--method=pitch,--pairs is for --method paper",
    "--transposed,--method=paper,--transposed",
    "--gap-penalty=NaN,--method=paper,from 0 to 1",
    "--gap-length=30,--method=paper,seconds",
    "--pairs=0,--method=paper,from 1"
  })
  void wrongUsageNamesTheCause(String flag, String method, String cause) {
    Result result = Cantaor.run("patterns", song, "--out-dir", out, flag, method);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }

  @Test
  void liveAnOscMessageSaysWhichPhraseCameBackThoughTheInputEndsWithIt() throws Exception {
    Song twice = new Song().line(1.2, 0, FALLING).rest(0.6).line(1.3, 0, FALLING);
    twice.singer().vibrato(25, 5.5);
    Path input =
        Wavs.write(recordings.resolve("twice.wav"), RATE_HZ, twice.singer().render(RATE_HZ));
    try (DatagramSocket receiver = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      receiver.setSoTimeout(60_000);
      String address = "127.0.0.1:" + receiver.getLocalPort();
      CompletableFuture<Result> live =
          CompletableFuture.supplyAsync(
              () ->
                  Cantaor.run(
                      "live", "--input", input, "--midi", "none", "--takes", out, "--osc",
                      address));
      DatagramPacket packet = new DatagramPacket(new byte[256], 256);
      do {
        receiver.receive(packet);
      } while (!new String(packet.getData(), StandardCharsets.US_ASCII)
          .startsWith("/cantaor/pattern"));
      ByteBuffer values = ByteBuffer.wrap(packet.getData(), packet.getLength() - 20, 20);
      assertThat(List.of(values.getInt(), values.getInt())).containsExactly(1, 2);
      assertThat(twice.lineAt(values.getFloat(), values.getFloat())).isEqualTo(1);
      assertThat(values.getFloat()).isCloseTo(1, within(0.2f));
      assertThat(live.get().status()).isZero();
    }
  }
}
