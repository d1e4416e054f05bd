package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.notation.Engraved;
import org.cantaor.notation.Melody;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreFlagsTest {
  private static final int RATE_HZ = 16_000;

  @TempDir Path folder;

  @Test
  void aSungTuneBecomesAScoreOfTheSameNotes() throws Exception {
    JsonObject info = transcribe(birthday());
    assertThat(info.get("version").getAsInt()).isEqualTo(1);
    assertThat(info.get("a4_hz").getAsDouble()).isCloseTo(440, within(2.0));
    assertThat(info.get("tempo_bpm").getAsDouble()).isCloseTo(110, within(2.0));
    assertThat(describe(info)).isEqualTo("\"F\" \"major\" \"3/4\"");
    Engraved page = Engraved.read(Files.readAllBytes(folder.resolve("R&B.musicxml")));
    assertThat(page.keys()).isEqualTo(Csv.keys(folder.resolve("R&B.notes.csv")));
    assertThat(page.texts("work-title")).containsExactly("R&B");
    assertThat(folder.resolve("R&B.audacity.txt")).content().contains("Bb4").doesNotContain("A#");
  }

  @Test
  void theFlagsAreObeyed() throws Exception {
    JsonObject info =
        transcribe(birthday(), "--scale", "Re menor", "--meter", "12/8", "--tempo", "165");
    assertThat(describe(info)).isEqualTo("\"D\" \"minor\" \"12/8\"");
    assertThat(info.get("tempo_bpm").getAsDouble()).isEqualTo(165);
  }

  @Test
  void silenceGivesValidFilesThatSayNothing() throws Exception {
    JsonObject info = transcribe(new float[RATE_HZ], "--tempo", "auto", "--quantize", "auto");
    assertThat(describe(info) + " " + info.get("tempo_bpm")).isEqualTo("null null null null");
    assertThat(Engraved.read(Files.readAllBytes(folder.resolve("R&B.musicxml"))).keys()).isEmpty();
  }

  @Test
  void aWrongValueIsNamed() {
    assertThat(refusal("--tempo", "fast")).contains("auto, free", "\"fast\"");
    assertThat(refusal("--metre", "4/5")).contains("\"4/5\" is not a metre");
    assertThat(refusal("--quantize", "1/7")).contains("\"1/7\" is not a grid");
    assertThat(refusal("--tempo", "free", "--metre", "3/4")).contains("cannot go with --metre");
  }

  private String refusal(String... flags) {
    Cantaor.Result result = run(flags);
    assertThat(result.status()).isEqualTo(2);
    return result.err();
  }

  private JsonObject transcribe(float[] samples, String... flags) throws Exception {
    Wavs.write(folder.resolve("R&B.wav"), RATE_HZ, samples);
    assertThat(run(flags).status()).isZero();
    return JsonParser.parseString(Files.readString(folder.resolve("R&B.info.json")))
        .getAsJsonObject();
  }

  private Cantaor.Result run(String... flags) {
    List<Object> arguments =
        new ArrayList<>(List.of("transcribe", folder.resolve("R&B.wav"), "--out-dir", folder));
    arguments.addAll(List.of("--format", "mid,notes,audacity,musicxml,info"));
    arguments.addAll(List.of(flags));
    return Cantaor.run(arguments.toArray());
  }

  private static String describe(JsonObject info) {
    return info.get("tonic") + " " + info.get("mode") + " " + info.get("metre");
  }

  private static float[] birthday() {
    Singer singer = new Singer();
    for (Note note : Melody.of(Melody.BIRTHDAY, 110).notes()) {
      singer.rest(note.onset() - singer.seconds()).note(note.key(), note.duration() - 0.02);
    }
    return singer.rest(0.5).render(RATE_HZ);
  }
}
