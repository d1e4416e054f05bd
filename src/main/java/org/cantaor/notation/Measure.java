package org.cantaor.notation;

import java.util.List;
import org.cantaor.music.Metre;
import org.jspecify.annotations.Nullable;

/**
 * A bar, or a phrase in free time.
 *
 * @param signature null in free time
 * @param upbeat whether it lacks its first beats
 * @param firstNote the first sung note in it, or the last before it if it is silent
 */
record Measure(
    double seconds,
    Metre.@Nullable Signature signature,
    boolean upbeat,
    int firstNote,
    List<Symbol> symbols) {

  boolean silent() {
    return symbols.stream().allMatch(Symbol::rest);
  }
}
