package org.cantaor.evaluate;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.cantaor.music.Note;

/** The share of the singer's rests in which a live note still sounds, in steps of 10 ms. */
final class Rests {
  private static final double STEP_SECONDS = 0.01;
  private static final double BEFORE_SECONDS = 0.05;
  private static final double RELEASE_SECONDS = 0.3;
  private static final double LAST_REST_SECONDS = 1;

  /** A day, which bounds the memory for a table with an absurd time in it. */
  private static final int MOST_STEPS = 8_640_000;

  private Rests() {}

  static void judge(List<Note> reference, List<Note> live, Map<String, Double> figures) {
    if (reference.isEmpty()) {
      return;
    }
    BitSet rests = new BitSet();
    rests.set(0, step(reference.get(reference.size() - 1).offset() + LAST_REST_SECONDS));
    for (Note note : reference) {
      rests.clear(step(note.onset() - BEFORE_SECONDS), step(note.offset() + RELEASE_SECONDS));
    }
    BitSet sounding = new BitSet();
    live.forEach(note -> sounding.set(step(note.onset()), step(note.offset())));
    sounding.and(rests);
    if (!rests.isEmpty()) {
      figures.put("wire.live_in_rests", (double) sounding.cardinality() / rests.cardinality());
    }
  }

  private static int step(double seconds) {
    return (int) Math.max(0, Math.min(MOST_STEPS, Math.ceil(seconds / STEP_SECONDS - 1e-9)));
  }
}
