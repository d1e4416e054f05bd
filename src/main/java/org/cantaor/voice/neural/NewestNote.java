package org.cantaor.voice.neural;

/** What the network believes, right now, of the note being sung. It changes with every hop. */
public final class NewestNote {
  /** A note can be foreseen by so many frames, from the consonant or glide that leads to it. */
  public static final int EARLIEST_AGE = -2;

  /** Stands for all older notes too. */
  public static final int OLDEST_AGE = 14;

  public static final int CANDIDATES = 2 * PitchContext.REACH_BINS + 1;

  private final double[] ages = new double[OLDEST_AGE - EARLIEST_AGE + 1];
  private final float[] candidates = new float[CANDIDATES];
  private double centrePitch;
  private double sounding;

  /** {@code voiceLogit} is evidence from outside the network that this is a voice. */
  void update(Answers answers, double voiceLogit) {
    double odds = Math.exp(voiceLogit);
    double total = answers.age[0] + odds * (1 - answers.age[0]);
    sounding = 1 - answers.age[0] / total;
    for (int i = 0; i < ages.length; i++) {
      ages[i] = odds * answers.age[i + 1] / total;
    }
    System.arraycopy(answers.key, 0, candidates, 0, CANDIDATES);
    centrePitch = answers.centrePitch;
  }

  /** Belief that there is a note at all. */
  public double sounding() {
    return sounding;
  }

  /** Belief that there is a note, and that it began so many frames ago. */
  public double aged(int frames) {
    return ages[frames - EARLIEST_AGE];
  }

  /** A pitch on which the note may settle; the voice itself may still be on its way there. */
  public double candidatePitch(int candidate) {
    return centrePitch
        + (candidate - PitchContext.REACH_BINS) / (double) PitchAxis.BINS_PER_SEMITONE;
  }

  /** May lie outside the candidates. */
  public int nearestCandidate(double pitch) {
    return PitchContext.REACH_BINS
        + (int) Math.round((pitch - centrePitch) * PitchAxis.BINS_PER_SEMITONE);
  }

  public double candidateBelief(int candidate) {
    return candidates[candidate];
  }
}
