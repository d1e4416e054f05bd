package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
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
  void aFixedDelayHoldsTheGuitarBackAsLongAsTheNotes() throws IOException {
    float[] sound = Arrays.copyOf(DUET, 4 * RATE_HZ);
    transcribe("prompt", sound, "--format=guitar,chords");
    transcribe("late", sound, "--format=guitar,chords", "--fixed-delay=300");
    for (int row = 1; row <= 4; row++) {
      String[] prompt = lines("prompt.guitar.csv").get(row).split(",", 2);
      String[] late = lines("late.guitar.csv").get(row).split(",", 2);
      assertThat(late[1]).isEqualTo(prompt[1]);
      assertThat(Double.parseDouble(late[0]) - Double.parseDouble(prompt[0]))
          .isCloseTo(0.3, within(0.05));
    }
    assertThat(lines("late.chords.csv")).isEqualTo(lines("prompt.chords.csv"));
  }

  @Test
  void theMidiFileHasTheChordsOnlyWhenAskedAndEndsThem() throws Exception {
    transcribe("plain", DUET, "--format=mid");
    transcribe("duet", DUET, "--format=mid", "--guitar-channel=3", "--transpose=2");
    assertThat(thirdChannel("plain.mid")).isEmpty();
    assertThat(String.join(" ", thirdChannel("duet.mid")))
        .isEqualTo("on59 on62 on66 off59 off62 off66 on54 on58 on61 off54 off58 off61");
  }

  @Test
  void theInfoHasTheGuitarsOwnTuningOrNull() throws IOException {
    float[] flat = Guitar.accompaniment(8).render((int) (RATE_HZ * 440.0 / 433));
    transcribe("guitar", flat, "--format=info");
    transcribe("voice", Singer.detached(57, 60, 64).render(RATE_HZ), "--format=info");
    JsonObject info = json("guitar.info.json");
    assertThat(info.get("guitar_a4_hz").getAsDouble()).isCloseTo(433, within(2.5));
    assertThat(info.getAsJsonArray("guitar_alone")).hasSize(1);
    assertThat(json("voice.info.json").get("guitar_a4_hz").isJsonNull()).isTrue();
    assertThat(json("voice.info.json").get("capo").isJsonNull()).isTrue();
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

  private JsonObject json(String name) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
  }

  private List<String> thirdChannel(String name) throws Exception {
    return Pattern.compile("Note_(on|off)_c, 2, (\\d+)")
        .matcher(Tools.run("midicsv", folder.resolve(name).toString()))
        .results()
        .map(row -> row.group(1) + row.group(2))
        .toList();
  }
}
