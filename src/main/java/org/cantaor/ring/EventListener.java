package org.cantaor.ring;

import org.cantaor.music.BarPosition;
import org.cantaor.ring.Event.Kind;

/** A listener that treats all calls alike, as events. It allocates nothing. */
public abstract class EventListener implements CueListener {
  private final Event event = new Event();

  /** The event is overwritten by the next call. */
  protected abstract void hear(Event heard);

  @Override
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    note(Kind.NOTE_ON, seconds, key, pitch, velocity);
  }

  @Override
  public void noteOff(double seconds, int key) {
    note(Kind.NOTE_OFF, seconds, key, 0, 0);
  }

  @Override
  public void correction(double seconds) {
    pass(Kind.CORRECTION, seconds);
  }

  @Override
  public void voice(
      double seconds, boolean voiced, double pitch, double db, double brightness, double cents) {
    event.tuningCents = cents;
    curve(Kind.VOICE, seconds, voiced, pitch, db, brightness);
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double db, double brightness) {
    curve(Kind.SETTLED_VOICE, seconds, voiced, pitch, db, brightness);
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double cents) {
    event.offset = offset;
    event.tuningCents = cents;
    note(Kind.SETTLED_NOTE, onset, key, pitch, velocity);
  }

  @Override
  public void stroke(double seconds, double strength) {
    event.strength = strength;
    pass(Kind.STROKE, seconds);
  }

  @Override
  public void chord(double seconds, String name) {
    event.chord = name;
    pass(Kind.CHORD, seconds);
  }

  @Override
  public void beat(double seconds, int number, double bpm) {
    event.key = number;
    event.bpm = bpm;
    pass(Kind.BEAT, seconds);
  }

  @Override
  public void settledChord(double start, double end, String name, double cents) {
    event.guitarCents = cents;
    event.offset = end;
    event.chord = name;
    pass(Kind.SETTLED_CHORD, start);
  }

  @Override
  public void nextSong(double seconds) {
    pass(Kind.NEXT_SONG, seconds);
  }

  @Override
  public void clockBeat(double seconds, int number, double bpm, boolean clicks) {
    event.key = number;
    event.bpm = bpm;
    event.marked = clicks;
    pass(Kind.CLOCK_BEAT, seconds);
  }

  @Override
  public void clockMark(double seconds, BarPosition position) {
    event.position.copy(position);
    pass(Kind.CLOCK_MARK, seconds);
  }

  @Override
  public void tap(double seconds, boolean first) {
    event.marked = first;
    pass(Kind.TAP, seconds);
  }

  @Override
  public void finished(double seconds, double cents) {
    event.tuningCents = cents;
    pass(Kind.FINISHED, seconds);
  }

  private void note(Kind kind, double seconds, int key, double pitch, int velocity) {
    event.key = key;
    event.pitch = pitch;
    event.velocity = velocity;
    pass(kind, seconds);
  }

  private void curve(
      Kind kind, double seconds, boolean voiced, double pitch, double db, double brightness) {
    event.voiced = voiced;
    event.pitch = pitch;
    event.levelDb = db;
    event.brightness = brightness;
    pass(kind, seconds);
  }

  private void pass(Kind kind, double seconds) {
    event.kind = kind;
    event.seconds = seconds;
    hear(event);
  }
}
