package org.cantaor.notation;

/**
 * The singer's clock at a note, as a Kalman filter over time and tempo (Cemgil and others 2000).
 *
 * @param seconds when the note was due
 * @param period seconds to the quarter note
 * @param jitter the variance of this singer's onsets about the clock, learnt as the song goes
 * @param wander the variance that the logarithm of the tempo gains in a second
 */
record Pulse(
    double seconds,
    double period,
    double timeVariance,
    double covariance,
    double periodVariance,
    double jitter,
    double wander) {

  private static final double USUAL_JITTER = square(0.028);
  private static final double LEAST_JITTER = square(0.014);
  private static final double MOST_JITTER = square(0.045);
  private static final double JITTER_LEARNT_PER_NOTE = 0.08;

  /** The variance that the clock's time gains in a second, for each unit of wander. */
  private static final double SLIP_PER_WANDER = 0.3;

  /** A consonant or a slide puts some onsets far from their place. */
  private static final double STRAY_SHARE = 0.05;

  private static final double STRAY_VARIANCE = square(0.065);
  private static final double LOG_STRAY = Math.log(STRAY_SHARE);
  private static final double LOG_ON_TIME = Math.log(1 - STRAY_SHARE);
  private static final double REACH_DEVIATIONS = 3;
  private static final double PAUSE = 0.25;

  /** What an onset says of a clock. {@code paused} if the singer stopped counting before it. */
  record Heard(Pulse pulse, double logDensity, boolean paused) {}

  /** {@code spread} is the deviation of the period, as a share of it. */
  static Pulse startingAt(double seconds, double period, double spread, double wander) {
    return new Pulse(
        seconds, period, USUAL_JITTER, 0, square(spread * period), USUAL_JITTER, wander);
  }

  /** One that is known, and that no onset moves. */
  static Pulse exact(double seconds, double period) {
    return new Pulse(seconds, period, 0, 0, 0, USUAL_JITTER, 0);
  }

  /** How many seconds from its due time an onset at this time may be. */
  double reach(double onset, boolean mayPause) {
    double elapsed = Math.max(0, onset - seconds);
    double variance = dueVariance(elapsed / period) + STRAY_VARIANCE;
    double reach = REACH_DEVIATIONS * Math.sqrt(variance);
    return mayPause ? Math.max(reach, 2 * pauseDeviation(elapsed)) : reach;
  }

  /**
   * Hears the onset of a note written so many quarters on.
   *
   * @param logPause the log probability that the singer paused before it
   */
  Heard hear(double onset, double quarters, double logPause) {
    double elapsed = quarters * period;
    double error = onset - seconds - elapsed;
    double due = dueVariance(quarters);
    double noise = jitter;
    double best = LOG_ON_TIME + logNormal(error, due + jitter);
    if (square(error) > 3 * (due + jitter)) {
      double stray = LOG_STRAY + logNormal(error, due + jitter + STRAY_VARIANCE);
      if (stray > best) {
        best = stray;
        noise += STRAY_VARIANCE;
      }
    }
    boolean paused = false;
    if (wander > 0 && logPause > best - 3) {
      double slack = square(pauseDeviation(Math.max(0, onset - seconds)));
      double pause = logPause + logNormal(error, due + jitter + slack);
      if (pause > best) {
        best = pause;
        paused = true;
        noise = jitter;
        due += slack;
      }
    }
    double drift = wander * square(period) * elapsed;
    double shared = covariance + quarters * (periodVariance + drift / 2);
    double total = due + noise;
    double surprise = Math.min(4, square(error) / total) - 1;
    double learnt = jitter * (1 + JITTER_LEARNT_PER_NOTE * surprise * jitter / (due + jitter));
    Pulse next =
        new Pulse(
            seconds + elapsed + error * due / total,
            period + error * shared / total,
            due * noise / total,
            shared * noise / total,
            periodVariance + drift - square(shared) / total,
            Math.max(LEAST_JITTER, Math.min(MOST_JITTER, learnt)),
            wander);
    return new Heard(next, best, paused);
  }

  private double dueVariance(double quarters) {
    double elapsed = quarters * period;
    return timeVariance
        + quarters * (2 * covariance + quarters * periodVariance)
        + wander * elapsed * (SLIP_PER_WANDER + square(elapsed) / 3);
  }

  private static double pauseDeviation(double elapsed) {
    return PAUSE * elapsed;
  }

  private static double logNormal(double error, double variance) {
    return -0.5 * (square(error) / variance + Math.log(2 * Math.PI * variance));
  }

  private static double square(double value) {
    return value * value;
  }
}
