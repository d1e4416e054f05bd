package org.cantaor.studio;

import org.cantaor.audio.BlockSink;
import org.cantaor.audio.SampleFormat;

/** Whether the input is digital silence or clips at the moment, for the line under the meter. */
final class InputHealth implements BlockSink {
  static final float FULL_SCALE = 0.999f;

  private static final double SILENT_SECONDS = 3;
  private static final double CLIP_SHOWN_SECONDS = 2;
  private static final int CLIPPED_SAMPLES = 3;

  private final SampleFormat format;

  // Written by the input's thread.
  private volatile long silentFrames;
  private volatile long unclippedFrames = Integer.MAX_VALUE;

  InputHealth(SampleFormat format) {
    this.format = format;
  }

  @Override
  public void write(float[] interleaved, int frames) {
    boolean sound = false;
    int clipped = 0;
    for (int i = 0; i < frames * format.channels(); i++) {
      sound |= interleaved[i] != 0;
      clipped += Math.abs(interleaved[i]) >= FULL_SCALE ? 1 : 0;
    }
    long silent = sound ? 0 : silentFrames + frames;
    long unclipped = clipped >= CLIPPED_SAMPLES ? 0 : unclippedFrames + frames;
    silentFrames = silent;
    unclippedFrames = unclipped;
  }

  boolean silent() {
    return format.seconds(silentFrames) >= SILENT_SECONDS;
  }

  boolean clipping() {
    return format.seconds(unclippedFrames) < CLIP_SHOWN_SECONDS;
  }
}
