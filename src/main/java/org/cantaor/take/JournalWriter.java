package org.cantaor.take;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.music.BarPosition;
import org.cantaor.music.Chord;
import org.cantaor.notes.NoteSettings;
import org.cantaor.ring.CueListener;

/** Turns a performance into journal entries, without allocating. */
final class JournalWriter implements CueListener {
  private final JournalEntry entry = new JournalEntry();
  private final Supplier<NoteSettings> settings;
  private final Consumer<byte[]> sink;
  boolean hearsGuitar = true;
  private double sentSeconds;
  private double sentPitch;
  private int sentVelocity;
  private boolean guessing;

  /** The sink must copy each entry before it returns. */
  JournalWriter(Supplier<NoteSettings> settings, Consumer<byte[]> sink) {
    this.settings = settings;
    this.sink = sink;
  }

  @Override
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    sentSeconds = seconds;
    sentPitch = pitch;
    sentVelocity = velocity;
  }

  @Override
  public void noteOff(double seconds, int key) {
    entry.begin(JournalEntry.LIVE, key, sentVelocity, 0);
    sink.accept(entry.seal(sentSeconds, seconds, sentPitch, 0));
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
    entry.begin(JournalEntry.FRAME, voiced ? 1 : 0, 0, 0);
    sink.accept(entry.seal(seconds, pitch, levelDb, brightness));
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double tuningCents) {
    NoteSettings now = settings.get();
    if (guessing != now.guessesTuning()) {
      guessing = !guessing;
      entry.begin(JournalEntry.GUESSING, guessing ? 1 : 0, 0, 0);
      sink.accept(entry.seal(0, 0, 0, 0));
    }
    entry.begin(JournalEntry.NOTE, key, velocity, now.scale().pitchClasses());
    sink.accept(entry.seal(onset, offset, pitch, tuningCents));
  }

  @Override
  public boolean hearsGuitar() {
    return hearsGuitar;
  }

  @Override
  public void stroke(double seconds, double strength) {
    entry.begin(JournalEntry.GUITAR, JournalEntry.STROKE, 0, 0);
    sink.accept(entry.seal(seconds, strength, heard(seconds), 0));
  }

  @Override
  public void chord(double seconds, String name) {
    entry.begin(JournalEntry.GUITAR, Chord.named(name).number(), 0, 0);
    sink.accept(entry.seal(seconds, 0, heard(seconds), 0));
  }

  @Override
  public void beat(double seconds, int number, double bpm) {
    entry.begin(JournalEntry.BEAT, number, 0, 0);
    sink.accept(entry.seal(seconds, bpm, heard(seconds), 0));
  }

  @Override
  public void settledChord(double start, double end, String name, double tuningCents) {
    entry.begin(JournalEntry.CHORD, Chord.named(name).number(), 0, 0);
    sink.accept(entry.seal(start, end, tuningCents, 0));
  }

  @Override
  public void clockMark(double seconds, BarPosition at) {
    int bits = (at.begins ? JournalEntry.BEGINS : 0) | (at.ofDaw ? JournalEntry.OF_DAW : 0);
    entry.begin(JournalEntry.CLOCK, at.count, at.unit, bits);
    sink.accept(entry.seal(seconds, at.bar, at.quarters, at.bpm));
  }

  @Override
  public void tap(double seconds, boolean first) {
    entry.begin(JournalEntry.TAP, first ? 1 : 0, 0, 0);
    sink.accept(entry.seal(seconds, 0, 0, 0));
  }

  @Override
  public void finished(double seconds, double tuningCents) {
    entry.begin(JournalEntry.END, 0, 0, 0);
    sink.accept(entry.seal(seconds, 0, 0, tuningCents));
  }

  private double heard(double sent) {
    return sent - settings.get().fixedDelayMillis() / 1000.0;
  }
}
