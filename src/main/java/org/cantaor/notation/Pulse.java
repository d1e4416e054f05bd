package org.cantaor.notation;

/**
 * The singer's clock at a note, as a Kalman filter over time and tempo (Cemgil and others 2000).
 *
 * @param seconds when the note was due
 * @param period seconds to the quarter note
 * @param jitter the variance of this singer's onsets about the clock, learnt as the song goes
 * @param wander the variance that the logarithm of the tempo gains in a second
 * @param slowing the share by which the period grows in a second, in a ritardando
 * @param logPause the log probability that this singer stops counting at a breath
 */
record Pulse(
    double seconds,
    double period,
    double timeVariance,
    double covariance,
    double periodVariance,
    double jitter,
    double wander,
    double slowing,
    double logPause) {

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

  /** Who has once cut a phrase's last note short, or dwelt on it, is apt to do so again. */
  private static final double LOG_FIRST_PAUSE = -3.5;

  private static final double LOG_LATER_PAUSE = -1.5;
  private static final double LOG_PAUSE_IF_LED = -7;

  /** The share by which the tempo strays in a second. */
  private static final double LED_WANDER = 0.002;

  private static final double CLICK_WANDER = 0.0005;
  private static final double OWN_WANDER = 0.022;
  private static final double SLOWING = 0.08;
  private static final double SLOWING_WANDER = 0.06;

  /** What an onset says of a clock. {@code paused} if the singer stopped counting before it. */
  record Heard(Pulse pulse, double logDensity, boolean paused) {}

  /**
   * @param spread the deviation of the period, as a share of it
   * @param led whether the singer follows a click or a band, and so hardly strays or pauses
   */
  static Pulse startingAt(double seconds, double period, double spread, boolean led) {
    double wander = square(led ? LED_WANDER : OWN_WANDER);
    double logPause = led ? LOG_PAUSE_IF_LED : LOG_FIRST_PAUSE;
    return new Pulse(
        seconds,
        period,
        USUAL_JITTER,
        0,
        square(spread * period),
        USUAL_JITTER,
        wander,
        0,
        logPause);
  }

  /** That of a click which has counted so many quarters since time 0. */
  static Pulse clicking(double seconds, double quarters) {
    double period = seconds / quarters;
    return new Pulse(
        seconds,
        period,
        USUAL_JITTER,
        USUAL_JITTER / quarters,
        (USUAL_JITTER + LEAST_JITTER) / square(quarters),
        USUAL_JITTER,
        square(CLICK_WANDER),
        0,
        LOG_PAUSE_IF_LED);
  }

  /** One that is known, and that no onset moves. */
  static Pulse exact(double seconds, double period) {
    return new Pulse(seconds, period, 0, 0, 0, USUAL_JITTER, 0, 0, LOG_FIRST_PAUSE);
  }

  /** At a new tempo from here on. {@code spread} is the deviation of its period, as a share. */
  Pulse changed(double newPeriod, double spread) {
    return new Pulse(
        seconds,
        newPeriod,
        timeVariance,
        0,
        square(spread * newPeriod),
        jitter,
        wander,
        0,
        logPause);
  }

  Pulse slowingDown() {
    return new Pulse(
        seconds,
        period,
        timeVariance,
        covariance,
        periodVariance,
        jitter,
        square(SLOWING_WANDER),
        SLOWING,
        logPause);
  }

  boolean isLed() {
    return wander <= square(LED_WANDER);
  }

  /** The quarters that it counts until then. */
  double quartersUntil(double onset) {
    double elapsed = onset - seconds;
    return 2 * elapsed / period / (1 + Math.sqrt(1 + 2 * slowing * Math.max(0, elapsed)));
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
   * @param logPauseHere the log probability that the singer paused before it
   */
  Heard hear(double onset, double quarters, double logPauseHere) {
    double growth = slowing * quarters * period;
    double elapsed = quarters * period * (1 + growth / 2);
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
    if (wander > 0 && logPauseHere > best - 3) {
      double slack = square(pauseDeviation(Math.max(0, onset - seconds)));
      double pause = logPauseHere + logNormal(error, due + jitter + slack);
      if (pause > best) {
        best = pause;
        paused = true;
        noise = jitter;
        due += slack;
      }
    }
    double drift = wander * square(period) * quarters * period;
    double shared = covariance + quarters * (periodVariance + drift / 2);
    double total = due + noise;
    double surprise = Math.min(4, square(error) / total) - 1;
    double learnt = jitter * (1 + JITTER_LEARNT_PER_NOTE * surprise * jitter / (due + jitter));
    Pulse next =
        new Pulse(
            seconds + elapsed + error * due / total,
            period * (1 + growth) + error * shared / total,
            due * noise / total,
            shared * noise / total,
            periodVariance + drift - square(shared) / total,
            Math.max(LEAST_JITTER, Math.min(MOST_JITTER, learnt)),
            wander,
            slowing,
            paused ? LOG_LATER_PAUSE : logPause);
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
