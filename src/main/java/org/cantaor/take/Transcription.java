package org.cantaor.take;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.VoiceFrame;
import org.cantaor.notation.Heading;
import org.cantaor.notation.Score;

/**
 * All that the result files are made from, each in order of time. They may be read from disk as
 * they are iterated, and then throw {@link java.io.UncheckedIOException}. For one thread.
 */
public final class Transcription {
  private final Iterable<Note> notes;
  private final Iterable<VoiceFrame> curve;
  private final Iterable<Note> live;
  private final Supplier<GuitarPart> guitar;
  private final Iterable<GuitarEvent> liveGuitar;
  private final Heading heading;
  private final double tuningCents;
  private final Map<ScoreSettings, Score> scores = new HashMap<>();

  /** {@code live} has the notes as they were sent and released. */
  public Transcription(Iterable<Note> notes, Iterable<VoiceFrame> curve, Iterable<Note> live) {
    this(notes, curve, live, () -> GuitarPart.NONE, List.of(), Heading.english(""), 0);
  }

  private Transcription(
      Iterable<Note> notes,
      Iterable<VoiceFrame> curve,
      Iterable<Note> live,
      Supplier<GuitarPart> guitar,
      Iterable<GuitarEvent> liveGuitar,
      Heading heading,
      double tuningCents) {
    this.notes = notes;
    this.curve = curve;
    this.live = live;
    this.guitar = guitar;
    this.liveGuitar = liveGuitar;
    this.heading = heading;
    this.tuningCents = tuningCents;
  }

  /** One that has no live notes, such as the editor's. */
  public static Transcription of(Iterable<Note> notes, Iterable<VoiceFrame> curve) {
    return new Transcription(notes, curve, List.of());
  }

  /** For its score. */
  public Transcription titled(Heading text) {
    return new Transcription(notes, curve, live, guitar, liveGuitar, text, tuningCents);
  }

  /** With its tuning, above A4 = 440 Hz. */
  public Transcription tuned(double cents) {
    return new Transcription(notes, curve, live, guitar, liveGuitar, heading, cents);
  }

  Transcription with(Supplier<GuitarPart> played, Iterable<GuitarEvent> sent) {
    return new Transcription(notes, curve, live, played, sent, heading, tuningCents);
  }

  GuitarPart guitar() {
    return guitar.get();
  }

  Iterable<GuitarEvent> liveGuitar() {
    return liveGuitar;
  }

  public Iterable<Note> notes() {
    return notes;
  }

  List<Note> allNotes() {
    return StreamSupport.stream(notes.spliterator(), false).toList();
  }

  public Iterable<VoiceFrame> curve() {
    return curve;
  }

  public Iterable<Note> live() {
    return live;
  }

  Heading heading() {
    return heading;
  }

  double tuningCents() {
    return tuningCents;
  }

  /** Of the scores that its files have needed so far. */
  boolean missesCompas() {
    return scores.values().stream().anyMatch(Score::missesCompas);
  }

  /** Worked out once, however many files need it. */
  Score score(ScoreSettings settings) {
    return scores.computeIfAbsent(settings, given -> Score.of(allNotes(), curve, guitar(), given));
  }
}
