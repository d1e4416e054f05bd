package org.cantaor.voice.nmf;

import java.util.function.DoubleConsumer;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.Tracker;
import org.cantaor.voice.TrackerSettings;
import org.cantaor.voice.melodia.MelodiaTracker;

/** Where Melodia and the contour filter hear the voice, before anything is separated. */
final class InitialMelody {
  private InitialMelody() {}

  /** For each frame of an {@link Stft}: its pitch, a negative guess, or 0. */
  static float[] pitches(float[] samples, TrackerSettings settings, DoubleConsumer progress) {
    AudioHistory audio = new AudioHistory();
    PitchTrack track = new PitchTrack();
    Tracker tracker = new MelodiaTracker(audio, track, settings);
    float[] hop = new float[FrameClock.HOP_SAMPLES];
    float[] pitches =
        new float[(int) (samples.length / (Stft.HOP_SECONDS * FrameClock.SAMPLE_RATE_HZ)) + 1];
    for (int frame = 0; frame < pitches.length; frame++) {
      int tracked = FrameClock.framesInMillis(1000 * Stft.HOP_SECONDS * frame);
      while (track.settledEnd() <= tracked) {
        for (int i = 0, at = (int) audio.end(); i < hop.length; i++, at++) {
          hop[i] = at < samples.length ? samples[at] : 0;
        }
        audio.append(hop);
        tracker.advance();
      }
      pitches[frame] =
          (float) (track.voiced(tracked) ? track.pitch(tracked) : -track.pitch(tracked));
      progress.accept((double) frame / pitches.length);
    }
    return pitches;
  }
}
