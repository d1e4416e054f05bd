package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.Tonality;
import org.cantaor.notation.WrittenTune.Written;

/** The notes that were heard of a song, and what a transcriber would write for them. */
record Rendition(String metre, List<Note> heard, List<Due> due, List<Verse> verses) {
  /** A written note, so many quarters from a bar line, and when it was sung. */
  record Due(double onset, double quarters) {}

  record Verse(double start, double end, Tonality key, double bpm) {}

  private static final double JITTER_SECONDS = 0.02;
  private static final double LOST_SHARE = 0.015;
  private static final double SCOOPED_SHARE = 0.03;
  private static final double SCOOP_SECONDS = 0.09;
  private static final double PHRASE_SECONDS = 2.5;

  /** The deviation of the tempo's logarithm, and the seconds in which it forgets where it was. */
  private static final double WANDER = 0.035;

  private static final double WANDER_SECONDS = 5;

  /**
   * As an amateur would sing a tune, at a pace that suits words.
   *
   * @param pace the share of the first tempo, by the share of the tune that has been sung
   * @param dwelling how many times its length a phrase's last note is given
   */
  static Rendition of(WrittenTune tune, DoubleUnaryOperator pace, double dwelling, Random random) {
    List<Written> notes = tune.notes();
    double usual = tune.usualLength();
    double period = Math.max(0.3, Math.min(1.4, (0.28 + 0.27 * random.nextDouble()) / usual));
    double first = notes.get(0).start();
    double whole = tune.end() - first;
    double seconds = 1;
    double stray = 0;
    double breathed = 0;
    List<Note> heard = new ArrayList<>();
    List<Due> due = new ArrayList<>();
    for (int at = 0; at < notes.size(); at++) {
      Written note = notes.get(at);
      double step = (at + 1 < notes.size() ? notes.get(at + 1).start() : tune.end()) - note.start();
      double share = (note.start() + step / 2 - first) / whole;
      double quarter = period * Math.exp(stray) / pace.applyAsDouble(share);
      double onset = seconds + JITTER_SECONDS * random.nextGaussian();
      boolean closes = note.length() >= 2 * usual && seconds - breathed > PHRASE_SECONDS;
      boolean breathes = closes && (dwelling != 1 || random.nextDouble() < 0.8);
      if (breathes) {
        breathed = seconds;
        quarter *= Math.pow(dwelling, 1 + 0.3 * random.nextGaussian());
      }
      double length = quarter * note.length();
      double gap = breathes ? Math.min(0.25, length / 3) : 0.06 * random.nextDouble();
      due.add(new Due(onset, note.start()));
      hear(onset, seconds + length - gap, note.key(), random, heard);
      seconds += quarter * step;
      double kept = Math.exp(-quarter * step / WANDER_SECONDS);
      stray = kept * stray + WANDER * Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }
    Verse verse = new Verse(1, seconds, tune.key(), 60 / period);
    return new Rendition(tune.metre(), heard, due, List.of(verse));
  }

  private static void hear(double onset, double offset, int key, Random random, List<Note> into) {
    double start = Math.max(onset, into.isEmpty() ? 0 : into.get(into.size() - 1).offset());
    if (offset - start < 0.04 || random.nextDouble() < LOST_SHARE) {
      return;
    }
    if (offset - start > 3 * SCOOP_SECONDS && random.nextDouble() < SCOOPED_SHARE) {
      into.add(new Note(start, start + SCOOP_SECONDS, key - 1, key - 1, 80));
      start += SCOOP_SECONDS;
    }
    double pitch = key + 0.2 * random.nextGaussian();
    into.add(new Note(start, offset, (int) Math.round(pitch), pitch, 80));
  }

  Rendition later(double seconds) {
    return new Rendition(
        metre,
        heard.stream()
            .map(
                it ->
                    new Note(
                        it.onset() + seconds,
                        it.offset() + seconds,
                        it.key(),
                        it.pitch(),
                        it.velocity()))
            .toList(),
        due.stream().map(it -> new Due(it.onset + seconds, it.quarters)).toList(),
        verses.stream()
            .map(it -> new Verse(it.start + seconds, it.end + seconds, it.key, it.bpm))
            .toList());
  }

  double barQuarters() {
    return Metre.parse(metre).bar(0).eighths() / 2.0;
  }

  /** With a second verse that comes in on its place in the next bar that has room for it. */
  Rendition twice(int semitones, double faster) {
    Verse verse = verses.get(0);
    Due first = due.get(0);
    Due last = due.get(due.size() - 1);
    double period = 60 / verse.bpm;
    double held = (heard.get(heard.size() - 1).offset() - last.onset) / period;
    double span = last.quarters - first.quarters;
    double later = barQuarters() * Math.ceil((span + held) / barQuarters());
    double entry = last.onset + (later - span) * period;
    DoubleUnaryOperator again = time -> entry + (time - first.onset) / faster;
    List<Note> notes = new ArrayList<>(heard);
    for (Note it : heard) {
      double onset =
          Math.max(again.applyAsDouble(it.onset()), notes.get(notes.size() - 1).offset());
      double offset = again.applyAsDouble(it.offset());
      if (offset > onset) {
        notes.add(new Note(onset, offset, it.key() + semitones, it.pitch() + semitones, 80));
      }
    }
    List<Due> written = new ArrayList<>(due);
    due.forEach(it -> written.add(new Due(again.applyAsDouble(it.onset), it.quarters + later)));
    Verse second =
        new Verse(
            entry,
            again.applyAsDouble(verse.end),
            verse.key.transposed(semitones),
            verse.bpm * faster);
    return new Rendition(metre, notes, written, List.of(verse, second));
  }
}
