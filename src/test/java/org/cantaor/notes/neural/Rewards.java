package org.cantaor.notes.neural;

import java.util.Arrays;
import java.util.List;
import org.cantaor.evaluate.NoteFigures;
import org.cantaor.music.Note;

/**
 * What the live notes of one performance are worth, where the right key at once is worth about 1.
 * These numbers say what is wanted. When to do what follows from them.
 */
final class Rewards {
  // For each note-on.
  private static final double FIRST_OF_NOTE = -0.5;
  private static final double SPARE = -1.3;
  private static final double SPARE_ATTACK = -0.15;
  private static final double WRONG_KEY = -0.15;
  private static final double WITHOUT_SINGING = -8;

  // For each sung note that gets its key in time.
  private static final double ON_TIME_FOR_SINGER = 1;
  private static final double ON_TIME_FOR_SYNTH = 0.6;
  private static final double LATE_SHARE = 0.4;

  /** The share that delay can cost at a lookahead of 100 ms. It sets in around the median. */
  private static final double DELAY_SHARE = 0.2;

  private static final double HALF_DELAY_FRAMES = 4.2;

  // For each frame in which a key sounds.
  private static final double RIGHT_KEY = 0.062;
  private static final double FINAL_KEY = 0.004;
  private static final double IN_NOTE = 0.012;
  private static final double AT_NOTES_EDGE = 0.003;
  private static final double IN_REST = -0.03;

  private static final int EARLIEST_FRAMES = -5;
  private static final int ON_TIME_FRAMES = 9;
  private static final int LATE_FRAMES = 5;
  private static final int RELEASE_FRAMES = 4;
  private static final int FAR_FRAMES = 30;

  private final List<Note> notes;
  private final double grid;
  private final int[] onsets;
  private final int[] sung;
  private final int[] finalKeys;

  /** By hop, how far it is to the nearest sung note. */
  private final int[] away;

  Rewards(Practice practice, List<Note> finals) {
    notes = practice.notes();
    grid = notes.isEmpty() ? 0 : NoteFigures.grid(notes, finals);
    onsets = notes.stream().mapToInt(note -> practice.hopAt(note.onset())).toArray();
    sung = practice.noteByHop();
    finalKeys = new int[sung.length];
    for (Note note : finals) {
      Arrays.fill(
          finalKeys, practice.hopAt(note.onset()), practice.hopAt(note.offset()), note.key());
    }
    away = new int[sung.length];
    for (int hop = 0; hop < away.length; hop++) {
      away[hop] = sung[hop] >= 0 ? 0 : hop == 0 ? away.length : away[hop - 1] + 1;
    }
    for (int hop = away.length - 2; hop >= 0; hop--) {
      away[hop] = Math.min(away[hop], away[hop + 1] + 1);
    }
  }

  double forSounding(int hop, int key) {
    if (sung[hop] < 0) {
      double late = Math.min(1, (double) (away[hop] - RELEASE_FRAMES) / RELEASE_FRAMES);
      return late > 0 ? IN_REST * late : AT_NOTES_EDGE;
    }
    if (hop - onsets[sung[hop]] <= ON_TIME_FRAMES) {
      return AT_NOTES_EDGE;
    }
    return IN_NOTE
        + (fitsSinger(sung[hop], key) ? RIGHT_KEY : 0)
        + (key == finalKeys[hop] ? FINAL_KEY : 0);
  }

  /** The first note after {@code answered} that this key would answer in time, or else that one. */
  int answeredBy(int hop, int key, int answered, int lookaheadMillis) {
    int found = Arrays.binarySearch(onsets, hop - patience(lookaheadMillis) - LATE_FRAMES);
    for (int note = Math.max(answered + 1, found < 0 ? -found - 1 : found);
        note < onsets.length && hop - onsets[note] >= EARLIEST_FRAMES;
        note++) {
      if (fitsSinger(note, key) || fitsSynth(note, key)) {
        return note;
      }
    }
    return answered;
  }

  double forAnswer(int hop, int key, int note, int lookaheadMillis) {
    int delay = Math.max(0, hop - onsets[note]);
    double worth =
        (fitsSinger(note, key) ? ON_TIME_FOR_SINGER : 0)
            + (fitsSynth(note, key) ? ON_TIME_FOR_SYNTH : 0);
    double haste = Math.min(2.5, 100.0 / lookaheadMillis);
    double late = Math.pow(delay / HALF_DELAY_FRAMES, 4);
    double left = 1 - haste * DELAY_SHARE * late / (1 + late);
    return worth * left * (delay > patience(lookaheadMillis) ? LATE_SHARE : 1);
  }

  /** The sung note to which a note-on at this hop belongs if it answers none, or -1. */
  int noteAt(int hop) {
    return sung[hop] >= 0 ? sung[hop] : sung[Math.min(sung.length - 1, hop - EARLIEST_FRAMES)];
  }

  /** {@code first} if no other has been sent for that note. */
  double forNoteOn(int hop, int key, int note, boolean first, boolean attacks) {
    return (first ? FIRST_OF_NOTE : SPARE + (attacks ? SPARE_ATTACK : 0))
        + (note >= 0 && fitsSinger(note, key) ? 0 : WRONG_KEY)
        + (away[hop] > FAR_FRAMES ? WITHOUT_SINGING : 0);
  }

  private static int patience(int lookaheadMillis) {
    return Math.max(ON_TIME_FRAMES, Math.min(25, lookaheadMillis / 10 - 1));
  }

  private boolean fitsSinger(int note, int key) {
    return Math.abs(key + grid - notes.get(note).pitch()) <= 0.7;
  }

  private boolean fitsSynth(int note, int key) {
    return Math.abs(key - notes.get(note).pitch()) <= 0.75;
  }
}
