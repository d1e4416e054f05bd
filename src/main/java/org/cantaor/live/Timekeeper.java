package org.cantaor.live;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cantaor.audio.LiveInput;
import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.Engine;
import org.cantaor.jack.NoteTiming;
import org.cantaor.live.ClockReadings.Reading;
import org.cantaor.music.BarPosition;
import org.cantaor.music.Metre;
import org.cantaor.ring.CueListener;
import org.cantaor.settings.Setting;

/**
 * Gives one input's performance its beat: the DAW's, or else the click's, or else the tapped one.
 * It runs on the analysis thread, and allocates nothing.
 */
final class Timekeeper implements Engine.Clock {
  private enum Source {
    NONE,
    TAPS,
    CLICK,
    DAW
  }

  private static final double HALF_HOP_SECONDS = FrameClock.seconds(0.5);

  /** Blocks arrive late by turns, never early. This lets the earliest follow a card's drift. */
  private static final double DRIFT_PER_HOP_SECONDS = 5e-6;

  private static final double BEFORE_COUNT_IN_SECONDS = 0.3;
  private static final double SHORTEST_TAP_SECONDS = 0.12;
  private static final double LONGEST_TAP_SECONDS = 2.5;
  private static final int AVERAGED_TAPS = 8;

  private final ClockReadings readings;
  private final LiveInput input;
  private final Supplier<LiveSettings> settings;
  private final BooleanSupplier recording;
  private final Metronome metronome = new Metronome();
  private final BarPosition position = new BarPosition();
  private final long startNanos = System.nanoTime();
  private Source source = Source.NONE;
  private double wallAhead = Double.POSITIVE_INFINITY;
  private double readSeconds;
  private double tapSeconds = Double.NEGATIVE_INFINITY;
  private int taps;
  private double tappedBpm;
  private double givenBpm;
  private double bpm;

  Timekeeper(
      ClockReadings readings,
      LiveInput input,
      Supplier<LiveSettings> settings,
      BooleanSupplier recording) {
    this.readings = readings;
    this.input = input;
    this.settings = settings;
    this.recording = recording;
  }

  @Override
  public boolean advance(double seconds, long arrivedNanos, CueListener listener) {
    wallAhead = Math.min(wallAhead + DRIFT_PER_HOP_SECONDS, wall(arrivedNanos) - seconds);
    if (givenBpm != readings.givenBpm()) {
      givenBpm = readings.givenBpm();
      bpm = givenBpm;
    }
    for (Reading it = readings.waiting.peek(); it != null; it = readings.waiting.peek()) {
      if (it.nanos - startNanos >= 0) {
        hear(it, seconds, listener);
      }
      readings.waiting.remove();
    }
    boolean clicks = settings.get().show().click() != Setting.Click.OFF && recording.getAsBoolean();
    if ((source == Source.CLICK && !clicks)
        || (source == Source.DAW && seconds - readSeconds > ClockReadings.SILENT_SECONDS)) {
      source = Source.NONE;
    }
    if (source == Source.NONE || source == Source.TAPS) {
      if (clicks && settings.get().show().clock().isEmpty()) {
        countIn(seconds);
      }
    }
    if (source != Source.NONE && metronome.nextSeconds <= seconds + HALF_HOP_SECONDS) {
      beat(seconds, clicks, listener);
    }
    return source != Source.NONE;
  }

  private void hear(Reading reading, double now, CueListener listener) {
    double seconds =
        reading.jackFrame == NoteTiming.UNKNOWN
            ? Double.NaN
            : input.secondsAtJackFrame(reading.jackFrame, now);
    if (Double.isNaN(seconds)) {
      seconds = input.isAhead() ? now : wall(reading.nanos) - wallAhead;
    }
    switch (reading.kind) {
      case POSITION -> {
        reading.position.begins |= source != Source.DAW;
        source = Source.DAW;
        readSeconds = now;
        listener.clockMark(seconds, reading.position);
        metronome.set(seconds, reading.position);
      }
      case STOP -> source = source == Source.DAW ? Source.NONE : source;
      case TAP -> {
        if (source != Source.DAW && seconds - tapSeconds >= SHORTEST_TAP_SECONDS) {
          tap(seconds, listener);
        }
      }
      case NEXT_SONG -> {
        source = source == Source.DAW ? source : Source.NONE;
        bpm = givenBpm;
      }
    }
  }

  private void countIn(double now) {
    source = Source.CLICK;
    position.moveTo(0, readings.metre());
    position.bar = 1 - settings.get().show().countInBars();
    position.takeSignatureFrom(readings.metre());
    position.bpm = bpm;
    position.begins = true;
    metronome.set(now + BEFORE_COUNT_IN_SECONDS, position);
  }

  private void beat(double now, boolean clicks, CueListener listener) {
    BarPosition beat = metronome.next;
    if (source == Source.CLICK) {
      beat.bpm = bpm;
      listener.clockMark(metronome.nextSeconds, beat);
    }
    listener.clockBeat(now, beat.beat(), beat.bpm / beat.beatQuarters(), clicks);
    metronome.pass(source == Source.DAW ? null : readings.metre());
  }

  /** The first of a series is a bar's first beat. From the second on, the beat goes on alone. */
  private void tap(double seconds, CueListener listener) {
    taps = seconds - tapSeconds > LONGEST_TAP_SECONDS ? 1 : taps + 1;
    Metre metre = readings.metre();
    double quarters = metre.tapQuarters();
    if (taps > 1) {
      double period = 60 * quarters / tappedBpm;
      double step = seconds - tapSeconds;
      period = taps == 2 ? step : period + (step - period) / Math.min(taps - 1, AVERAGED_TAPS);
      tappedBpm = 60 * quarters / period;
      bpm = tappedBpm;
    }
    tapSeconds = seconds;
    if (source == Source.CLICK) {
      if (taps > 1 && metre.bars().size() == 1) {
        metronome.nudge(seconds, bpm);
      }
      return;
    }
    listener.tap(seconds, taps == 1);
    source = taps == 1 ? Source.NONE : Source.TAPS;
    position.moveTo((taps - 1) * quarters, metre);
    position.bpm = bpm;
    position.begins = taps <= 2;
    metronome.set(seconds, position);
    if (taps == 1) {
      listener.clockBeat(seconds, 1, bpm / position.beatQuarters(), false);
    }
  }

  private double wall(long nanos) {
    return (nanos - startNanos) * 1e-9;
  }
}
