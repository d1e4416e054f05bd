package org.cantaor.take;

import java.util.List;

/** What the guitar played, each in order of time. */
record GuitarPart(Iterable<Sent> live, Iterable<Held> chords) {
  static final GuitarPart NONE = new GuitarPart(List.of(), List.of());

  /** A change of chord, or a stroke, whose {@code chord} is empty. */
  record Sent(double seconds, double strength, String chord) {}

  /** A final chord. */
  record Held(double start, double end, String chord) {}
}
