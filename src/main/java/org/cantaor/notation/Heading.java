package org.cantaor.notation;

/** A score's title, and the language of the words on it. */
public record Heading(String title, String language) {
  public static Heading english(String title) {
    return new Heading(title, "en");
  }
}
