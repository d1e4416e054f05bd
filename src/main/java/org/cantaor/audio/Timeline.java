package org.cantaor.audio;

/** Keeps decoded sound at its container's timestamps, by telling how much silence is missing. */
final class Timeline {
  static final int MAX_SILENCE_SECONDS = 3600;

  /** Some timestamps waver by tens of milliseconds, so a small gap must show in several frames. */
  private static final double SMALL_GAP_SECONDS = 0.02;

  private static final int FRAMES_TO_BELIEVE = 12;
  private static final double PLAIN_GAP_SECONDS = 0.2;

  /** Where a clock may start anew, FFmpeg's own program takes a longer step for that too. */
  private static final double JUMP_SECONDS = 10;

  private final boolean mayJump;
  private double origin = Double.NaN;
  private double leastLateness;
  private int lateFrames;
  private double silenceSeconds;
  private double leadSeconds;
  private boolean pastLimit;

  Timeline(boolean mayJump) {
    this.mayJump = mayJump;
  }

  /** The seconds of silence before the first frame, which is stamped so. NaN is no stamp. */
  double lead(double stamp, double othersStart) {
    leadSeconds = stamp > othersStart ? allowed(stamp - othersStart) : 0;
    return leadSeconds;
  }

  /** The seconds of silence before a frame that is stamped so, and would else be heard then. */
  double gap(double stamp, double heardAt) {
    if (Double.isNaN(stamp)) {
      return 0;
    }
    double lateness = stamp - origin - heardAt;
    leastLateness = lateFrames == 0 ? lateness : Math.min(leastLateness, lateness);
    lateFrames = lateness > SMALL_GAP_SECONDS ? lateFrames + 1 : 0;
    if (Double.isNaN(origin)
        || lateness < -PLAIN_GAP_SECONDS
        || (mayJump && lateness > JUMP_SECONDS)) {
      origin = stamp - heardAt; // No sound is ever dropped: what was joined on simply follows.
      lateFrames = 0;
      return 0;
    }
    if (lateness <= PLAIN_GAP_SECONDS && lateFrames < FRAMES_TO_BELIEVE) {
      return 0;
    }
    double gap = lateness > PLAIN_GAP_SECONDS ? lateness : leastLateness;
    double filled = allowed(gap);
    origin += gap - filled;
    lateFrames = 0;
    return filled;
  }

  double leadSeconds() {
    return leadSeconds;
  }

  /** Of the gaps that have been filled. */
  double gapSeconds() {
    return silenceSeconds - leadSeconds;
  }

  /** Whether a gap was left out. */
  boolean pastLimit() {
    return pastLimit;
  }

  private double allowed(double seconds) {
    if (silenceSeconds + seconds > MAX_SILENCE_SECONDS) {
      pastLimit = true;
      return 0;
    }
    silenceSeconds += seconds;
    return seconds;
  }
}
