package org.cantaor.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cantaor.engine.SungTrack;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.text.Message;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as phones and recorders leave them. Each holds a note at 0.5 s and one at 2.5 s. */
class FileTimesTest {
  private static final String PICTURE = "-f lavfi -i color=s=32x32:r=25:d=7 ";
  private static final int RATE_HZ = 48_000;

  private record Heard(double[] onsets, double seconds, String warning) {}

  @TempDir static Path folder;
  private static Path voice;

  @BeforeAll
  static void sing() throws IOException {
    Singer singer = new Singer().rest(0.5).note(60, 0.6).rest(1.4).note(64, 0.6).rest(0.9);
    voice = Wavs.write(folder.resolve("voice.wav"), RATE_HZ, singer.vibrato(30, 6).render(RATE_HZ));
  }

  @ParameterizedTest
  @CsvSource({"mkv,libopus", "mkv,flac", "mp4,aac", "ts,mp2", "flv,aac", "mpg,mp2"})
  void soundThatStartsAfterItsPictureIsAsLate(String ending, String codec) throws Exception {
    Heard heard = hear(saved(PICTURE + "-itsoffset 2 -i VOICE -c:a " + codec, "late." + ending));
    assertThat(heard.onsets()).containsExactly(new double[] {2.5, 4.5}, within(0.03));
    assertThat(heard.warning()).isEmpty();
  }

  @Test
  void soIsSoundThatIsStoredBeforeAnEarlierPicture() throws Exception {
    Path video =
        saved(PICTURE + "-itsoffset 2 -i VOICE -c:a flac -audio_preload 9000000", "ahead.mkv");
    assertThat(hear(video).onsets()).containsExactly(new double[] {2.5, 4.5}, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"mka,flac,2", "webm,libopus,0.12", "ts,mp2,2"})
  void aDropoutIsSilence(String ending, String codec, double seconds) throws Exception {
    String dropout = "-af asetpts=PTS+gte(T\\,1.5)*" + seconds + "/TB";
    Heard heard = hear(saved("-i VOICE " + dropout + " -c:a " + codec, "gap." + ending));
    assertThat(heard.onsets()).containsExactly(new double[] {0.5, 2.5 + seconds}, within(0.03));
    assertThat(heard.warning()).contains("gaps of");
  }

  @Test
  void gapsPastTheLimitAreLeftOutAndThatIsSaid() throws Exception {
    Heard heard =
        hear(saved("-i VOICE -af asetpts=PTS+gte(T\\,1.5)*4000/TB -c:a flac", "hour.mka"));
    assertThat(heard.onsets()).containsExactly(new double[] {0.5, 2.5}, within(0.03));
    assertThat(heard.warning()).contains("over an hour");
  }

  @Test
  void waveringTimestampsMakeNoGaps() {
    Timeline timeline = new Timeline(false);
    Random random = new Random(1);
    for (int frame = 0; frame < 1000; frame++) {
      double wavering = frame % 5 == 0 ? 0 : random.nextDouble(0.09);
      assertThat(timeline.gap(7 + 0.02 * frame + wavering, 0.02 * frame)).isZero();
    }
  }

  @Test
  void aPhonesSilencesTakeTheirTimeAndAreNoDamage() throws IOException {
    ByteArrayOutputStream amr = new ByteArrayOutputStream();
    amr.writeBytes("#!AMR\n".getBytes(StandardCharsets.US_ASCII));
    for (int frame = 0; frame < 100; frame++) {
      boolean speech = frame >= 10 && frame < 50;
      byte[] bytes = new byte[speech ? 32 : frame % 8 == 0 ? 6 : 1];
      bytes[0] = (byte) (speech ? 0x3C : bytes.length == 6 ? 0x44 : 0x7C);
      amr.writeBytes(bytes);
    }
    Heard heard = hear(Files.write(folder.resolve("phone.amr"), amr.toByteArray()));
    assertThat(heard.seconds()).isEqualTo(2);
    assertThat(heard.warning()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"wav,pcm_s16le,data,false", "wav,pcm_mulaw,data,false", "aiff,pcm_s16be,SSND,true"})
  void samplesPastAStaleLengthAreReadAndTagsAreNot(
      String ending, String codec, String chunk, boolean bigEndian) throws Exception {
    Path whole = saved("-i VOICE -c:a " + codec, codec + "." + ending);
    byte[] bytes = Files.readAllBytes(whole);
    int at = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(chunk) + 4;
    ByteBuffer.wrap(bytes)
        .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
        .putInt(at, 40_000);
    Heard stale = hear(Files.write(folder.resolve("stale." + ending), bytes));
    assertThat(stale.onsets()).containsExactly(new double[] {0.5, 2.5}, within(0.03));
    assertThat(stale.seconds()).isEqualTo(4);
    assertThat(stale.warning()).contains("longer than its header says");

    byte[] tag = Arrays.copyOf("JUNK".getBytes(StandardCharsets.US_ASCII), 9008);
    ByteBuffer.wrap(tag)
        .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
        .putInt(4, 9000);
    Heard tagged = hear(Files.write(whole, tag, StandardOpenOption.APPEND));
    assertThat(tagged.seconds()).isEqualTo(4);
    assertThat(tagged.warning()).isEmpty();
  }

  @Test
  void twoMp3FilesJoinedEndToEndAreWholeAndNotDamaged() throws Exception {
    String cover =
        "-f lavfi -i nullsrc=s=200x200:d=1:r=1,geq=random(1)*255 -map 0 -map 1 -c:v mjpeg";
    Path mp3 = saved("-i VOICE " + cover + " -write_id3v1 1 -metadata title=Sol", "one.mp3");
    Heard heard = hear(Files.write(mp3, Files.readAllBytes(mp3), StandardOpenOption.APPEND));
    assertThat(heard.onsets()).containsExactly(new double[] {0.5, 2.5, 4.5, 6.5}, within(0.1));
    assertThat(heard.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LIST\u0014\0\0\0INFOISFT\u0008\0\0\0An edit\0", "LYRICSBEGIN and some words"})
  void whatAnEditorLeavesAfterAnMp3IsNoDamage(String notes) throws Exception {
    Path mp3 = saved("-i VOICE", "edited.mp3");
    Heard heard = hear(Files.writeString(mp3, notes, StandardOpenOption.APPEND));
    assertThat(heard.onsets()).containsExactly(new double[] {0.5, 2.5}, within(0.03));
    assertThat(heard.warning()).isEmpty();
  }

  @Test
  void ofSeveralTracksTheSungOneIsTakenUnlessTheUserChooses() throws Exception {
    Path guitar =
        Wavs.write(folder.resolve("guitar.wav"), RATE_HZ, Guitar.accompaniment(4).render(RATE_HZ));
    Path video =
        saved(
            "-f lavfi -i anullsrc=d=4 -i " + guitar + " -i VOICE -map 0 -map 1 -map 2",
            "three.mp4");
    Heard heard = hear(video);
    assertThat(heard.onsets()).containsExactly(new double[] {0.5, 2.5}, within(0.03));
    assertThat(heard.warning()).contains("3 sound tracks", "track 3", "--audio-track");
    assertThat(hear(video, 1).onsets()).isEmpty();
    assertThat(hear(video, 1).warning()).isEmpty();
    assertThatIOException().isThrownBy(() -> hear(video, 4)).withMessageContaining("it has 3");
    assertThatIOException().isThrownBy(() -> hear(voice, 2)).withMessageContaining("it has 1");
  }

  private static Path saved(String recipe, String name) throws Exception {
    List<String> command = new ArrayList<>(List.of("ffmpeg", "-y"));
    command.addAll(List.of(recipe.replace("VOICE", voice.toString()).split(" ")));
    command.add(folder.resolve(name).toString());
    Tools.run(command.toArray(String[]::new));
    return folder.resolve(name);
  }

  private static Heard hear(Path file) throws IOException {
    return hear(file, 0);
  }

  private static Heard hear(Path file, int track) throws IOException {
    List<Double> onsets = new ArrayList<>();
    double[] lastLoud = {-1};
    try (AudioSource source = SungTrack.open(file, track)) {
      double seconds =
          FrontEnd.stream(
              source,
              (hop, time) -> {
                for (int at = 0; at < hop.length; at++) {
                  if (Math.abs(hop[at]) > 0.02) {
                    if (time - lastLoud[0] > 0.3) {
                      onsets.add(time - (hop.length - at) / 16_000.0);
                    }
                    lastLoud[0] = time;
                  }
                }
              });
      return new Heard(
          onsets.stream().mapToDouble(Double::doubleValue).toArray(),
          seconds,
          source.warning().map(Message::toString).orElse(""));
    }
  }
}
