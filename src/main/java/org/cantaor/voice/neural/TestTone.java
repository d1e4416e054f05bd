package org.cantaor.voice.neural;

import java.util.Arrays;
import org.cantaor.dsp.FrameClock;
import org.cantaor.dsp.Spectrum;
import org.cantaor.music.Pitch;
import org.cantaor.music.PitchRange;
import org.cantaor.voice.PitchTrack;

/**
 * Recognises an oscillator, as used to try a rig: one dead-level harmonic tone that is not at a
 * pitch of the mains. The network often takes it for hum or an instrument, and is then overruled. A
 * tone that is left when something louder stops is not one: it is a synth that played along.
 */
final class TestTone {
  private static final int BLOCK_FRAMES = 8;
  private static final int STEADY_BLOCKS = 3;
  private static final int KEPT_BLOCKS = 12;
  private static final double LOUDER_RATIO = 1.3;

  // Over those blocks. A ringing string fades by more; once found, a tone may stray further.
  private static final double LEVEL_SHARE = 0.015;
  private static final double HELD_LEVEL_SHARE = 0.1;
  private static final double PITCH_SEMITONES = 0.03;
  private static final double HELD_PITCH_SEMITONES = 0.4;

  /** The window is too short for a low tone, whose level ripples by this over its Hz squared. */
  private static final double RIPPLE = 130;

  private static final double HARMONIC_SHARE = 0.97;
  private static final int PARTIAL_BINS = 5;
  private static final double MAINS_SEMITONES = 0.25;
  private static final int ATTACK_FRAMES = 5;
  private static final int STEP_FRAMES = 20;
  private static final float SURE_LOGIT = 8;

  /** While a tone is being made sure of: enough to keep a note that sounds, not to start one. */
  private static final float FORMING_BELIEF = 0.4f;

  private final Spectrum spectrum;
  private final PitchRange range;
  private final int lastBin;
  private final float[] pitches = new float[PitchTrack.CAPACITY_FRAMES];
  private final double[] earlierLevels = new double[KEPT_BLOCKS];
  private int peakBin = 1;
  private double peakPhase;
  private double blockLevel;
  private double blockHz;
  private double level;
  private double pitch;
  private int steadyBlocks;
  private boolean forming;

  TestTone(Spectrum spectrum, PitchRange range) {
    this.spectrum = spectrum;
    this.range = range;
    lastBin = (int) Math.min(spectrum.bins() - 2, range.highHz() / spectrum.binHz() + 1);
  }

  /** The spectrum has analysed this frame, and gave these magnitudes. */
  void hear(long frame, float[] magnitudes) {
    blockHz += hzByPhase() / BLOCK_FRAMES;
    int bin = 1;
    for (int other = 2; other <= lastBin; other++) {
      bin = magnitudes[other] > magnitudes[bin] ? other : bin;
    }
    peakBin = bin;
    peakPhase = phase();
    blockLevel += magnitudes[bin] / BLOCK_FRAMES;
    if (isFound() && magnitudes[bin] < level / 2) {
      steadyBlocks = 0;
    }
    if ((frame + 1) % BLOCK_FRAMES == 0) {
      endBlock(frame, magnitudes);
    }
    pitches[PitchTrack.slot(frame)] = isFound() ? (float) pitch : 0;
  }

  /** Makes the answers for the newest frame those of a held note, if there is a tone. */
  void overruleLive(Answers answers) {
    if (isFound()) {
      answers.pitch = pitch;
      answers.centrePitch = pitch;
      answers.voicedLogit = SURE_LOGIT;
      Arrays.fill(answers.age, 0);
      answers.age[answers.age.length - 1] = 1;
      Arrays.fill(answers.key, 0);
      answers.key[PitchContext.REACH_BINS] = 1;
    } else if (forming && answers.age[0] > 1 - FORMING_BELIEF) {
      answers.age[answers.age.length - 1] += answers.age[0] - (1 - FORMING_BELIEF);
      answers.age[0] = 1 - FORMING_BELIEF;
    }
  }

  /** The same for an earlier frame. Returns the tone's pitch, or 0 if there was none. */
  double overrule(long frame, float[] hindsight) {
    float found = pitches[PitchTrack.slot(frame)];
    if (found > 0) {
      // After silence the note opens by itself, but after another tone it needs an onset.
      float earlier = pitches[PitchTrack.slot(frame - STEP_FRAMES)];
      boolean starts =
          isFree(frame - 1) && earlier > 0 && Math.abs(found - earlier) > HELD_PITCH_SEMITONES;
      Arrays.fill(hindsight, -SURE_LOGIT);
      hindsight[Answers.ONSET] = starts ? SURE_LOGIT : -SURE_LOGIT;
      hindsight[Answers.SOUNDING] = SURE_LOGIT;
      hindsight[Answers.VOICED] = SURE_LOGIT;
      hindsight[Answers.NOTE_ABOVE_PITCH] = 0;
    }
    return found;
  }

  private boolean isFound() {
    return steadyBlocks >= STEADY_BLOCKS;
  }

  private void endBlock(long frame, float[] magnitudes) {
    boolean held = isFound();
    double blockPitch = Pitch.fromHz(Math.max(1, blockHz));
    double levelShare = LEVEL_SHARE + RIPPLE / (blockHz * blockHz);
    boolean steady =
        Math.abs(blockLevel - level) < level * (held ? HELD_LEVEL_SHARE : levelShare)
            && Math.abs(blockPitch - pitch) < (held ? HELD_PITCH_SEMITONES : PITCH_SEMITONES)
            && blockHz >= range.lowHz()
            && PitchContext.semitonesFromMains(blockPitch) > MAINS_SEMITONES
            && isHarmonic(magnitudes);
    int most = held || wasSwitchedOn(frame) ? STEADY_BLOCKS : STEADY_BLOCKS - 1;
    steadyBlocks = steady ? Math.min(most, steadyBlocks + 1) : 0;
    forming = steadyBlocks > 0 && most == STEADY_BLOCKS;
    System.arraycopy(earlierLevels, 0, earlierLevels, 1, KEPT_BLOCKS - 1);
    earlierLevels[0] = blockLevel;
    level = held || !steady ? blockLevel : level;
    pitch = blockPitch;
    blockLevel = 0;
    blockHz = 0;
    if (isFound() && !held) {
      // It has sounded for all these blocks, and while the window filled.
      long first = frame - (STEADY_BLOCKS + 1L) * BLOCK_FRAMES - ATTACK_FRAMES;
      for (long past = frame - 1; past >= Math.max(0, first) && isFree(past - 1); past--) {
        pitches[PitchTrack.slot(past)] = (float) pitch;
      }
    }
  }

  /** Whether the sound has lately risen to its level, or has followed another tone. */
  private boolean wasSwitchedOn(long frame) {
    for (int block = 0; block < KEPT_BLOCKS; block++) {
      if (earlierLevels[block] < blockLevel / 2 || !isFree(frame - (block + 1L) * BLOCK_FRAMES)) {
        return true;
      }
      if (earlierLevels[block] > LOUDER_RATIO * blockLevel) {
        return false;
      }
    }
    return false;
  }

  private boolean isFree(long frame) {
    return pitches[PitchTrack.slot(frame)] == 0;
  }

  private boolean isHarmonic(float[] magnitudes) {
    double spacing = blockHz / spectrum.binHz();
    double harmonic = 0;
    double total = 0;
    for (int bin = 1; bin < magnitudes.length; bin++) {
      double power = magnitudes[bin] * magnitudes[bin];
      double nearest = spacing * Math.max(1, Math.rint(bin / spacing));
      harmonic += Math.abs(bin - nearest) <= PARTIAL_BINS ? power : 0;
      total += power;
    }
    return harmonic > HARMONIC_SHARE * total;
  }

  /** Of the last frame's peak, from how far its phase has turned since. */
  private double hzByPhase() {
    double binHz = peakBin * spectrum.binHz();
    double turns = (phase() - peakPhase) / (2 * Math.PI) - FrameClock.seconds(binHz);
    return binHz + (turns - Math.rint(turns)) * FrameClock.FRAMES_PER_SECOND;
  }

  private double phase() {
    return Math.atan2(spectrum.transform()[2 * peakBin + 1], spectrum.transform()[2 * peakBin]);
  }
}
