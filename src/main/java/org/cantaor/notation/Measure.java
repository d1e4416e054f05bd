package org.cantaor.notation;

import java.util.List;
import java.util.Map;
import org.cantaor.music.Chord;
import org.cantaor.music.Metre;
import org.jspecify.annotations.Nullable;

/**
 * A bar, or a phrase in free time.
 *
 * @param signature null in free time
 * @param upbeat whether it lacks its first beats
 * @param firstNote the first sung note in it, or the last before it if it is silent
 * @param chords where they change, by tick from the bar line
 * @param aloneSeconds for which the guitar plays alone from here, or 0
 */
record Measure(
    double seconds,
    Metre.@Nullable Signature signature,
    boolean upbeat,
    int firstNote,
    List<Symbol> symbols,
    Map<Integer, Chord> chords,
    double aloneSeconds) {

  Measure(
      double seconds,
      Metre.@Nullable Signature signature,
      boolean upbeat,
      int firstNote,
      List<Symbol> symbols) {
    this(seconds, signature, upbeat, firstNote, symbols, Map.of(), 0);
  }

  Measure with(Map<Integer, Chord> changes, double guitarAlone) {
    return new Measure(seconds, signature, upbeat, firstNote, symbols, changes, guitarAlone);
  }

  /** None in free time. */
  List<Beat> beats() {
    return signature == null ? List.of() : Beat.of(signature);
  }

  boolean silent() {
    return symbols.stream().allMatch(Symbol::rest);
  }
}
