package org.cantaor.notation;

/**
 * What is sung on a note: one syllable, or several that run together.
 *
 * @param lastNote of its melisma
 * @param from where it stands in the text
 */
public record Lyric(
    int note,
    int lastNote,
    String text,
    int from,
    int until,
    boolean beginsWord,
    boolean endsWord,
    boolean beginsLine) {}
