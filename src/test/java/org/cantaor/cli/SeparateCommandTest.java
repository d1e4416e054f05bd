package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Wavs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeparateCommandTest {
  private static final Singer SINGER =
      new Singer().rest(5).vibrato(30, 5.5).note(62, 0.6).note(65, 0.6).note(69, 0.6).rest(0.013);

  @TempDir Path folder;

  private static float[] guitar(int rateHz) {
    return Guitar.accompaniment(SINGER.seconds()).render(rateHz);
  }

  private Path song() throws IOException {
    return Wavs.write(
        folder.resolve("song.wav"), 16_000, Signals.mix(SINGER.render(16_000), guitar(16_000)));
  }

  private FloatBuffer part(String name, int rateHz) throws IOException {
    Wavs.Audio audio = Wavs.read(folder.resolve(name));
    assertThat(audio.format().rateHz()).isEqualTo(rateHz);
    return FloatBuffer.wrap(audio.samples());
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 44_100})
  void thePartsAddUpAndEachChannelKeepsItsVoice(int rateHz) throws Exception {
    float[] left = SINGER.render(rateHz);
    float[] right = Signals.scaled(left, 0.5);
    float[][] mix = {Signals.mix(left, guitar(rateHz)), Signals.mix(right, guitar(rateHz))};
    Path song = Wavs.write(folder.resolve("song.wav"), rateHz, mix);

    Cantaor.Result result = Cantaor.run("separate", song, "--out-dir", folder);

    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("40%", "100%");
    FloatBuffer voice = part("song.voice.wav", rateHz);
    FloatBuffer rest = part("song.accompaniment.wav", rateHz);
    float[] whole = Wavs.interleave(mix);
    float[] sung = Wavs.interleave(left, right);
    assertThat(voice.limit()).isEqualTo(rest.limit()).isEqualTo(whole.length);
    double worstSum = 0;
    double errorBefore = 0;
    double errorAfter = 0;
    for (int i = 0; i < whole.length; i++) {
      worstSum = Math.max(worstSum, Math.abs(voice.get(i) + rest.get(i) - whole[i]));
      if (i > 2 * 5 * rateHz) {
        errorBefore += Math.pow(whole[i] - sung[i], 2);
        errorAfter += Math.pow(voice.get(i) - sung[i], 2);
      }
    }
    assertThat(worstSum).isLessThan(1e-4);
    assertThat(10 * Math.log10(errorBefore / errorAfter)).isGreaterThan(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0\t3\tintro\n", "0\t3\t\n", "3\t9\tVoz\n", "0\t9\tguitar\n3\t9\tvoice\n"})
  void labelsMarkEitherKindOfStretch(String text) throws IOException {
    Path labels = Files.writeString(folder.resolve("labels.txt"), text);
    assertThat(Cantaor.run("separate", song(), "--labels", labels, "--out-dir", folder).out())
        .contains("3 s without voice");
  }

  @Test
  void labelsThatLeaveNothingToLearnFromAreNamed() throws IOException {
    Path labels = Files.writeString(folder.resolve("labels.txt"), "60\t90\tguitar\n");
    Cantaor.Result result =
        Cantaor.run("separate", song(), "--labels", labels, "--out-dir", folder);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("labels.txt marks less than a second");
  }

  @Test
  void unbrokenSingingIsRefusedAndLeavesNoFile() throws IOException {
    Path song =
        Wavs.write(folder.resolve("song.wav"), 16_000, Singer.legato(1, 60, 62).render(16_000));
    Cantaor.Result result = Cantaor.run("separate", song, "--out-dir", folder);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("song.wav: found no stretch free of voice", "--labels");
    assertThat(folder.toFile().list()).containsExactly("song.wav");
  }

  @Test
  void digitalSilenceIsAnAccompanimentLikeAnyOther() throws Exception {
    float[] sung = SINGER.render(16_000);
    Path song = Wavs.write(folder.resolve("song.wav"), 16_000, sung);
    assertThat(Cantaor.run("separate", song, "--out-dir", folder).status()).isZero();
    FloatBuffer voice = part("song.voice.wav", 16_000);
    for (int i = 0; i < sung.length; i += 97) {
      assertThat(voice.get(i)).isCloseTo(sung[i], within(0.05f));
    }
  }

  @Test
  void theTrackerFindsTheNotesOfTheSeparatedVoice() throws IOException {
    Cantaor.run("transcribe", song(), "--tracker", "nmf", "--out-dir", folder);
    assertThat(Csv.keys(folder.resolve("song.notes.csv"))).isEqualTo(SINGER.keys());
  }
}
