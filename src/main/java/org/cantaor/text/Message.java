package org.cantaor.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line for the user, before its language is known.
 *
 * @param key among the {@link Words}
 * @param blanks what stands for each name in braces there. One may be a message itself
 */
public record Message(String key, Map<String, ?> blanks) {
  public static final Message NONE = plain("");

  private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

  /** With blanks that are numbered from 0. */
  public static Message of(String key, @Nullable Object... blanks) {
    Map<String, Object> numbered = new HashMap<>();
    for (Object blank : blanks) {
      numbered.put("" + numbered.size(), blank instanceof Message ? blank : String.valueOf(blank));
    }
    return new Message(key, numbered);
  }

  /** A text that has no translation, such as a name or what the system said. */
  public static Message plain(@Nullable String text) {
    return of("text.plain", text);
  }

  /** For a page. */
  public String in(String language) {
    return worded(language, "");
  }

  /** For a terminal: in English, and with any advice about flags and commands. */
  @Override
  public String toString() {
    return worded("en", ".terminal");
  }

  /** With another name for something that its blanks mention. */
  public Message calling(String old, String name) {
    Map<String, Object> renamed = new HashMap<>(blanks);
    renamed.replaceAll(
        (blank, value) ->
            value instanceof Message inner
                ? inner.calling(old, name)
                : value.toString().replace(old, name));
    return new Message(key, renamed);
  }

  private String worded(String language, String variant) {
    String text =
        Words.find(key + variant, language)
            .or(() -> Words.find(key, language))
            .orElseThrow(() -> new IllegalStateException("no words for " + key));
    return BLANK
        .matcher(text)
        .replaceAll(
            name -> {
              Object blank = blanks.get(name.group(1));
              return Matcher.quoteReplacement(
                  blank instanceof Message inner ? inner.worded(language, variant) : "" + blank);
            });
  }
}
