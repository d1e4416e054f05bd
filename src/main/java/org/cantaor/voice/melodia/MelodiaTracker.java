package org.cantaor.voice.melodia;

import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.voice.GaussianFilter;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.SpectralPeaks;
import org.cantaor.voice.Tracker;
import org.cantaor.voice.TrackerSettings;
import org.jspecify.annotations.Nullable;

/**
 * The predominant melody, less the guitar's contours. A frame appears 30 ms after its time, and is
 * settled half a second later.
 */
public final class MelodiaTracker implements Tracker {
  private static final int SETTLING_FRAMES = MelodySelection.REACH_FRAMES + 10;
  private static final int REVISED_FRAMES = 16;
  private static final double MAX_TIMBRE_LOG_RATIO = 4;

  // The filter learns only from frames of which the cues are sure.
  private static final double SURELY_VOICE_LOG_ODDS = 2;
  private static final double SURELY_NOT_LOG_ODDS = -1;

  private final AudioHistory audio;
  private final PitchTrack track;
  private final boolean solo;
  private final SpectralPeaks peaks = new SpectralPeaks();
  private final Salience salience;
  private final VoiceCues cues = new VoiceCues();
  private final Contours contours = new Contours();
  private final MelodySelection selection;
  private final GaussianFilter filter = new GaussianFilter(peaks.binHz());

  public MelodiaTracker(AudioHistory audio, PitchTrack track, TrackerSettings settings) {
    this.audio = audio;
    this.track = track;
    solo = settings.solo();
    salience = new Salience(settings.range());
    selection = new MelodySelection(contours, settings);
  }

  @Override
  public void advance() {
    long newest = track.end();
    long until = newest * FrameClock.HOP_SAMPLES + SpectralPeaks.WINDOW_SAMPLES / 2;
    if (until > audio.end()) {
      return;
    }
    process(newest, until);
    track.append(0, 0);
    for (long frame = Math.max(0, newest - REVISED_FRAMES); frame <= newest; frame++) {
      decide(frame);
    }
    if (newest >= SETTLING_FRAMES) {
      settle(newest - SETTLING_FRAMES);
    }
  }

  private void process(long frame, long until) {
    float[] magnitudes = peaks.find(audio, until);
    Candidates candidates = contours.candidates(frame);
    salience.findCandidates(peaks, candidates);
    cues.describe(peaks, salience.loudness(), candidates);
    double timbre = solo ? 0 : filter.hear(frame, magnitudes);
    contours.grow(frame, Math.max(-MAX_TIMBRE_LOG_RATIO, Math.min(MAX_TIMBRE_LOG_RATIO, timbre)));
  }

  private @Nullable Contour decide(long frame) {
    Contour contour = selection.choose(frame);
    if (contour == null) {
      track.revise(frame, 0, 0);
    } else {
      track.revise(
          frame, contour.at(Contour.PITCH, frame), selection.isVoice(contour, frame) ? 1 : 0);
    }
    return contour;
  }

  private void settle(long frame) {
    Contour contour = decide(frame);
    track.settleUntil(frame + 1);
    selection.learn(frame, track.voiced(frame) ? contour : null);
    if (!solo) {
      double logOdds =
          contour == null
              ? Double.NEGATIVE_INFINITY
              : selection.cueLogOdds(contour, frame, MelodySelection.REACH_FRAMES);
      if (logOdds > SURELY_VOICE_LOG_ODDS || logOdds < SURELY_NOT_LOG_ODDS) {
        filter.learn(frame, logOdds > SURELY_VOICE_LOG_ODDS, 1);
      }
    }
    contours.releaseBefore(frame);
  }
}
