package org.cantaor.notes;

import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Pitch;
import org.cantaor.music.RunningTuning;
import org.cantaor.voice.LevelMeter;
import org.cantaor.voice.PitchTrack;

/**
 * Where every segmenter sends both streams. It keeps what they share: the running tuning, the
 * scale, velocities, and one note-off for each note-on. Owned by the analysis thread.
 */
public final class NoteOutput {
  private static final int LIVE_LEVEL_FRAMES = 3;

  private final PitchTrack track;
  private final PerformanceListener listener;
  private final RunningTuning tuning = new RunningTuning();
  private final RelativeVelocity liveVelocity = new RelativeVelocity();
  private final RelativeVelocity finalVelocity = new RelativeVelocity();
  private NoteSettings settings;
  private double nowSeconds;
  private double inputEndSeconds = Double.POSITIVE_INFINITY;
  private double adoptedCents = Double.NaN;
  private double lastOffsetSeconds;
  private boolean sounding;
  private int soundingKey;

  public NoteOutput(PitchTrack track, NoteSettings settings, PerformanceListener listener) {
    this.track = track;
    this.settings = settings;
    this.listener = listener;
  }

  /** Called by the engine before each hop, with the time of the last input sample that it used. */
  public void beginHop(double seconds, NoteSettings current) {
    nowSeconds = seconds;
    settings = current;
  }

  /** Ends the live notes for good. What follows is padding, which only settles the final notes. */
  public void endInput(double seconds) {
    nowSeconds = seconds;
    inputEndSeconds = seconds;
    noteOff();
  }

  public NoteSettings settings() {
    return settings;
  }

  public double tuningCents() {
    return settings.tuningCents().isPresent()
        ? settings.tuningCents().getAsDouble()
        : Double.isNaN(adoptedCents) ? tuning.offsetCents() : adoptedCents;
  }

  /** For a segmenter that estimates the tuning itself. A tuning that the user set still wins. */
  public void adoptTuning(double cents) {
    adoptedCents = cents;
  }

  public int nearestKey(double pitch) {
    return Pitch.nearestKey(pitch, tuningCents());
  }

  /** Starts a live note, releasing the one that sounds. */
  public void noteOn(int key, double pitch) {
    if (nowSeconds >= inputEndSeconds) {
      return;
    }
    noteOff();
    sounding = true;
    soundingKey = locked(key, pitch);
    int velocity = liveVelocity.next(peakDb(track.end() - LIVE_LEVEL_FRAMES, track.end()));
    listener.noteOn(nowSeconds, soundingKey, pitch, velocity);
  }

  /** Releases the live note, if one sounds. */
  public void noteOff() {
    if (sounding) {
      sounding = false;
      listener.noteOff(nowSeconds, soundingKey);
    }
  }

  /** Adds a final note, unless it is too short. Its bounds are in frames. */
  public void settle(double onsetFrame, double offsetFrame, int key, double pitch) {
    double onset = Math.max(lastOffsetSeconds, FrameClock.seconds(onsetFrame));
    double offset = Math.min(inputEndSeconds, FrameClock.seconds(offsetFrame));
    if (Math.round(1000 * (offset - onset)) < Math.max(1, settings.minNoteMillis())) {
      return;
    }
    lastOffsetSeconds = offset;
    int velocity = finalVelocity.next(peakDb((long) onsetFrame, (long) offsetFrame + 1));
    listener.settledNote(onset, offset, locked(key, pitch), pitch, velocity, tuningCents());
    tuning.add(pitch, offset - onset);
  }

  private int locked(int key, double pitch) {
    return settings.scale().lock(key, pitch - tuningCents() / 100);
  }

  private double peakDb(long from, long until) {
    double peak = LevelMeter.SILENCE_DB;
    long oldest = Math.max(0, track.end() - PitchTrack.CAPACITY_FRAMES);
    for (long frame = Math.max(from, oldest); frame < Math.min(until, track.end()); frame++) {
      peak = Math.max(peak, track.levelDb(frame));
    }
    return peak;
  }
}
