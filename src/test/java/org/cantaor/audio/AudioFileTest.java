package org.cantaor.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.text.Message;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioFileTest {
  /** What FFmpeg's command is told, ending in the file's name. Input 1 is a picture. */
  static final List<String> SAVED_AS =
      List.of(
          "-map 0 -c:a pcm_u8 8.wav",
          "-map 0 -c:a pcm_s24le 24.wav",
          "-map 0 -c:a pcm_s32le -ar 384000 32.wav",
          "-map 0 -c:a pcm_f32le -ac 6 float.wav",
          "-map 0 -c:a pcm_f64le double.wav",
          "-map 0 -c:a pcm_mulaw mulaw.wav",
          "-map 0 -rf64 always rf64.wav",
          "-map 0 -write_bext 1 -metadata description=odd broadcast.wav",
          "-map 0 plain.aiff",
          "-map 0 -c:a pcm_f32be -f aiff float.aifc",
          "-map 0 lossless.flac",
          "-map 0 vorbis.ogg",
          "-map 0 voice.opus",
          "-map 0 -map 1 -c:v mjpeg -disposition:v attached_pic cover.mp3",
          "-map 0 -map 1 -c:v mjpeg -disposition:v attached_pic -movflags faststart cover.m4a",
          "-map 1 -map 0 -c:v mpeg4 phone.mp4",
          "-map 0 -c:a libopus browser.webm");

  private record Decoded(float[] heard, double seconds, Optional<String> warning) {}

  @TempDir static Path folder;
  private static Path original;

  @BeforeAll
  static void sing() throws IOException {
    float[] voice = Singer.legato(0.6, 57, 62, 59, 64).render(44_100);
    original = Wavs.write(folder.resolve("original.wav"), 44_100, voice, voice);
  }

  @ParameterizedTest
  @FieldSource("SAVED_AS")
  void hearsEveryFormatWithNoTimeShift(String recipe) throws Exception {
    Decoded decoded = decode(saved(recipe.substring(recipe.lastIndexOf(' ') + 1)));
    float[] expected = decode(original).heard();
    int bestLag =
        IntStream.rangeClosed(-800, 800)
            .boxed()
            .max(
                (a, b) ->
                    Double.compare(
                        likeness(expected, decoded.heard(), a),
                        likeness(expected, decoded.heard(), b)))
            .orElseThrow();
    assertThat(bestLag).isZero();
    assertThat(likeness(expected, decoded.heard(), 0)).isGreaterThan(0.98);
    assertThat(decoded.seconds()).isCloseTo(3, within(0.05));
    assertThat(decoded.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "24.wav",
        "rf64.wav",
        "plain.aiff",
        "lossless.flac",
        "vorbis.ogg",
        "voice.opus",
        "cover.mp3",
        "cover.m4a",
        "browser.webm"
      })
  void readsWhatIsLeftOfAFileCutShortAndWarns(String name) throws Exception {
    byte[] whole = Files.readAllBytes(saved(name));
    Path cut =
        Files.write(folder.resolve("cut-" + name), Arrays.copyOf(whole, whole.length * 4 / 5));
    Decoded decoded = decode(cut);
    assertThat(decoded.seconds()).isBetween(0.9, 2.9);
    assertThat(decoded.warning().orElse("")).contains(cut.toString(), "cut short");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 0x7FFF_F000, 0x7FFF_FFFF, 0x8000_0000})
  void readsToTheEndWhenTheHeaderGivesNoLength(int placeholder) throws IOException {
    Decoded decoded = decode(patched("endless.wav", 40, placeholder));
    assertThat(decoded.seconds()).isEqualTo(3);
    assertThat(decoded.warning()).isEmpty();
  }

  @Test
  void refusesWhatIsNotAudioByName() throws IOException {
    assertRefused(folder.resolve("absent.wav"), "no such file");
    assertRefused(folder, "is a folder");
    assertRefused(Files.createFile(folder.resolve("empty.wav")), "is empty");
    assertRefused(
        Files.writeString(folder.resolve("text.mp3"), "la ".repeat(9999)), "is not audio");
    assertRefused(Wavs.write(folder.resolve("header.wav"), 8000, new float[0]), "is empty");
  }

  @Test
  void refusesWhatIsPastTheLimitsBeforeReadingIt() throws IOException {
    assertRefused(patched("fast.wav", 24, 384_001), "384001 Hz");
    assertRefused(patched("still.wav", 24, 0), " 0 Hz");
    assertRefused(patched("wide.wav", 20, 1 | 65_535 << 16), "65535 channels");
    Path endless = patched("long.wav", 40, -1);
    try (RandomAccessFile sparse = new RandomAccessFile(endless.toFile(), "rw")) {
      sparse.setLength(25L * 3600 * 44_100 * 4);
    }
    assertThatIOException()
        .isThrownBy(() -> AudioFile.open(endless))
        .withMessageContaining("24 hours");
  }

  @Test
  void opensNothingThatAPlaylistNames() throws IOException {
    try (ServerSocketChannel ours = ServerSocketChannel.open()) {
      ours.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String url = "http://127.0.0.1:" + ours.socket().getLocalPort() + "/a.wav";
      String hls = "#EXTM3U\n#EXT-X-TARGETDURATION:3\n#EXTINF:3,\n%s\n#EXT-X-ENDLIST\n";
      List<String> disguises =
          List.of(
              hls.formatted(url),
              hls.formatted(original),
              "ffconcat version 1.0\nfile original.wav\n",
              url);
      for (String text : disguises) {
        assertRefused(Files.writeString(folder.resolve("list.mp3"), text), "is not audio");
        assertRefused(Files.writeString(folder.resolve("list.m3u8"), text), "is not audio");
      }
      assertRefused(Path.of(url), "no such file");
      assertThat(ours.accept()).isNull();
    }
  }

  @Test
  void takesANameThatLooksLikeAProtocolOrAPatternAsAName() throws Exception {
    Path odd = Files.copy(saved("lossless.flac"), folder.resolve("concat:Soleá %d|b.FLAC"));
    assertThat(decode(odd).seconds()).isEqualTo(3);
  }

  private static void assertRefused(Path file, String reason) {
    assertThatIOException()
        .isThrownBy(() -> decode(file))
        .withMessageContainingAll(file.toString(), reason);
  }

  private static Path patched(String name, int at, int value) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(original)).order(ByteOrder.LITTLE_ENDIAN);
    return Files.write(folder.resolve(name), bytes.putInt(at, value).array());
  }

  /** One run of FFmpeg makes them all. */
  private static Path saved(String name) throws Exception {
    if (!Files.exists(folder.resolve(name))) {
      List<String> command = new ArrayList<>(List.of("ffmpeg", "-i", original.toString()));
      command.addAll(List.of("-f", "lavfi", "-i", "color=s=32x32:r=1:d=1"));
      for (String recipe : SAVED_AS) {
        List<String> words = List.of(recipe.split(" "));
        command.addAll(words.subList(0, words.size() - 1));
        command.add(folder.resolve(words.get(words.size() - 1)).toString());
      }
      Tools.run(command.toArray(String[]::new));
    }
    return folder.resolve(name);
  }

  private static Decoded decode(Path file) throws IOException {
    FloatBuffer heard = FloatBuffer.allocate(4 * 16_000);
    try (AudioSource source = AudioFile.open(file)) {
      double seconds = FrontEnd.stream(source, (hop, time) -> heard.put(hop));
      return new Decoded(heard.array(), seconds, source.warning().map(Message::toString));
    }
  }

  /** The correlation around the first change of note. */
  private static double likeness(float[] first, float[] second, int lag) {
    double both = 0;
    double firstPower = 0;
    double secondPower = 0;
    for (int i = 13_000; i < 16_000; i++) {
      both += first[i] * second[i + lag];
      firstPower += first[i] * first[i];
      secondPower += second[i + lag] * second[i + lag];
    }
    return both / Math.sqrt(firstPower * secondPower);
  }
}
