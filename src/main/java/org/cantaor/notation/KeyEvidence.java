package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cantaor.music.Note;
import org.cantaor.music.Tonality;
import org.cantaor.notation.KeyProfile.Cue;

/**
 * What some singing says of its key, counted by pitch within the octave. Counting allocates
 * nothing.
 */
@SuppressWarnings("EnumOrdinal") // The statistics are tables in the order of the enums.
final class KeyEvidence {
  /** A melody repeats itself, so more notes or phrases than this are not more evidence. */
  private static final double MOST_NOTES = 50;

  private static final double MOST_PHRASES = 8;
  private static final double[] WEIGHTS = {0.7, 0.4, 0.5, 1, 0.7};

  private static final double LENGTH_POWER = 0.5;
  private static final double USUAL_NOTE_SECONDS = 0.3;
  private static final double LONGEST_NOTE_SECONDS = 1.5;

  /** A phrase may trail off through shorter notes than this after the one that it rests on. */
  static final double RESTING_SECONDS = 0.16;

  /** A singer who seems nearer than this to 440 Hz is more likely on it, and loose. */
  private static final double LEAST_TUNING_SEMITONES = 0.2;

  /** Both notes of a leap weigh this much more, since a passing or turning note comes by step. */
  private static final double LEAP_WEIGHT = 0.6;

  private static final double LEAP_SEMITONES = 2.5;
  private static final double FURTHEST_FROM_KEY = 0.8;

  /** The log of how much likelier the phrygian mode is to end by falling a semitone. */
  private static final double CADENCE = 1.3;

  private static final int FEWEST_NOTES = 5;
  private static final int FEWEST_PITCH_CLASSES = 3;

  /** Of both thirds together. With more of the major one, the phrygian mode is the flamenco. */
  private static final double RAISED_THIRD_SHARE = 0.25;

  private static final double RAISED_THIRD_OF_ALL = 0.025;

  private final double[][] counts = new double[Cue.values().length][KeyProfile.BINS];
  private double lastKey;
  private double keySum;
  private double weightSum;
  private int notes;
  private OptionalInt cadence = OptionalInt.empty();

  /** Of a melody from its first note to its last. */
  static KeyEvidence of(List<Note> melody) {
    KeyEvidence evidence = new KeyEvidence();
    double[] steps = new double[melody.size()];
    for (int at = 0; at + 1 < steps.length; at++) {
      steps[at] = melody.get(at + 1).onset() - melody.get(at).onset();
    }
    double[] sorted = steps.clone();
    Arrays.sort(sorted);
    double[] offKey =
        melody.stream().mapToDouble(note -> note.pitch() - note.key()).sorted().toArray();
    double median = offKey[offKey.length / 2];
    double tuning = Math.abs(median) < LEAST_TUNING_SEMITONES ? 0 : median;
    Note resting = null;
    for (int at = 0; at < steps.length; at++) {
      Note note = melody.get(at);
      evidence.addNote(tuned(note, tuning), note.duration());
      if (resting == null || note.duration() >= Math.min(RESTING_SECONDS, resting.duration())) {
        if (at > 0 && melody.get(at - 1).key() != note.key()) {
          boolean falls = melody.get(at - 1).key() == note.key() + 1;
          evidence.cadence =
              falls ? OptionalInt.of(Math.floorMod(note.key(), 12)) : OptionalInt.empty();
        }
        resting = note;
      }
      boolean breath = steps[at] - note.duration() >= PhraseWriter.BREATH_SECONDS;
      boolean held = steps[at] >= Math.max(2.5 * sorted[sorted.length / 2], 2 * USUAL_NOTE_SECONDS);
      if (at == steps.length - 1) {
        evidence.add(Cue.FIRST, tuned(melody.get(0), tuning), 1);
        evidence.add(Cue.LAST, tuned(resting, tuning), 1);
      } else if (breath || held) {
        evidence.add(Cue.PHRASE_END, tuned(resting, tuning), 1);
      }
    }
    return evidence;
  }

  /** A key that was set by hand or locked to a scale counts for more than the pitch. */
  private static double tuned(Note note, double tuning) {
    double apart = note.pitch() - tuning - note.key();
    return Math.abs(apart) < FURTHEST_FROM_KEY ? note.key() + apart : note.key();
  }

  void addNote(double key, double seconds) {
    double weight =
        Math.pow(
            Math.max(0, Math.min(LONGEST_NOTE_SECONDS, seconds)) / USUAL_NOTE_SECONDS,
            LENGTH_POWER);
    add(Cue.SUNG, key, weight);
    if (notes > 0 && Math.abs(key - lastKey) > LEAP_SEMITONES) {
      add(Cue.SUNG, lastKey, LEAP_WEIGHT);
      add(Cue.SUNG, key, LEAP_WEIGHT);
    }
    lastKey = key;
    keySum += weight * key;
    weightSum += weight;
    notes++;
  }

  void add(Cue cue, double key, double weight) {
    counts[cue.ordinal()][bin(key)] += weight;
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

  /** In bins from C. */
  double[] counts(Cue cue) {
    if (cue != Cue.CENTRE) {
      return counts[cue.ordinal()];
    }
    double[] centre = new double[KeyProfile.BINS];
    centre[bin(weightSum > 0 ? keySum / weightSum : 0)] = 1;
    return centre;
  }

  /** What is nearer to this pitch class than to any other. */
  double count(Cue cue, int pitchClass) {
    double[] counted = counts(cue);
    double sum = 0;
    for (int off = -KeyProfile.BINS_PER_SEMITONE / 2;
        off <= KeyProfile.BINS_PER_SEMITONE / 2;
        off++) {
      sum += counted[Math.floorMod(bin(pitchClass) + off, KeyProfile.BINS)];
    }
    return sum;
  }

  boolean isEnough() {
    return notes >= FEWEST_NOTES
        && IntStream.range(0, 12).filter(key -> count(Cue.SUNG, key) > 0).count()
            >= FEWEST_PITCH_CLASSES;
  }

  /** The log of how well each profile fits on each tonic, at {@code 12 * profile + tonic}. */
  double[] fits(List<KeyProfile> profiles, KeyProfile.Mix rhythms) {
    double[] fits = new double[12 * profiles.size()];
    Arrays.setAll(fits, at -> profiles.get(at / 12).logPrior(rhythms));
    for (Cue cue : Cue.values()) {
      double[] counted = counts(cue);
      double most = cue == Cue.SUNG ? MOST_NOTES : MOST_PHRASES;
      double weight = WEIGHTS[cue.ordinal()] * most / Math.max(most, Arrays.stream(counted).sum());
      for (int at = 0; at < fits.length; at++) {
        fits[at] += weight * profiles.get(at / 12).logLikelihood(cue, counted, at % 12);
      }
    }
    for (int at = 0; at < profiles.size() && cadence.isPresent(); at++) {
      fits[12 * at + cadence.getAsInt()] += profiles.get(at).mode.equals("phrygian") ? CADENCE : 0;
    }
    // Two traditions of one mode add up, and each is given the sum.
    double[] sums = new double[fits.length];
    for (int at = 0; at < fits.length; at++) {
      double sum = 0;
      for (int other = at % 12; other < fits.length; other += 12) {
        boolean sameMode = profiles.get(other / 12).mode.equals(profiles.get(at / 12).mode);
        sum += sameMode ? Math.exp(fits[other]) : 0;
      }
      sums[at] = Math.log(sum);
    }
    return sums;
  }

  /** The key of the profile and tonic at an index of {@link #fits}. */
  Tonality tonality(List<KeyProfile> profiles, int index) {
    int tonic = index % 12;
    String mode = profiles.get(index / 12).mode;

    double raised = count(Cue.SUNG, tonic + 4);
    boolean flamenco =
        mode.equals("phrygian")
            && raised > RAISED_THIRD_SHARE * (raised + count(Cue.SUNG, tonic + 3))
            && raised > RAISED_THIRD_OF_ALL * weightSum;
    return Tonality.of(tonic, flamenco ? "flamenco" : mode);
  }

  private static int bin(double key) {
    return Math.floorMod(Math.round(key * KeyProfile.BINS_PER_SEMITONE), KeyProfile.BINS);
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
