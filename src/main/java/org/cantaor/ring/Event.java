package org.cantaor.ring;

import org.cantaor.music.BarPosition;
import org.cantaor.music.PerformanceListener;

/** One call to a {@link PerformanceListener}, as a slot that is filled again and again. */
public final class Event {
  enum Kind {
    NOTE_ON,
    NOTE_OFF,
    CORRECTION,
    VOICE,
    SETTLED_VOICE,
    SETTLED_NOTE,
    STROKE,
    CHORD,
    BEAT,
    SETTLED_CHORD,
    NEXT_SONG,
    CLOCK_BEAT,
    CLOCK_MARK,
    TAP,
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
  double strength;
  double bpm;
  double guitarCents;
  String chord = "";
  boolean marked;
  final BarPosition position = new BarPosition();

  /** For a relay: the time of the input when the call was made. */
  double presentSeconds;

  /** For a relay: which live note sounds after this event, counted from 1, or 0 for none. */
  long liveNote;

  public double seconds() {
    return seconds;
  }

  /** The running tuning, as last told. */
  public double tuningCents() {
    return tuningCents;
  }

  public void delay(double bySeconds) {
    seconds += bySeconds;
    offset += bySeconds;
  }

  /** Makes the call. */
  public void tell(PerformanceListener to) {
    switch (kind) {
      case NOTE_ON -> to.noteOn(seconds, key, pitch, velocity);
      case NOTE_OFF -> to.noteOff(seconds, key);
      case CORRECTION -> to.correction(seconds);
      case VOICE -> to.voice(seconds, voiced, pitch, levelDb, brightness, tuningCents);
      case SETTLED_VOICE -> to.settledVoice(seconds, voiced, pitch, levelDb, brightness);
      case SETTLED_NOTE -> to.settledNote(seconds, offset, key, pitch, velocity, tuningCents);
      case STROKE -> to.stroke(seconds, strength);
      case CHORD -> to.chord(seconds, chord);
      case SETTLED_CHORD -> to.settledChord(seconds, offset, chord, guitarCents);
      case BEAT -> to.beat(seconds, key, bpm);
      case FINISHED -> to.finished(seconds, tuningCents);
      default -> {
        if (to instanceof CueListener follower) {
          cue(follower);
        }
      }
    }
  }

  private void cue(CueListener to) {
    switch (kind) {
      case NEXT_SONG -> to.nextSong(seconds);
      case CLOCK_BEAT -> to.clockBeat(seconds, key, bpm, marked);
      case CLOCK_MARK -> to.clockMark(seconds, position);
      default -> to.tap(seconds, marked);
    }
  }

  public void copy(Event other) {
    kind = other.kind;
    seconds = other.seconds;
    offset = other.offset;
    key = other.key;
    pitch = other.pitch;
    velocity = other.velocity;
    voiced = other.voiced;
    levelDb = other.levelDb;
    brightness = other.brightness;
    tuningCents = other.tuningCents;
    strength = other.strength;
    bpm = other.bpm;
    guitarCents = other.guitarCents;
    chord = other.chord;
    marked = other.marked;
    position.copy(other.position);
  }
}
