package org.cantaor.midi;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;

import org.cantaor.music.Chord;

/** The guitar's chord on a channel of its own, struck anew at each stroke. It does not allocate. */
final class ChordPlayer {
  /** No string rings so long, so a chord is released even if its end was never told. */
  private static final double LONGEST_SECONDS = 4;

  /** For each of {@link Chord#QUALITIES}. */
  private static final int[][] INTERVALS = {{0, 4, 7}, {0, 3, 7}, {0, 4, 7, 10}};

  private static final int LOWEST_ROOT = 48;
  private static final int SOFTEST = 30;
  private static final int LOUDEST = 110;
  private static final int RELEASE_VELOCITY = 64;
  private static final int ALL_SOUND_OFF = 120;
  private static final int ALL_NOTES_OFF = 123;

  private final MessageSink sink;
  private final int channel;
  private final int transpose;
  private Chord heard = Chord.NONE;
  private Chord sounding = Chord.NONE;
  private int velocity = (SOFTEST + LOUDEST) / 2;
  private double struckSeconds;

  /** {@code channel} counts from 1. */
  ChordPlayer(MessageSink sink, int channel, int transpose) {
    this.sink = sink;
    this.channel = channel - 1;
    this.transpose = transpose;
  }

  void hear(Chord chord) {
    heard = chord;
  }

  void hearStrength(double strength) {
    velocity = (int) Math.round(SOFTEST + (LOUDEST - SOFTEST) * strength);
  }

  void strike(double seconds) {
    stop(seconds);
    sounding = heard;
    struckSeconds = seconds;
    send(seconds, NOTE_ON, velocity);
  }

  void stopIfFaded(double seconds) {
    if (seconds - struckSeconds > LONGEST_SECONDS) {
      stop(seconds);
    }
  }

  void stop(double seconds) {
    send(seconds, NOTE_OFF, RELEASE_VELOCITY);
    sounding = Chord.NONE;
  }

  /** Also ends what a synth holds because it missed a note-off. */
  void releaseAll(double seconds) {
    stop(seconds);
    sink.send(seconds, CONTROL_CHANGE | channel, ALL_NOTES_OFF, 0);
  }

  void panic(double seconds) {
    releaseAll(seconds);
    sink.send(seconds, CONTROL_CHANGE | channel, ALL_SOUND_OFF, 0);
  }

  private void send(double seconds, int command, int how) {
    if (sounding.root() >= 0) {
      int root = LOWEST_ROOT + Math.floorMod(sounding.root() + transpose, 12);
      for (int interval : INTERVALS[sounding.quality()]) {
        sink.send(seconds, command | channel, root + interval, how);
      }
    }
  }
}
