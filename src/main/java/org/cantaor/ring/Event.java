package org.cantaor.ring;

/** One call to a {@link org.cantaor.music.PerformanceListener}, as a slot of a ring. */
final class Event {
  enum Kind {
    NOTE_ON,
    NOTE_OFF,
    CORRECTION,
    VOICE,
    SETTLED_VOICE,
    SETTLED_NOTE,
    FINISHED
  }

  Kind kind = Kind.VOICE;
  double seconds;
  double offset;
  int key;
  double pitch;
  int velocity;
  boolean voiced;
  double levelDb;
  double brightness;
  double tuningCents;

  /** The time of the input when the call was made. */
  double presentSeconds;

  /** Which live note sounds after this event, counted from 1, or 0 for none. */
  long liveNote;
}
