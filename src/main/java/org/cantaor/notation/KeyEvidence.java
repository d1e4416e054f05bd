package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import org.cantaor.music.Note;
import org.cantaor.music.Tonality;
import org.cantaor.notation.KeyProfile.Cue;

/** What some singing says of its key, counted by pitch class. Counting allocates nothing. */
final class KeyEvidence {
  /** A melody repeats itself, so more notes or phrases than this are not more evidence. */
  private static final double MOST_NOTES = 50;

  private static final double MOST_PHRASES = 8;
  private static final double[] WEIGHTS = {0.5, 0.4, 0.5, 1, 0.7};

  private static final double LENGTH_POWER = 0.7;
  private static final double USUAL_NOTE_SECONDS = 0.3;
  private static final double LONGEST_NOTE_SECONDS = 1.5;

  /** A phrase may trail off through shorter notes than this after the one that it rests on. */
  static final double RESTING_SECONDS = 0.16;

  private static final int FEWEST_NOTES = 5;
  private static final int FEWEST_PITCH_CLASSES = 3;

  /** Of both thirds together. With more of the major one, the phrygian mode is the flamenco. */
  private static final double RAISED_THIRD_SHARE = 0.25;

  private static final double RAISED_THIRD_OF_ALL = 0.025;

  private final double[][] counts = new double[Cue.values().length][12];
  private double keySum;
  private double weightSum;
  private int notes;

  /** Of a melody from its first note to its last. */
  static KeyEvidence of(List<Note> melody) {
    KeyEvidence evidence = new KeyEvidence();
    double[] steps = new double[melody.size()];
    for (int at = 0; at + 1 < steps.length; at++) {
      steps[at] = melody.get(at + 1).onset() - melody.get(at).onset();
    }
    double[] sorted = steps.clone();
    Arrays.sort(sorted);
    Note resting = null;
    for (int at = 0; at < steps.length; at++) {
      Note note = melody.get(at);
      evidence.addNote(note.key(), note.duration());
      if (resting == null || note.duration() >= Math.min(RESTING_SECONDS, resting.duration())) {
        resting = note;
      }
      boolean breath = steps[at] - note.duration() >= PhraseWriter.BREATH_SECONDS;
      boolean held = steps[at] >= Math.max(2.5 * sorted[sorted.length / 2], 2 * USUAL_NOTE_SECONDS);
      if (at == steps.length - 1) {
        evidence.add(Cue.FIRST, melody.get(0).key(), 1);
        evidence.add(Cue.LAST, resting.key(), 1);
      } else if (breath || held) {
        evidence.add(Cue.PHRASE_END, resting.key(), 1);
      }
    }
    return evidence;
  }

  void addNote(int key, double seconds) {
    double weight =
        Math.pow(
            Math.max(0, Math.min(LONGEST_NOTE_SECONDS, seconds)) / USUAL_NOTE_SECONDS,
            LENGTH_POWER);
    add(Cue.SUNG, key, weight);
    keySum += weight * key;
    weightSum += weight;
    notes++;
  }

  void add(Cue cue, int key, double weight) {
    counts[cue.ordinal()][Math.floorMod(key, 12)] += weight;
  }

  /** Keeps this share of all that has been counted. */
  void fade(double share) {
    for (double[] row : counts) {
      for (int at = 0; at < row.length; at++) {
        row[at] *= share;
      }
    }
    keySum *= share;
    weightSum *= share;
  }

  /** By pitch class from C. */
  double[] counts(Cue cue) {
    if (cue != Cue.CENTRE) {
      return counts[cue.ordinal()];
    }
    double[] centre = new double[12];
    double mean = weightSum > 0 ? keySum / weightSum : 0;
    int below = (int) Math.floor(mean);
    centre[Math.floorMod(below, 12)] = below + 1 - mean;
    centre[Math.floorMod(below + 1, 12)] = mean - below;
    return centre;
  }

  boolean isEnough() {
    return notes >= FEWEST_NOTES
        && Arrays.stream(counts(Cue.SUNG)).filter(count -> count > 0).count()
            >= FEWEST_PITCH_CLASSES;
  }

  /** The log of how well each profile fits on each tonic, at {@code 12 * profile + tonic}. */
  double[] fits(List<KeyProfile> profiles, double free) {
    double[] fits = new double[12 * profiles.size()];
    Arrays.setAll(fits, at -> profiles.get(at / 12).logPrior(free));
    for (Cue cue : Cue.values()) {
      double[] counted = counts(cue);
      double most = cue == Cue.SUNG ? MOST_NOTES : MOST_PHRASES;
      double weight = WEIGHTS[cue.ordinal()] * most / Math.max(most, Arrays.stream(counted).sum());
      for (int at = 0; at < fits.length; at++) {
        fits[at] += weight * profiles.get(at / 12).logLikelihood(cue, counted, at % 12);
      }
    }
    return fits;
  }

  /** The key of the profile and tonic at an index of {@link #fits}. */
  Tonality tonality(List<KeyProfile> profiles, int index) {
    int tonic = index % 12;
    String mode = profiles.get(index / 12).mode;
    double[] sung = counts(Cue.SUNG);
    double raised = sung[(tonic + 4) % 12];
    boolean flamenco =
        mode.equals("phrygian")
            && raised > RAISED_THIRD_SHARE * (raised + sung[(tonic + 3) % 12])
            && raised > RAISED_THIRD_OF_ALL * weightSum;
    return Tonality.of(tonic, flamenco ? "flamenco" : mode);
  }

  static int best(double[] fits) {
    int best = 0;
    for (int at = 1; at < fits.length; at++) {
      if (fits[at] > fits[best]) {
        best = at;
      }
    }
    return best;
  }
}
