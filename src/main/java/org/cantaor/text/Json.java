package org.cantaor.text;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import org.jspecify.annotations.Nullable;

/**
 * JSON for the pages and the edits. It escapes {@code <} and {@code &}, so it is safe inside HTML.
 */
public final class Json {
  private static final Gson GSON = wording("en");
  private static final Gson SPANISH = wording("es");

  private Json() {}

  public static String write(Object value) {
    return GSON.toJson(value);
  }

  /** Each {@link Message} in it becomes a text. */
  public static String write(Object value, String language) {
    return (language.startsWith("es") ? SPANISH : GSON).toJson(value);
  }

  /**
   * Reads a value, whose record constructors may refuse it.
   *
   * @throws IllegalArgumentException with the reason in one line
   */
  public static <T> T read(String text, Class<T> type) {
    T value;
    try {
      value = GSON.fromJson(text, type);
    } catch (JsonParseException malformed) {
      throw new Mistake(malformed, "text.not-json");
    } catch (RuntimeException wrapped) {
      // Gson wraps what a record's constructor throws.
      throw wrapped.getCause() instanceof IllegalArgumentException refused
          ? refused
          : new Mistake(wrapped, "text.wrong-value");
    }
    if (value == null) {
      throw new Mistake("text.empty");
    }
    return value;
  }

  /** Gson leaves null what a text leaves out, whatever the field's type says. */
  public static void require(@Nullable Object value, String name) {
    if (value == null) {
      throw new Mistake("text.missing", name);
    }
  }

  /** To a thousandth, which is finer than any screen and keeps messages short. */
  public static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }

  private static Gson wording(String language) {
    JsonSerializer<Message> text = (message, type, gson) -> new JsonPrimitive(message.in(language));
    JsonDeserializer<Message> told = (json, type, gson) -> Message.plain(json.getAsString());
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .registerTypeAdapter(Message.class, text)
        .registerTypeAdapter(Message.class, told)
        .create();
  }
}
