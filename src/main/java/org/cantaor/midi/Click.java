package org.cantaor.midi;

import javax.sound.midi.ShortMessage;

/** A metronome on General MIDI's wood blocks. */
final class Click {
  private static final int CHANNEL = MidiSender.CLICK_CHANNEL - 1;
  private static final int FIRST_BEAT_KEY = 76;
  private static final int OTHER_BEAT_KEY = 77;
  private static final double LENGTH_SECONDS = 0.05;

  private final MessageSink sink;
  private int key;
  private double struckSeconds;

  Click(MessageSink sink) {
    this.sink = sink;
  }

  void strike(double seconds, boolean first) {
    stop(seconds);
    key = first ? FIRST_BEAT_KEY : OTHER_BEAT_KEY;
    struckSeconds = seconds;
    sink.send(seconds, ShortMessage.NOTE_ON | CHANNEL, key, first ? 120 : 90);
  }

  void stopIfOver(double seconds) {
    if (seconds - struckSeconds >= LENGTH_SECONDS) {
      stop(seconds);
    }
  }

  void stop(double seconds) {
    if (key != 0) {
      sink.send(seconds, ShortMessage.NOTE_OFF | CHANNEL, key, 64);
      key = 0;
    }
  }
}
