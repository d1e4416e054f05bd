package org.cantaor.voice.neural;

import org.cantaor.music.PitchRange;

/**
 * The network of src/train/network.py, one frame at a time: pitch from harmonics, then the live
 * answers at once, then the final ones with hindsight.
 */
final class Network {
  private static final int BANDS = 40;
  private static final int BAND_BINS = 6;
  private static final double NOW_STEP_COST = 0.12;
  private static final double LATE_STEP_COST = 0.25;

  /** The network learnt from seconds at a time. Left alone in a long rest, its memory may drift. */
  private static final int LONG_REST_FRAMES = 500;

  private static final float RETAINED_IN_REST = 0.997f;
  private static final float VOICE_LOGIT = 1;

  private final Features features;
  private final HarmonicStack stack = new HarmonicStack();
  private final PitchStage pitchStage;
  private final PitchAnswer now;
  private final PitchAnswer late;
  private final PitchContext context = new PitchContext();
  private final Dense embed;
  private final Gru memory;
  private final Dense live;
  private final Dense liveHead;
  private final FinalStage finalStage;
  private final Inputs embedInputs;
  private final Inputs stateInputs;
  private final float[] embedded;
  private final float[] liveHidden;
  private final float[] liveLogits;
  private final Answers answers = new Answers();
  private int restFrames;

  /** The features have heard nothing yet. */
  Network(Features features, PitchRange range) {
    this.features = features;
    Tensors weights = new Tensors("weights.bin"); // Not kept: the dense layers copy their rows.
    pitchStage = new PitchStage(weights, stack.of(features.spectra(0)));
    now = new PitchAnswer(range, NOW_STEP_COST);
    late = new PitchAnswer(range, LATE_STEP_COST);
    embed = new Dense(weights, "notes.embed");
    memory = new Gru(weights, "notes.memory");
    live = new Dense(weights, "notes.live");
    liveHead = new Dense(weights, "notes.live_head");
    finalStage = new FinalStage(weights);
    embedInputs = new Inputs(embed);
    stateInputs = new Inputs(live);
    embedded = embed.newOutput();
    liveHidden = live.newOutput();
    liveLogits = liveHead.newOutput();
  }

  /** The features have heard one more hop. */
  Answers advance() {
    float[][] logits = pitchStage.hear(stack.of(features.spectra(0)));
    now.update(logits[0]);
    late.update(logits[1]);
    answers.pitch = now.pitch();
    answers.pitchBelief = now.peakBelief();
    answers.latePitch = late.pitch();
    System.arraycopy(late.belief(), 0, answers.lateBelief, 0, PitchAxis.PITCHES);
    System.arraycopy(late.logBelief(), 0, answers.lateLogBelief, 0, PitchAxis.PITCHES);
    answers.centrePitch = PitchAxis.pitchOf(now.bestBin());

    describeVoice();
    describeWholeSound();
    context.describe(now, late, embedInputs);
    embed.apply(embedInputs.take(), embedded);
    Vectors.rectify(embedded);
    stateInputs.add(embedded);
    stateInputs.add(memory.advance(embedded));
    float[] state = stateInputs.take();
    answerAtOnce(state);
    finalStage.advance(state, answers.hindsight);
    restFrames = answers.voicedLogit > VOICE_LOGIT ? 0 : Math.min(LONG_REST_FRAMES, restFrames + 1);
    if (restFrames == LONG_REST_FRAMES) {
      memory.fade(RETAINED_IN_REST);
    }
    return answers;
  }

  private void describeVoice() {
    for (int channel = 0; channel < PitchStage.CHANNELS; channel++) {
      embedInputs.add(pitchStage.hidden(channel, now.bestBin()) / 4);
    }
    for (int channel = 0; channel < PitchStage.CHANNELS; channel++) {
      embedInputs.add(pitchStage.hidden(channel, late.bestBin()) / 4);
    }
    for (int channel = 0; channel < HarmonicStack.CHANNELS; channel++) {
      embedInputs.add(harmonic(channel, 0));
    }
    for (int channel = 0; channel < HarmonicStack.CHANNELS; channel++) {
      embedInputs.add(2 * (harmonic(channel, 0) - harmonic(channel, 3)));
    }
  }

  private float harmonic(int channel, int framesAgo) {
    return stack.at(features.spectra(framesAgo), channel, now.bestBin());
  }

  private void describeWholeSound() {
    for (int band = 0; band < BANDS; band++) {
      embedInputs.add(band(band, 0));
    }
    for (int band = 0; band < BANDS; band++) {
      embedInputs.add(2 * (band(band, 0) - band(band, 2)));
    }
    embedInputs.add(features.levels());
  }

  private float band(int band, int framesAgo) {
    float[] spectrum = features.spectra(framesAgo)[Features.SHORT];
    int first = PitchAxis.BINS - (BANDS - band) * BAND_BINS;
    float sum = 0;
    for (int bin = first; bin < first + BAND_BINS; bin++) {
      sum += spectrum[bin];
    }
    return sum / BAND_BINS;
  }

  private void answerAtOnce(float[] state) {
    live.apply(state, liveHidden);
    Vectors.rectify(liveHidden);
    liveHead.apply(liveHidden, liveLogits);
    answers.voicedLogit = liveLogits[0];
    System.arraycopy(liveLogits, 1, answers.age, 0, answers.age.length);
    System.arraycopy(liveLogits, 1 + answers.age.length, answers.key, 0, answers.key.length);
    Vectors.softmax(answers.age, Float.NEGATIVE_INFINITY);
    Vectors.softmax(answers.key, Float.NEGATIVE_INFINITY);
  }
}
