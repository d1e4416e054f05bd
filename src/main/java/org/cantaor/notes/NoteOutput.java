package org.cantaor.notes;

import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Pitch;
import org.cantaor.music.RunningTuning;
import org.cantaor.voice.AccompanimentTuning;
import org.cantaor.voice.LevelMeter;
import org.cantaor.voice.PitchTrack;

/**
 * Where every segmenter sends both streams. It keeps what they share: the running tuning, the scale
 * and velocities. Owned by the analysis thread.
 */
public final class NoteOutput {
  private static final int LIVE_LEVEL_FRAMES = 3;

  /** Under a fixed delay, a note's velocity is that of its loudest moment in so many frames. */
  private static final int DELAYED_LEVEL_FRAMES = 15;

  /** Time for a synth and its room to fall silent, and for a segmenter to notice. */
  private static final int LISTENING_FRAMES = 60;

  private final PitchTrack track;
  private final PerformanceListener listener;
  private final LiveOutput live;
  private final OwnSound ownSound;
  private final RunningTuning tuning = new RunningTuning();
  private final RelativeVelocity liveVelocity = new RelativeVelocity();
  private final RelativeVelocity finalVelocity = new RelativeVelocity();
  private NoteSettings settings;
  private long hops;
  private double nowSeconds;
  private double inputEndSeconds = Double.POSITIVE_INFINITY;
  private boolean liveEnded;
  private double adoptedCents = Double.NaN;
  private double guitarCents = Double.NaN;
  private double lastOffsetSeconds;
  private boolean sounding;
  private int soundingKey;
  private double soundingPitch;
  private int soundingVelocity;

  /** While above 0, the note that the segmenter holds is silent on trial. */
  private int listeningFrames;

  public NoteOutput(PitchTrack track, NoteSettings settings, PerformanceListener listener) {
    this.track = track;
    this.settings = settings;
    this.listener = listener;
    live = new LiveOutput(listener);
    ownSound = new OwnSound(track);
  }

  /** Called by the engine before each hop, with the time of the last input sample that it used. */
  public void beginHop(double seconds, NoteSettings current) {
    hops++;
    nowSeconds = seconds;
    settings = current;
    if (sounding && !liveEnded) {
      doubtOwnSound();
    }
    sendWhatIsDue();
  }

  /** What follows is padding. It settles the final notes, and lets delayed live notes leave. */
  public void endInput(double seconds) {
    inputEndSeconds = seconds;
  }

  /** Ends the live notes for good. */
  public void endLiveNotes(double seconds) {
    liveEnded = true;
    live.silence(seconds);
  }

  public NoteSettings settings() {
    return settings;
  }

  /** The frame whose live notes leave in this hop under a fixed delay. It is negative at first. */
  public long dueFrame() {
    return hops - FrameClock.framesInMillis(settings.fixedDelayMillis());
  }

  public double tuningCents() {
    if (settings.tuningCents().isPresent()) {
      return settings.tuningCents().getAsDouble();
    }
    if (followsGuitar()) {
      return guitarCents;
    }
    return Double.isNaN(adoptedCents) ? tuning.offsetCents() : adoptedCents;
  }

  /** The tuning to choose keys by: where it is only guessed, drawn towards 440 Hz by the doubt. */
  public double expectedCents() {
    return isTuningGiven() ? tuningCents() : tuning.expectedCents();
  }

  /** Whether the tuning is the user's or the guitar's, and so no guess from the singing. */
  public boolean isTuningGiven() {
    return settings.tuningCents().isPresent() || followsGuitar();
  }

  /** The tuning of a synth that plays the keys. */
  public double synthsCents() {
    return isTuningGiven() ? tuningCents() : 0;
  }

  /** From 0 towards 1: how closely the singing has kept to one tuning. */
  public double tuningFirmness() {
    return tuning.firmness();
  }

  /** For a segmenter that estimates the tuning itself. A tuning that the user set still wins. */
  public void adoptTuning(double cents) {
    adoptedCents = cents;
  }

  /** Lets the running tuning lean on the accompaniment's, with a certainty from 0 to 1. */
  public void hearAccompaniment(double cents, double certainty) {
    tuning.setAccompaniment(cents, certainty);
    if (certainty >= AccompanimentTuning.SURE) {
      guitarCents = cents;
    }
  }

  public boolean hasHeardGuitar() {
    return !Double.isNaN(guitarCents);
  }

  public int nearestKey(double pitch) {
    return Pitch.nearestKey(pitch, tuningCents());
  }

  /** Starts a live note whose onset was at that frame, releasing the one that sounds. */
  public void noteOn(long frame, int key, double pitch) {
    double levelDb =
        settings.hasFixedDelay()
            ? peakDb(Math.min(frame, track.end() - 1), frame + DELAYED_LEVEL_FRAMES)
            : peakDb(track.end() - LIVE_LEVEL_FRAMES, track.end());
    soundingVelocity = liveVelocity.next(levelDb);
    start(frame, locked(key, pitch), pitch, false);
  }

  /** Moves the live note to its right key, with no gap and at the same velocity. */
  public void correctKey(long frame, int key, double pitch) {
    if (sounding && locked(key, pitch) != soundingKey) {
      start(frame, locked(key, pitch), pitch, true);
    }
  }

  /** Releases the live note, if one sounds. It ended at that frame. */
  public void noteOff(long frame) {
    if (sounding && !liveEnded) {
      sounding = false;
      live.noteOff(frame);
      sendWhatIsDue();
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

  private boolean followsGuitar() {
    return settings.tunedToGuitar() && hasHeardGuitar();
  }

  /** A note that may be holding itself is let go, and comes back if it is still heard. */
  private void doubtOwnSound() {
    long frame = Math.max(0, Math.min(track.end(), dueFrame()) - 1);
    if (listeningFrames == 1) {
      start(frame, soundingKey, soundingPitch, false);
    } else if (listeningFrames > 0) {
      listeningFrames--;
    } else if (ownSound.suspects(frame, soundingKey + synthsCents() / 100)) {
      listeningFrames = LISTENING_FRAMES + FrameClock.framesInMillis(settings.fixedDelayMillis());
      live.noteOff(frame);
    }
  }

  private void start(long frame, int key, double pitch, boolean isCorrection) {
    if (!liveEnded && FrameClock.seconds((double) frame) < inputEndSeconds) {
      ownSound.hearNoteOn(pitch, !sounding || listeningFrames > 0, key == soundingKey);
      sounding = true;
      soundingKey = key;
      soundingPitch = pitch;
      listeningFrames = 0;
      live.noteOn(frame, key, pitch, soundingVelocity, isCorrection);
      sendWhatIsDue();
    }
  }

  private void sendWhatIsDue() {
    live.send(settings.hasFixedDelay() ? dueFrame() : Long.MAX_VALUE, nowSeconds);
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
