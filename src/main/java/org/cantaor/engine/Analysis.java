package org.cantaor.engine;

import java.util.function.BiFunction;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.guitar.GuitarAnalysis;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.notes.Segmenter;
import org.cantaor.voice.LevelMeter;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.Tracker;
import org.cantaor.voice.neural.Features;
import org.cantaor.voice.neural.NeuralTracker;
import org.jspecify.annotations.Nullable;

/** Hops of mono audio to both streams of notes, on the caller's thread and without allocating. */
public final class Analysis {
  /** Makes a tracker, and the segmenter that follows it, on the analysis's own buffers. */
  public interface Method {
    Stages build(AudioHistory audio, PitchTrack track, NoteOutput output);

    /** Whether the user has said that no guitar plays. */
    default boolean solo() {
      return false;
    }

    /** A method whose segmenter needs nothing of its tracker but the track. */
    static Method of(
        BiFunction<AudioHistory, PitchTrack, Tracker> tracker, SegmenterFactory segmenter) {
      return (audio, track, output) ->
          new Stages(tracker.apply(audio, track), segmenter.build(audio, track, output));
    }
  }

  /** Makes a segmenter. */
  public interface SegmenterFactory {
    Segmenter build(AudioHistory audio, PitchTrack track, NoteOutput output);
  }

  /** A tracker and its segmenter. */
  public record Stages(Tracker tracker, Segmenter segmenter) {}

  /** Enough silence after the input for any tracker to settle its last frame. */
  private static final int PADDING_HOPS = FrameClock.framesInMillis(1700);

  private final AudioHistory audio = new AudioHistory();
  private final PitchTrack track = new PitchTrack();
  private final LevelMeter meter = new LevelMeter(audio, track);
  private final float[] silence = new float[FrameClock.HOP_SAMPLES];
  private final PerformanceListener listener;
  private final NoteOutput output;
  private final Stages stages;
  private final boolean solo;
  private volatile NoteSettings settings; // Written by any thread.
  private volatile @Nullable GuitarAnalysis guitar; // Likewise.
  private long reportedFrames;

  public Analysis(Method method, NoteSettings settings, PerformanceListener listener) {
    this.settings = settings;
    this.listener = listener;
    output = new NoteOutput(track, settings, listener);
    stages = method.build(audio, track, output);
    solo = method.solo();
    askAboutGuitar();
  }

  /** Hears the guitar from the next hop on only if the listener now wants it. From any thread. */
  synchronized void askAboutGuitar() {
    GuitarAnalysis running = guitar;
    if (solo || !listener.hearsGuitar()) {
      guitar = null;
    } else if (running == null) {
      Features shared =
          stages.tracker() instanceof NeuralTracker network ? network.features() : null;
      guitar = new GuitarAnalysis(audio, shared, listener);
    } else {
      running.tellChordAgain();
    }
  }

  public NoteSettings settings() {
    return settings;
  }

  /** Takes effect at the next hop. May be called from any thread. */
  public void change(NoteSettings changed) {
    settings = changed;
  }

  /**
   * Hears {@link FrameClock#HOP_SAMPLES} finite samples at the analysis rate.
   *
   * @param seconds the time of the last input sample that they depend on
   */
  public void process(float[] hop, double seconds) {
    output.beginHop(seconds, settings);
    advance(hop, Double.POSITIVE_INFINITY);
    reportVoice(seconds);
    GuitarAnalysis wanted = guitar;
    if (wanted != null) {
      wanted.advance(seconds); // Last, so that no sung note waits for it.
      wanted.release(seconds, output.settings().fixedDelayMillis() / 1000.0);
    }
  }

  /** Releases the live note at once, as when a stage has failed and cannot be finished. */
  public void silence(double seconds) {
    output.endLiveNotes(seconds);
  }

  /** The input ended after so many seconds: ends the live notes and settles the final notes. */
  public void finish(double seconds) {
    finish(seconds, () -> {});
  }

  /** {@code pause} is run before each hop that a fixed delay is still holding back. */
  void finish(double seconds, Runnable pause) {
    output.endInput(seconds);
    GuitarAnalysis wanted = guitar;
    if (wanted != null) {
      wanted.finish(seconds);
    }
    NoteSettings last = output.settings();
    int heldHops = FrameClock.framesInMillis(last.fixedDelayMillis());
    for (int hop = 1; hop <= heldHops; hop++) {
      pause.run();
      output.beginHop(seconds + FrameClock.seconds(hop), last);
      advance(silence, seconds);
      reportVoice(seconds + FrameClock.seconds(hop));
      if (wanted != null) {
        wanted.release(seconds + FrameClock.seconds(hop), FrameClock.seconds(heldHops));
      }
    }
    if (wanted != null) {
      wanted.release(seconds + FrameClock.seconds(heldHops), 0);
    }
    silence(seconds + FrameClock.seconds(heldHops));
    settleAll(PADDING_HOPS - heldHops, seconds);
    listener.finished(seconds, output.tuningCents());
  }

  /** Ends the live notes now and the final ones at {@code end}, in a performance that goes on. */
  void cut(double seconds, double end) {
    output.endInput(end);
    silence(seconds);
    GuitarAnalysis wanted = guitar;
    if (wanted != null) {
      wanted.finish(end);
      wanted.release(seconds, 0);
    }
    settleAll(PADDING_HOPS, end);
  }

  private void settleAll(int paddingHops, double inputEndSeconds) {
    for (int hop = 0; hop < paddingHops; hop++) {
      advance(silence, inputEndSeconds);
    }
    track.settleUntil(track.end());
    reportSettledFrames(inputEndSeconds);
    stages.segmenter().finish();
  }

  private void advance(float[] hop, double inputEndSeconds) {
    audio.append(hop);
    stages.tracker().advance();
    meter.advance();
    stages.segmenter().advance();
    reportSettledFrames(inputEndSeconds);
  }

  /** Under a fixed delay, the bend and the controllers are as late as the notes. */
  private void reportVoice(double seconds) {
    long newest = track.end() - 1;
    long frame = output.settings().hasFixedDelay() ? Math.min(newest, output.dueFrame()) : newest;
    if (frame >= 0) {
      listener.voice(
          seconds,
          track.voiced(frame),
          track.pitch(frame),
          track.levelDb(frame),
          track.brightness(frame),
          output.tuningCents());
    }
  }

  private void reportSettledFrames(double inputEndSeconds) {
    while (reportedFrames < track.settledEnd()
        && FrameClock.seconds((double) reportedFrames) < inputEndSeconds) {
      long frame = reportedFrames++;
      listener.settledVoice(
          FrameClock.seconds((double) frame),
          track.voiced(frame),
          track.pitch(frame),
          track.levelDb(frame),
          track.brightness(frame));
    }
  }
}
