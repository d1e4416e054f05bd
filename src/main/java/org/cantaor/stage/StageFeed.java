package org.cantaor.stage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cantaor.music.Chord;
import org.cantaor.music.ChordTally;
import org.cantaor.music.FinalKeys;
import org.cantaor.music.Note;
import org.cantaor.music.SettledNote;
import org.cantaor.music.Tonality;
import org.cantaor.notation.RunningTonality;
import org.cantaor.notes.NoteSettings;
import org.cantaor.patterns.Repeat;
import org.cantaor.ring.CueListener;
import org.cantaor.text.Json;

/** Writes a performance to the log as the events that stage/performance.js reads. */
final class StageFeed implements CueListener {
  /** Notes wake the pages at once; the curve goes in pairs of frames, near a screen's own rate. */
  private static final int FRAMES_PER_WAKE = 2;

  private final EventLog log;
  private final Supplier<NoteSettings> settings;
  private final RunningTonality tonality = new RunningTonality();
  private final Deque<SettledNote> settled = new ArrayDeque<>();
  private volatile Optional<Tonality> heardKey = Optional.empty();
  private ChordTally tally = new ChordTally();
  private String capo = "";
  private long frames;

  StageFeed(EventLog log, Supplier<NoteSettings> settings) {
    this.log = log;
    this.settings = settings;
  }

  /** The key that the singing seems to be in. From any thread. */
  Optional<Tonality> key() {
    return heardKey;
  }

  void repeated(Repeat repeat) {
    log.add(Json.write(List.of("repeat", repeat)));
    log.wake();
  }

  @Override
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    log.add(event("on", sung(seconds), key, velocity));
    log.wake();
  }

  @Override
  public void noteOff(double seconds, int key) {
    log.add(event("off", sung(seconds)));
    log.wake();
  }

  @Override
  public void correction(double seconds) {
    log.add(event("correction", sung(seconds)));
  }

  @Override
  public void voice(
      double seconds,
      boolean voiced,
      double pitch,
      double levelDb,
      double brightness,
      double tuningCents) {
    log.add(event("voice", sung(seconds), voiced ? pitch : 0, levelDb, brightness, tuningCents));
    if (++frames % FRAMES_PER_WAKE == 0) {
      log.wake();
    }
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
    log.add(event("curve", seconds, voiced ? pitch : 0));
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double tuningCents) {
    if (settled.size() == EventLog.LASTING_EVENTS) {
      settled.removeFirst();
    }
    Note note = new Note(onset, offset, key, pitch, velocity);
    NoteSettings now = settings.get();
    settled.addLast(new SettledNote(note, tuningCents, now.scale(), now.guessesTuning()));
    tonality.add(onset, offset, key);
    heardKey = tonality.current();
    log.addLasting(event("note", onset, offset, key, velocity));
    log.wake();
  }

  @Override
  public boolean hearsGuitar() {
    return true;
  }

  @Override
  public void stroke(double seconds, double strength) {
    log.add(event("stroke", sung(seconds), strength));
    log.wake();
  }

  @Override
  public void chord(double seconds, String name) {
    log.add(Json.write(List.of("chord", Json.rounded(sung(seconds)), name)));
    log.wake();
  }

  @Override
  public void beat(double seconds, int number, double bpm) {
    log.add(event("beat", sung(seconds), number, bpm));
    log.wake();
  }

  @Override
  public void settledChord(double start, double end, String name, double tuningCents) {
    tally.add(Chord.named(name), end - start);
    tellCapo();
  }

  @Override
  public void clockBeat(double seconds, int number, double bpm, boolean clicks) {
    if (clicks) {
      log.add(event("click", sung(seconds), number));
    }
    beat(seconds, number, bpm);
  }

  @Override
  public void nextSong(double seconds) {
    tonality.reset();
    heardKey = Optional.empty();
    settled.clear();
    tally = new ChordTally();
    tellCapo();
  }

  private void tellCapo() {
    int fret = tally.capo().orElse(-1);
    String told = Json.write(List.of("capo", fret, fret < 0 ? "" : tally.position(fret)));
    if (!told.equals(capo)) {
      capo = told;
      log.addLasting(told);
    }
  }

  @Override
  public void finished(double seconds, double tuningCents) {
    Iterator<SettledNote> earlier = settled.iterator();
    for (Note note : FinalKeys.of(settled, tuningCents, seconds)) {
      if (note.key() != earlier.next().note().key()) {
        log.add(event("relabel", note.onset(), note.key()));
      }
    }
    log.add(event("end", seconds, tuningCents));
    log.wake();
  }

  /** Under a fixed delay the pages run that late, so live and final notes still lie together. */
  private double sung(double seconds) {
    return Math.max(0, seconds - settings.get().fixedDelayMillis() / 1000.0);
  }

  private static String event(String kind, double... values) {
    StringBuilder json = new StringBuilder("[\"").append(kind).append('"');
    for (double value : values) {
      json.append(',').append(Json.rounded(value));
    }
    return json.append(']').toString();
  }
}
