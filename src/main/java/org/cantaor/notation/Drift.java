package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.music.Note;

/**
 * A singer who sinks or rises over a song. The notes' keys are those that sound, so part of the way
 * through they slip to the neighbouring key. A score keeps the tune's intervals instead.
 */
final class Drift {
  private static final double BETWEEN_SONGS_SECONDS = 8;
  private static final int FEWEST_NOTES = 30;

  /** Tunings in a semitone. From note to note the tuning stays, or moves to a neighbour. */
  private static final int STEPS = 20;

  /** Of a move, where a note that is exactly in tune gains 1. */
  private static final double MOVE_COST = 0.5;

  private static final double LEAST_SEMITONES = 0.5;

  /** Undoing a true drift leaves fewer pitch classes in use: their entropy falls by this much. */
  private static final double LEAST_GAIN_NATS = 0.05;

  /** A key so far from its pitch is the user's or a scale's, and stands. */
  private static final double CHOSEN_SEMITONES = 0.9;

  /** The notes as they are written: with the tune's keys, and their pitches as measured. */
  final List<Note> written = new ArrayList<>();

  /** The same, with the drift taken out of the pitches too. */
  final List<Note> steadied = new ArrayList<>();

  Drift(List<Note> notes) {
    for (int first = 0, end = 1; end <= notes.size(); end++) {
      if (end == notes.size()
          || notes.get(end).onset() - notes.get(end - 1).offset() > BETWEEN_SONGS_SECONDS) {
        addSong(notes.subList(first, end));
        first = end;
      }
    }
  }

  private void addSong(List<Note> sung) {
    double[] tunings = tunings(sung);
    List<Note> moved =
        IntStream.range(0, sung.size()).mapToObj(i -> under(sung.get(i), tunings[i])).toList();
    double span =
        Arrays.stream(tunings).max().orElseThrow() - Arrays.stream(tunings).min().orElseThrow();
    boolean drifts =
        sung.size() >= FEWEST_NOTES
            && span >= LEAST_SEMITONES
            && entropy(moved) < entropy(sung) - LEAST_GAIN_NATS;
    for (int i = 0; i < sung.size(); i++) {
      Note note = sung.get(i);
      Note steady = drifts ? moved.get(i) : note;
      steadied.add(steady);
      written.add(
          new Note(note.onset(), note.offset(), steady.key(), note.pitch(), note.velocity()));
    }
  }

  private static Note under(Note note, double tuning) {
    double pitch = note.pitch() - tuning;
    if (Math.abs(note.pitch() - note.key()) > CHOSEN_SEMITONES || pitch < 0 || pitch > 127) {
      return note;
    }
    return new Note(note.onset(), note.offset(), (int) Math.round(pitch), pitch, note.velocity());
  }

  /** By note, in semitones above 440 Hz: the likeliest path, which starts within a quarter tone. */
  private static double[] tunings(List<Note> sung) {
    byte[][] moves = new byte[sung.size()][STEPS];
    double[] scores = new double[STEPS];
    for (int i = 0; i < sung.size(); i++) {
      double[] before = scores.clone();
      for (int step = 0; step < STEPS; step++) {
        for (int move = -1; move <= 1; move += 2) {
          double score = before[Math.floorMod(step - move, STEPS)] - MOVE_COST;
          if (score > scores[step]) {
            scores[step] = score;
            moves[i][step] = (byte) move;
          }
        }
        scores[step] += Math.cos(2 * Math.PI * (sung.get(i).pitch() - (double) step / STEPS));
      }
    }
    int step =
        IntStream.range(0, STEPS).reduce((a, b) -> scores[b] > scores[a] ? b : a).orElseThrow();
    double[] tunings = new double[sung.size()];
    for (int i = sung.size() - 1; i >= 0; i--) {
      tunings[i] = (double) step / STEPS;
      step -= moves[i][Math.floorMod(step, STEPS)];
    }
    double whole = Math.rint(tunings[0]);
    return Arrays.stream(tunings).map(tuning -> tuning - whole).toArray();
  }

  private static double entropy(List<Note> notes) {
    double[] shares = new double[12];
    notes.forEach(note -> shares[note.key() % 12] += 1.0 / notes.size());
    return -Arrays.stream(shares).filter(share -> share > 0).map(p -> p * Math.log(p)).sum();
  }
}
