package org.cantaor.midi;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;

import org.cantaor.midi.MidiSettings.Bend;

/** Tells a synth the MPE zone, the bend range and the tuning, by registered parameters. */
final class SynthSetup {
  static final int MPE_MEMBERS = 15;

  private static final int BEND_RANGE = 0;
  private static final int FINE_TUNING = 1;
  private static final int COARSE_TUNING = 2;
  private static final int MPE_ZONE = 6;
  private static final int NO_PARAMETER = 127;
  private static final int CENTRE = 8192;
  private static final double LEAST_RETUNING_CENTS = 2;

  private final MidiSettings settings;
  private final MessageSink sink;
  private int toldChannels;
  private double tuningCents;
  private boolean retuned;

  SynthSetup(MidiSettings settings, MessageSink sink) {
    this.settings = settings;
    this.sink = sink;
    tuningCents = settings.tuningCents().orElse(0);
  }

  void hearTuning(double cents) {
    if (settings.followsTuning() && Math.abs(cents - tuningCents) >= LEAST_RETUNING_CENTS) {
      tuningCents = cents;
      forget();
    }
  }

  /** Whoever listens now may not have heard what was said. */
  void forget() {
    toldChannels = 0;
  }

  /** Does nothing if this channel, counted from 0, has been told. */
  void sendOnce(double seconds, int channel) {
    if ((toldChannels >> channel & 1) != 0) {
      return;
    }
    if (settings.bend() == Bend.MPE && toldChannels == 0) {
      set(seconds, settings.channel() - 1, MPE_ZONE, MPE_MEMBERS << 7);
    }
    toldChannels |= 1 << channel;
    if (settings.bends()) {
      set(seconds, channel, BEND_RANGE, settings.bendRange() << 7);
    }
    // The sung curve is measured from 440 Hz, and so carries the tuning even to a synth deaf to RPN
    // 1.
    if (settings.bend() == Bend.OFF && (tuningCents != 0 || retuned)) {
      retuned = true;
      tune(seconds, tuningCents);
    }
  }

  /** Leaves the synth at A4 = 440 Hz. */
  void restoreTuning(double seconds) {
    if (retuned) {
      tune(seconds, 0);
    }
  }

  private void tune(double seconds, double cents) {
    int channel = settings.channel() - 1;
    int semitones = (int) (cents / 100);
    if (Math.abs(settings.tuningCents().orElse(0)) >= 100) {
      set(seconds, channel, COARSE_TUNING, CENTRE + (semitones << 7));
    }
    set(seconds, channel, FINE_TUNING, CENTRE + (int) (CENTRE * (cents / 100 - semitones)));
  }

  private void set(double seconds, int channel, int parameter, int value) {
    int status = CONTROL_CHANGE | channel;
    sink.send(seconds, status, 101, 0);
    sink.send(seconds, status, 100, parameter);
    sink.send(seconds, status, 6, value >> 7);
    if (parameter == BEND_RANGE || parameter == FINE_TUNING) {
      sink.send(seconds, status, 38, value & 127);
    }
    sink.send(seconds, status, 101, NO_PARAMETER);
    sink.send(seconds, status, 100, NO_PARAMETER);
  }
}
