package org.cantaor.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Cantaor.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.ParseResult;

class ProfileTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/version-1/singer.profile");
  private static final List<String> SETTINGS =
      List.of(
          "--scale=F# minor",
          "--tuning=440",
          "--range=A2-E5",
          "--solo=true",
          "--transpose=-12",
          "--legato=true",
          "--tempo=90");

  @TempDir Path folder;

  @Test
  void readsVersionOneAndLeavesOutWhatOnlyAnotherCommandUses() {
    assertThat(settings("--profile", VERSION_1.toString())).hasSameElementsAs(SETTINGS);
  }

  @Test
  void flagsOverrideItWhereverTheyStand() {
    assertThat(
            settings(
                "--tempo",
                "60",
                "--profile=" + VERSION_1,
                "--legato=false",
                "--transpose=0",
                "--solo"))
        .contains(
            "--tempo=60", "--legato=false", "--transpose=0", "--solo=true", "--scale=F# minor");
  }

  @Test
  void howeverItWasSavedOrTypedItMeansTheSame() throws IOException {
    String text = Files.readString(VERSION_1);
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace("\n", " \r\r").getBytes(UTF_16),
            text.replace(" = ", ": ")
                .replace("tempo", "\tTEMPO")
                .replace("solo: true", "--solo Yes")
                .getBytes(UTF_8),
            text.replace("\"F# minor\"", "“F# minor”").replace("-12", "−12").getBytes(UTF_8),
            text.replace("\"", "").replace(" = ", "\u00A0=\u00A0").getBytes("windows-1252"))) {
      Path file = Files.write(folder.resolve("p"), bytes);
      assertThat(settings("--profile", file.toString())).hasSameElementsAs(SETTINGS);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lookahed = 80       | unknown key "lookahed". The nearest is "lookahead"
      bendrange = 2       | The nearest is "bend-range"
      profile = other     | unknown key "profile"
      solo = false        | "solo" was already set on line 1
      legato = perhaps    | legato is true or false
      scale =             | scale has no value
      = 3                 | expected key = value
      version = 2         | needs a newer cantaor
      bend = wobbly       | wobbly
      lookahead = 5       | from 20 to 2000
      tempo = 0           | the tempo must be
      tuning = 442,5      | 442,5
      sensitivity = 0,7   | 0,7
      scale = E frygian   | is not a mode
      loudness-cc = 64    | cannot carry a curve
      """)
  void aMistakeIsNamedWithItsLine(String line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("ana.profile"), "solo = true\n\n" + line + "\n");
    Result result = Cantaor.run("transcribe", "--profile", file, folder.resolve("a.wav"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("ana.profile line 3: ", message).hasLineCount(1);
  }

  @Test
  void aMissingProfileIsAFailure() {
    Result result = Cantaor.run("transcribe", "--profile", folder.resolve("nope"), "a.wav");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("nope does not exist");
  }

  private static List<String> settings(String... flags) {
    String[] arguments =
        Stream.concat(Stream.of("transcribe", "a.wav"), Stream.of(flags)).toArray(String[]::new);
    ParseResult parsed = Main.commandLine(arguments).parseArgs(arguments).subcommand();
    return parsed.matchedOptions().stream()
        .filter(option -> !option.longestName().equals("--profile"))
        .map(option -> option.longestName() + "=" + option.getValue())
        .toList();
  }
}
