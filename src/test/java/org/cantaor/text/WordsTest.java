package org.cantaor.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
  /** Their keys are put together from a name in the code. */
  private static final String COMPOSED =
      "(settings|doctor|web\\.mode|stage\\.(look|colours)|report\\.category)\\..*";

  @Test
  void everyTextHasItsSpanishWithTheSameBlanks() throws IOException {
    Map<String, String> english = Words.of("en", packages());
    Map<String, String> spanish = Words.of("es", packages());
    english.keySet().removeIf(key -> key.endsWith(".terminal"));
    assertThat(spanish.keySet()).isEqualTo(english.keySet());
    english
        .keySet()
        .remove("settings.wrong.text"); // Its reason is English: Spanish gives the help.
    english.forEach(
        (key, text) -> assertThat(blanks(spanish.get(key))).as(key).isEqualTo(blanks(text)));
  }

  @Test
  void everyKeyInTheSourceHasWordsAndAllWordsAreUsed() throws IOException {
    Pattern key =
        Pattern.compile(
            "(?:\"|(?<!\\$)\\{)((?:" + String.join("|", packages()) + ")\\.[\\w.-]*\\w)[\"}]");
    Set<String> used = new TreeSet<>();
    for (Path source : sources(".*\\.(java|js|html)")) {
      key.matcher(Files.readString(source)).results().forEach(at -> used.add(at.group(1)));
    }
    used.removeIf(
        name -> name.matches(".*\\.(wav|mid|csv|profile|properties|json|label|lock|link|setlist)"));
    Set<String> worded = new TreeSet<>();
    Words.of("es", packages()).keySet().forEach(name -> worded.add(withoutCount(name)));
    assertThat(used.stream().map(WordsTest::withoutCount)).isSubsetOf(worded);
    worded.removeIf(name -> name.matches(COMPOSED));
    assertThat(worded).isSubsetOf(used.stream().map(WordsTest::withoutCount).toList());
  }

  @Test
  void adviceAboutFlagsAndCommandsIsForTheTerminalAlone() {
    Message lacking = Message.of("audio.see-devices", Message.of("audio.no-channel", "H6", 2, 3));
    assertThat(lacking)
        .hasToString("H6 has 2 channels, so --channels 3 does not exist. See: cantaor devices");
    assertThat(lacking.in("en")).isEqualTo("H6 has 2 channels, so channel 3 does not exist");
    assertThat(lacking.in("es-ES")).isEqualTo("H6 no tiene el canal 3: tiene 2");
  }

  @Test
  void aReasonIsTranslatedWithItsMessageAndAUsersTextStaysAsItIs() {
    Message reason = Failures.reason(new AccessDeniedException("/takes"));
    Message told = Failures.describe(new Problem("text.cannot-write", "/$1 {1}", reason));
    assertThat(told.in("es")).isEqualTo("no se puede escribir en /$1 {1}: no hay permiso");
    assertThat(Json.write(List.of(told), "es")).isEqualTo(Json.write(List.of(told.in("es"))));
    assertThat(Failures.describe(new IOException("$& {frob}")).in("es")).isEqualTo("$& {frob}");
  }

  private static String withoutCount(String key) {
    return key.replaceFirst("\\.(one|other)$", "");
  }

  private static Set<String> blanks(String text) {
    return new TreeSet<>(
        Pattern.compile("\\{\\w+}").matcher(text).results().map(MatchResult::group).toList());
  }

  private static String[] packages() throws IOException {
    return sources("words_en.properties").stream()
        .map(file -> file.getName(file.getNameCount() - 2).toString())
        .toArray(String[]::new);
  }

  private static List<Path> sources(String names) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("src/main"))) {
      return all.filter(file -> file.toFile().getName().matches(names)).toList();
    }
  }
}
