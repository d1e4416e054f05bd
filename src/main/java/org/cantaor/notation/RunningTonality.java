package org.cantaor.notation;

import java.util.List;
import java.util.Optional;
import org.cantaor.music.Tonality;
import org.cantaor.notation.KeyProfile.Cue;

/** The key of the last minute or so of singing, as it emerges. For one thread. */
public final class RunningTonality {
  private static final double MEMORY_SECONDS = 60;

  /** A long silence may be an interlude, and so forgets no more than this much singing would. */
  private static final double LONGEST_STEP_SECONDS = 20;

  private static final int FEWEST_NOTES = 12;

  /** By how much another key must fit better before it takes the place of the one shown. */
  private static final double MARGIN = 1.5;

  /** Whether there is a beat is not known yet. */
  private static final KeyProfile.Mix ANY_RHYTHM = new KeyProfile.Mix(0.4, 0.3, 0.3);

  private final List<KeyProfile> profiles = KeyProfile.all(Statistics.LEARNT);
  private KeyEvidence evidence = new KeyEvidence();
  private int notes;
  private double lastOffset;
  private int restingKey;
  private Optional<Tonality> shown = Optional.empty();

  /** Hears the next final note, without allocating. */
  public void add(double onset, double offset, int key) {
    if (notes > 0 && onset - lastOffset >= PhraseWriter.BREATH_SECONDS) {
      evidence.add(Cue.PHRASE_END, restingKey, 1);
    }
    double step = Math.max(0, Math.min(LONGEST_STEP_SECONDS, offset - lastOffset));
    evidence.fade(Math.exp(-step / MEMORY_SECONDS));
    evidence.addNote(key, offset - onset);
    if (notes == 0 || offset - onset >= KeyEvidence.RESTING_SECONDS) {
      restingKey = key;
    }
    lastOffset = offset;
    notes++;
  }

  /** Empty until there is enough to tell. */
  public Optional<Tonality> current() {
    if (notes >= FEWEST_NOTES && evidence.isEnough()) {
      double[] fits = evidence.fits(profiles, ANY_RHYTHM);
      for (int at = 0; at < fits.length && shown.isPresent(); at++) {
        if (at % 12 == shown.get().tonic()
            && profiles.get(at / 12).mode.equals(shown.get().churchMode())) {
          fits[at] += MARGIN;
        }
      }
      Tonality best = evidence.tonality(profiles, KeyEvidence.best(fits));
      // A raised third, once heard, stays in the scale.
      boolean keepsThird =
          shown.equals(Optional.of(Tonality.of(best.tonic(), "flamenco")))
              && best.mode().equals("phrygian");
      shown = keepsThird ? shown : Optional.of(best);
    }
    return shown;
  }

  /** Forgets everything. */
  public void reset() {
    evidence = new KeyEvidence();
    notes = 0;
    lastOffset = 0;
    shown = Optional.empty();
  }
}
