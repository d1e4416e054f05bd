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
 *
 * @param live the notes as they were sent and released
 * @param tuningCents above A4 = 440 Hz
 * @param scores those that have been worked out
 */
record Transcription(
    Iterable<Note> notes,
    Iterable<VoiceFrame> curve,
    Iterable<Note> live,
    Supplier<GuitarPart> guitar,
    Iterable<GuitarEvent> liveGuitar,
    Heading heading,
    double tuningCents,
    Map<ScoreSettings, Score> scores) {

  Transcription(
      Iterable<Note> notes,
      Iterable<VoiceFrame> curve,
      Iterable<Note> live,
      Supplier<GuitarPart> guitar,
      Iterable<GuitarEvent> liveGuitar,
      Heading heading,
      double tuningCents) {
    this(notes, curve, live, guitar, liveGuitar, heading, tuningCents, new HashMap<>());
  }

  List<Note> allNotes() {
    return StreamSupport.stream(notes.spliterator(), false).toList();
  }

  /** Of the scores that its files have needed so far. */
  boolean missesCompas() {
    return scores.values().stream().anyMatch(Score::missesCompas);
  }

  /** Worked out once, however many files need it. */
  Score score(ScoreSettings settings) {
    return scores.computeIfAbsent(
        settings, given -> Score.of(allNotes(), curve, guitar.get(), given));
  }
}
