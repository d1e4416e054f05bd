package org.cantaor.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cantaor.live.LiveSettings;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
  private static final Values NONE = new Values(Map.of());

  /**
   * For each setting that is a text or whose least value clashes, a value other than its usual one.
   */
  private static final Map<String, String> EXAMPLES =
      texts(
          "input=x midi=x osc=9000 channels=2 range=C3-C5 tuning=442 scale=C,D loudness-cc=11"
              + " brightness-cc=74 tempo=90 metre=3/4 quantize=auto guitar-channel=2 capo=3"
              + " colours=sea osc-in=9000 control=midi map=mute=cc:64 lamps=x clock=jack written=capo");

  @Test
  void withNothingGivenAllIsAsInTheLibrary() {
    assertThat(NONE.notes()).isEqualTo(NoteSettings.DEFAULT);
    assertThat(NONE.midi()).isEqualTo(MidiSettings.DEFAULT);
  }

  @Test
  void eachHasAnEffectAndRestartsTheAnalysisOnlyIfItSaysSo() {
    LiveSettings usual = LiveSettings.of(NONE, null);
    for (Setting<?> setting : Setting.all()) {
      Type<?> type = setting.type();
      List<String> others =
          switch (type.kind()) {
            case SWITCH -> List.of("true");
            case WHOLE, NUMBER ->
                List.of(EXAMPLES.getOrDefault(setting.key(), type.least()), type.most());
            case CHOICE -> type.choices().subList(1, 2);
            case TEXT -> List.of(EXAMPLES.get(setting.key()));
          };
      for (String other : others) {
        LiveSettings changed = LiveSettings.of(new Values(Map.of(setting.key(), other)), null);
        if (!other.equals(setting.usual())) {
          assertThat(changed).as(setting.key()).isNotEqualTo(usual);
          assertThat(changed.listensLike(usual))
              .as(setting.key())
              .isNotEqualTo(setting.is(Setting.Trait.RESTARTS));
        }
      }
    }
  }

  @Test
  void noFieldSpeaksOfFlags() {
    for (String language : List.of("en", "es")) {
      assertThat(Field.all(language)).hasSameSizeAs(Setting.all()).asString().doesNotContain("--");
    }
  }

  @Test
  void aPagesUserMayWriteADecimalComma() {
    Values values = NONE.with(texts("tuning=442,5 tempo=96,5 sensitivity=0,7 channels=1,2"));
    assertThat(values.texts())
        .isEqualTo(texts("tuning=442.5 tempo=96.5 sensitivity=0.7 channels=1,2"));
    assertThat(values.notes().tuningCents().orElseThrow()).isCloseTo(9.81, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      transpose=99                    | --transpose must be a whole number from -48 to 48, not 99 | Transportar: debe ser un número entero entre -48 y 48
      voicing=x                       | --voicing must be a number from -2 to 3, not x | Canto tenue: debe ser un número entre
      bend=wobbly                     | Choose from: off, channel, mpe | Elige entre: off, channel, mpe
      solo=perhaps                    | --solo is true or false | Voz sola: debe ser
      scale=E-frygian                 | --scale: "frygian" is not a mode | Escala: «E-frygian» no vale. Mantiene
      range=C3-F7 tracker=yin         | --range: the range must lie between 30 and 2100 Hz | Tesitura: «C3-F7» no vale
      tracker=yin segmenter=neural    | only --tracker neural hears | si «Detector de altura» también
      tracker=nmf                     | --tracker nmf needs the whole file | no funciona en directo
      bend=mpe midi-channel=3         | it must be 1 or 16, not 3 | Canal MIDI: con MPE
      guitar-channel=1                | a channel that --midi-channel leaves free | que «Canal MIDI» deje libre
      bend=mpe guitar-channel=2       | MPE leaves none | MPE no deja ninguno
      loudness-cc=1 brightness-cc=1   | --brightness-cc and --loudness-cc need | controladores distintos
      click=midi bend=mpe             | --click midi needs channel 10 | «Claqueta» en midi
      colours=red                     | or one of fire, sea | Colores: «red» no vale
      tempo=free quantize=auto        | cannot go with --quantize | no puede ir con «Cuantizar»
      """)
  void aMistakeNamesAFlagToATerminalAndAFieldToAPage(String given, String flag, String field) {
    WrongSetting wrong =
        catchThrowableOfType(
            WrongSetting.class, () -> LiveSettings.of(new Values(texts(given)), null));
    assertThat(wrong.getMessage()).contains(flag);
    assertThat(wrong.message().in("es")).contains(field).doesNotContain("--");
    assertThat(wrong.message().in("en")).doesNotContain("--");
  }

  @Test
  void oscIsTakenFromThisComputerAloneUnlessAHostIsGiven() {
    assertThat(Stream.of("9000", "0.0.0.0:9000"))
        .map(text -> new Values(Map.of("osc-in", text)).get(Setting.OSC_IN).getHostString())
        .containsExactly("127.0.0.1", "0.0.0.0");
  }

  @Test
  void aSetListOfVersionOneIsReadAndWrittenAndItsMistakesHaveALine(@TempDir Path folder)
      throws IOException {
    String stored =
        "version = 1\n\n[Soleá # [1]]\nlook = ember\nscale = F# flamenco\nsinger = \"Inés\"\n\n[]\n";
    Path file = Files.writeString(folder.resolve("studio.setlist"), stored);
    SetList list = SetList.read(file);
    list.write(file);

    assertThat(list.songs())
        .containsExactly(
            new SetList.Song("Soleá # [1]", "Inés", "F# flamenco", "ember"),
            new SetList.Song("", "", "", ""));
    assertThat(file).hasContent(stored);
    for (String wrong : List.of("\n[a]\nlook = neon", "[a]\ncapo = 2", "\nlook = ember")) {
      Files.writeString(file, wrong);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SetList.read(file))
          .withMessageContaining("line 2: ");
    }
  }

  @Test
  void theManualHasTheTable() throws IOException {
    String table =
        Setting.all().stream().map(setting -> row(setting)).collect(Collectors.joining());
    Path made = Files.writeString(Path.of("target", "settings.md"), table);
    assertThat(Files.readString(Path.of("docs", "commands.md")).contains(table))
        .as("docs/commands.md holds the rows of " + made)
        .isTrue();
  }

  private static String row(Setting<?> setting) {
    Type<?> type = setting.type();
    String value = type.choices().isEmpty() ? type.label() : String.join("|", type.choices());
    String flag = ("--" + setting.key() + " " + value).strip().replace("|", "\\|");
    String restarts = setting.is(Setting.Trait.RESTARTS) ? " ↻" : "";
    return "| `%s`%s | %s | %s |\n"
        .formatted(flag, restarts, setting.shownUsual("en"), setting.help("en"));
  }

  private static Map<String, String> texts(String pairs) {
    return Arrays.stream(pairs.split(" "))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
