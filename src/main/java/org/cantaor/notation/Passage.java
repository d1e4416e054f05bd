package org.cantaor.notation;

import org.jspecify.annotations.Nullable;

/**
 * The notes from {@code first} until {@code end}, which share a metre or are all free.
 *
 * @param bars null in free time
 */
record Passage(int first, int end, @Nullable Bars bars) {
  /** The same, where so many notes come before those that it was read in. */
  Passage after(int notes) {
    return new Passage(notes + first, notes + end, bars);
  }
}
