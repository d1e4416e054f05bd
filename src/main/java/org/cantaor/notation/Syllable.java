package org.cantaor.notation;

import java.util.Locale;

/**
 * One of a text.
 *
 * @param text with the punctuation beside it
 * @param from where it stands in the text, with its time if it has one
 * @param seconds when the text says that it is sung, or NaN
 * @param elides whether Spanish would sing it as one with the syllable before
 */
record Syllable(
    String text,
    int from,
    int until,
    boolean beginsWord,
    boolean beginsLine,
    double seconds,
    boolean elides) {

  /** Whether it begins with a consonant that stops the voice. */
  boolean stopsVoice() {
    return text.toLowerCase(Locale.ROOT).matches("\\P{L}*([ptkcqsfjxz]|g[eéií]).*");
  }
}
