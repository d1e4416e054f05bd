package org.cantaor.voice.neural;

import org.cantaor.dsp.AudioHistory;
import org.cantaor.voice.AccompanimentTuning;
import org.cantaor.voice.GaussianFilter;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.Tracker;
import org.cantaor.voice.TrackerSettings;

/**
 * The voice by the network. Its settled voicing teaches the running Gaussian filter this singer and
 * this guitar in this room, and the filter's doubts count against the network's belief.
 */
public final class NeuralTracker implements Tracker {
  /** The pitches that the network has an answer for. */
  public static final int LOWEST_PITCH = PitchAxis.LOWEST_PITCH;

  public static final int HIGHEST_PITCH = (int) PitchAxis.pitchOf(PitchAxis.PITCHES - 1);

  // The filter's share in each logit of voicing, chosen by measurement: see docs/model.md.
  private static final double LIVE_FILTER_WEIGHT = 0.4;
  private static final double FINAL_FILTER_WEIGHT = 0.7;

  /** A wavering instrument half fools the network, so only its sure frames stand for the singer. */
  private static final double SINGER_BELIEF = 0.98;

  private static final double ACCOMPANIMENT_BELIEF = 0.7;

  private static final double ONLY_ECHO_LOGIT = -12;
  private static final double FILTER_LIMIT = 4;
  private static final double FILTER_RETAINED = 0.7;
  private static final int LAG_FRAMES = 3;

  private final EchoCanceller echo;
  private final PitchTrack track;
  private final Features features = new Features();
  private final GaussianFilter filter = new GaussianFilter(features.longBinHz());
  private final AccompanimentTuning tuning = new AccompanimentTuning(features.longBinHz());
  private final Network network;
  private final ClearEntry entry;
  private final TestTone testTone;
  private final CurveSmoother curve;
  private final boolean solo;
  private final float[] finalLogits = new float[PitchTrack.CAPACITY_FRAMES];
  private final NewestNote newestNote = new NewestNote();
  private final NoteEvidence evidence;
  private double filterOpinion;

  public NeuralTracker(AudioHistory audio, PitchTrack track, TrackerSettings settings) {
    echo = new EchoCanceller(audio);
    this.track = track;
    network = new Network(features, settings.range());
    entry = new ClearEntry(track);
    testTone = new TestTone(features.longSpectrum(), settings.range());
    curve = new CurveSmoother(track);
    evidence = new NoteEvidence(track);
    solo = settings.solo();
  }

  public Features features() {
    return features;
  }

  public NewestNote newestNote() {
    return newestNote;
  }

  public NoteEvidence evidence() {
    return evidence;
  }

  public AccompanimentTuning accompanimentTuning() {
    return tuning;
  }

  @Override
  public void advance() {
    long frame = track.end();
    features.hear(echo.advance(track.voicing(frame - 1)));
    Answers answers = network.advance();
    entry.overruleLive(answers);
    testTone.hear(frame, features.longMagnitudes());
    testTone.overruleLive(answers);
    float doubt = solo ? 0 : hearAccompaniment(frame);
    double echoLogit = ONLY_ECHO_LOGIT * echo.onlyEcho();
    finalLogits[PitchTrack.slot(frame)] = (float) (FINAL_FILTER_WEIGHT * doubt + echoLogit);
    float voiceLogit = (float) (LIVE_FILTER_WEIGHT * doubt + echoLogit);

    track.append(answers.pitch, Vectors.sigmoid(answers.voicedLogit + voiceLogit));
    newestNote.update(answers, voiceLogit);
    long late = frame - Answers.LATE_FRAMES;
    if (late >= 0) {
      curve.hear(late, answers.lateBelief, answers.lateLogBelief);
      evidence.setNetworksPitch(late, answers.latePitch);
    }
    for (int exit = 0; exit < FinalStage.EXITS; exit++) {
      long past = frame - FinalStage.delayFrames(exit);
      if (past >= 0) {
        revise(past, answers.hindsight[exit]);
        if (exit == FinalStage.EXITS - 1) {
          settle(past, Vectors.sigmoid(answers.hindsight[exit][Answers.VOICED]));
        }
      }
    }
  }

  /** The filter's log odds of a voice where they are against one, and else 0. */
  private float hearAccompaniment(long frame) {
    tuning.hear(frame, features.longMagnitudes());
    double ratio = filter.hear(frame, features.longMagnitudes());
    double limited = Math.max(-FILTER_LIMIT, Math.min(FILTER_LIMIT, ratio));
    filterOpinion = FILTER_RETAINED * filterOpinion + (1 - FILTER_RETAINED) * limited;
    return (float) Math.min(0, filterOpinion);
  }

  private void revise(long frame, float[] hindsight) {
    entry.overrule(frame, hindsight);
    double tonePitch = testTone.overrule(frame, hindsight);
    if (tonePitch > 0) {
      evidence.setNetworksPitch(frame, tonePitch);
    }
    // The windows and their smoothing lag.
    float voiceLogit = finalLogits[PitchTrack.slot(frame + LAG_FRAMES)];
    track.revise(
        frame,
        tonePitch > 0 ? tonePitch : track.pitch(frame),
        Vectors.sigmoid(hindsight[Answers.VOICED] + voiceLogit));
    evidence.set(frame, hindsight, voiceLogit);
  }

  /** Both learn from the network alone: the filter's own opinion would only confirm itself. */
  private void settle(long frame, double voiced) {
    track.settleUntil(frame + 1);
    if (voiced > SINGER_BELIEF || voiced < ACCOMPANIMENT_BELIEF) {
      filter.learn(frame, voiced > SINGER_BELIEF, 1);
    }
    if (voiced < 0.1) {
      tuning.learn(frame);
    }
  }
}
