package org.cantaor.audio;

import java.util.function.Consumer;
import org.cantaor.text.Message;

/** Notices an input that is set up wrong: seconds of digital silence, or steady clipping. */
public final class InputHints implements BlockSink {
  private static final double SILENT_SECONDS = 3;
  private static final double CLIP_SHOWN_SECONDS = 2;
  private static final int WINDOWS_PER_SECOND = 10;
  private static final int CLIPPED_SAMPLES_PER_WINDOW = 4;

  /** A clipped window counts 3 and a clean one -1, so one shout or knock does not get here. */
  private static final int STEADY_CLIPPING = 45;

  private final SampleFormat format;

  // Written by the input's thread.
  private volatile long silentFrames;
  private volatile long unclippedFrames = Integer.MAX_VALUE;
  private volatile int clipping;
  private int windowFrames;
  private final Peaks window = new Peaks();

  // Owned by the thread that reports.
  private boolean toldOfSilence;
  private boolean toldOfClipping;

  public InputHints(SampleFormat format) {
    this.format = format;
  }

  @Override
  public void write(float[] interleaved, int frames) {
    window.add(interleaved, frames * format.channels());
    windowFrames += frames;
    if (windowFrames >= format.rateHz() / WINDOWS_PER_SECOND) {
      boolean clips = window.clipped() >= CLIPPED_SAMPLES_PER_WINDOW;
      long silent = window.silent() ? silentFrames + windowFrames : 0;
      long unclipped = clips ? 0 : unclippedFrames + windowFrames;
      int count = clipping + (clips ? 3 : -1);
      silentFrames = silent;
      unclippedFrames = unclipped;
      clipping = Math.max(0, Math.min(2 * STEADY_CLIPPING, count));
      windowFrames = 0;
      window.reset();
    }
  }

  public boolean silent() {
    return format.seconds(silentFrames) >= SILENT_SECONDS;
  }

  /** Whether it has clipped a moment ago, if only once. */
  public boolean clipping() {
    return format.seconds(unclippedFrames) < CLIP_SHOWN_SECONDS;
  }

  /** The silence so far was an outage's, and says nothing about the input. */
  public void reset() {
    silentFrames = 0;
  }

  /** Says what is wrong. Silence is told once, since a noise gate makes it in every rest. */
  public void report(Consumer<Message> notices) {
    if (!toldOfSilence && silent()) {
      toldOfSilence = true;
      notices.accept(Message.of("audio.silence"));
    }
    if (!toldOfClipping && clipping >= STEADY_CLIPPING) {
      toldOfClipping = true;
      notices.accept(Message.of("audio.clipping"));
    }
    toldOfClipping &= clipping > 0;
  }
}
