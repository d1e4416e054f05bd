package org.cantaor.midi;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;
import static javax.sound.midi.ShortMessage.PITCH_BEND;

import org.cantaor.midi.MidiSettings.Bend;

/**
 * Notes and the sung curve to MIDI messages, live and for files. Whatever the order of calls,
 * {@link #stop} leaves every note released, and {@link #reset} every bend centred too. It does not
 * allocate.
 *
 * <p>With a frame every 10 ms, the bend and both controllers take at most 600 of the 3,125 bytes a
 * second that a MIDI cable carries.
 */
final class MidiEncoder {
  /** Long enough for a DAW to keep the order of the two messages. */
  private static final double OVERLAP_SECONDS = 0.0099;

  /** No voice moves so far in one frame: it is an octave error, or a leap that gets a new note. */
  private static final double LEAP_SEMITONES = 6;

  private static final double MIN_BEND_STEP_SEMITONES = 0.01;
  private static final int BEND_CENTRE = 8192;
  private static final int RELEASE_VELOCITY = 64;
  private static final int USUAL_LOUDNESS = 90;
  private static final double LOUDNESS_PER_DB = 3;
  private static final int LOUDNESS_MEMORY_FRAMES = 2000;
  private static final int ALL_SOUND_OFF = 120;
  private static final int ALL_NOTES_OFF = 123;

  /** A key that may be down, on a channel counted from 0. */
  private static final class HeldKey {
    boolean down;
    int channel;
    int key;
  }

  private final MidiSettings settings;
  private final MessageSink sink;
  private final SynthSetup setup;
  private final ControllerStream loudness;
  private final ControllerStream brightness;
  private HeldKey current = new HeldKey();
  private HeldKey previous = new HeldKey();
  private double overlapEndSeconds;
  private int turn;
  private int sungKey;
  private double bentPitch;
  private int sentBend = BEND_CENTRE;
  private double usualLevelDb;
  private int voicedFrames;

  MidiEncoder(MidiSettings settings, MessageSink sink) {
    this.settings = settings;
    this.sink = sink;
    setup = new SynthSetup(settings, sink);
    loudness = new ControllerStream(settings.loudnessController(), USUAL_LOUDNESS, sink);
    brightness = new ControllerStream(settings.brightnessController(), 64, sink);
  }

  void announce(double seconds) {
    for (int i = 0; i < channelCount(); i++) {
      setup.sendOnce(seconds, channel(i));
    }
  }

  /** Repeats each channel's announcement before its next note. */
  void announceAgainLater() {
    setup.forget();
  }

  /** Starts a note. If one sounds, this is a step from it without a gap. */
  void start(double seconds, int key, double pitch, int velocity) {
    releaseKey(seconds, previous, current);
    HeldKey next = previous;
    previous = current;
    current = next;
    next.channel = channel(turn);
    next.key = transposed(key);
    turn = (turn + 1) % channelCount();
    if (!settings.legato() || (previous.key == next.key && previous.channel == next.channel)) {
      next.down = true;
      releaseKey(seconds, previous, next);
    }
    overlapEndSeconds = seconds + OVERLAP_SECONDS;
    sungKey = key;
    setup.sendOnce(seconds, next.channel);
    if (settings.bend() != Bend.OFF) {
      sendBend(seconds, Double.isFinite(pitch) ? pitch : key);
    } else {
      undoCorrection(seconds);
    }
    loudness.beforeNoteOn(seconds, next.channel);
    brightness.beforeNoteOn(seconds, next.channel);
    next.down = true;
    sink.send(seconds, NOTE_ON | next.channel, next.key, Math.max(1, Math.min(127, velocity)));
  }

  /**
   * Bends the note that sounds to another key. False, and nothing is sent, if none sounds or the
   * bend does not reach. Where the bend follows the voice, it is there already.
   */
  boolean correct(double seconds, int key) {
    if (!current.down || Math.abs(key - sungKey) > settings.bendRange()) {
      return false;
    }
    if (settings.bend() == Bend.OFF) {
      sendBend(seconds, key);
    }
    return true;
  }

  /**
   * The running tuning, above A4 = 440 Hz. A synth that follows it is told before its next note.
   */
  void hearTuning(double cents) {
    setup.hearTuning(cents);
  }

  /** Takes each frame of the curve, whether or not a note sounds. */
  void follow(double seconds, boolean voiced, double pitch, double levelDb, double bright) {
    endOverlapBy(seconds);
    if (!voiced || !Double.isFinite(pitch + levelDb + bright)) {
      return;
    }
    voicedFrames = Math.min(LOUDNESS_MEMORY_FRAMES, voicedFrames + 1);
    usualLevelDb += (levelDb - usualLevelDb) / voicedFrames;
    loudness.set(USUAL_LOUDNESS + LOUDNESS_PER_DB * (levelDb - usualLevelDb));
    brightness.set(127 * bright);
    if (!current.down) {
      return;
    }
    double step = Math.abs(pitch - bentPitch);
    boolean plausible = step < LEAP_SEMITONES || Math.abs(pitch - sungKey) < LEAP_SEMITONES;
    if (settings.bend() != Bend.OFF && plausible && step >= MIN_BEND_STEP_SEMITONES) {
      if (bendTo(pitch) != sentBend) {
        sendBend(seconds, pitch);
      }
      bentPitch = pitch;
    }
    loudness.duringNote(seconds, current.channel);
    brightness.duringNote(seconds, current.channel);
  }

  /** Releases a note that was held over into the next, if its time has come. */
  void endOverlapBy(double seconds) {
    if (seconds >= overlapEndSeconds) {
      releaseKey(overlapEndSeconds, previous, current);
    }
  }

  void stop(double seconds) {
    releaseKey(seconds, previous, current);
    releaseKey(seconds, current, previous);
  }

  /** Stops, and also silences whatever else the synth is holding on our channels. */
  void panic(double seconds) {
    stop(seconds);
    for (int i = 0; i < channelCount(); i++) {
      silence(seconds, channel(i));
    }
    if (settings.bend() == Bend.MPE) {
      silence(seconds, settings.channel() - 1);
    }
  }

  /** For a synth that may have missed a note-off. False, and nothing is sent, during a note. */
  boolean releaseStrays(double seconds) {
    if (current.down) {
      return false;
    }
    for (int i = 0; i < channelCount(); i++) {
      release(seconds, channel(i));
    }
    return true;
  }

  /** Stops, and leaves the synth's controllers and tuning at their defaults. */
  void reset(double seconds) {
    stop(seconds);
    undoCorrection(seconds);
    loudness.restore(seconds);
    brightness.restore(seconds);
    setup.restoreTuning(seconds);
  }

  private void undoCorrection(double seconds) {
    if (sentBend != BEND_CENTRE) {
      centreBend(seconds, current.channel);
    }
  }

  private void silence(double seconds, int channel) {
    release(seconds, channel);
    sink.send(seconds, CONTROL_CHANGE | channel, ALL_SOUND_OFF, 0);
  }

  private void release(double seconds, int channel) {
    sink.send(seconds, CONTROL_CHANGE | channel, ALL_NOTES_OFF, 0);
    if (settings.bends()) {
      centreBend(seconds, channel);
    }
  }

  private void centreBend(double seconds, int channel) {
    sentBend = channel == current.channel ? BEND_CENTRE : sentBend;
    sink.send(seconds, PITCH_BEND | channel, 0, BEND_CENTRE >> 7);
  }

  private void releaseKey(double seconds, HeldKey held, HeldKey other) {
    if (!held.down) {
      return;
    }
    held.down = false;
    boolean fallsSilent = !other.down || other.channel != held.channel;
    if (fallsSilent) {
      loudness.beforeChannelFallsSilent(seconds, held.channel);
      brightness.beforeChannelFallsSilent(seconds, held.channel);
    }
    sink.send(seconds, NOTE_OFF | held.channel, held.key, RELEASE_VELOCITY);
    // A corrected key stays bent while it rings out, or its release would sound the wrong one.
    if (fallsSilent && settings.bend() != Bend.OFF) {
      centreBend(seconds, held.channel);
    }
  }

  private void sendBend(double seconds, double pitch) {
    bentPitch = pitch;
    sentBend = bendTo(pitch);
    sink.send(seconds, PITCH_BEND | current.channel, sentBend & 127, sentBend >> 7);
  }

  private int bendTo(double pitch) {
    double bend = BEND_CENTRE * (1 + (pitch - sungKey) / settings.bendRange());
    return (int) Math.max(0, Math.min(2 * BEND_CENTRE - 1, Math.round(bend)));
  }

  /** A key beyond MIDI's range comes back into it by octaves. */
  private int transposed(int key) {
    int moved = key + settings.transpose();
    if (moved < 0) {
      return Math.floorMod(moved, 12);
    }
    return moved > 127 ? 127 - Math.floorMod(127 - moved, 12) : moved;
  }

  private int channelCount() {
    return settings.bend() == Bend.MPE ? SynthSetup.MPE_MEMBERS : 1;
  }

  /** MPE's members count away from their master, and take turns so that releases can ring. */
  private int channel(int index) {
    int master = settings.channel() - 1;
    if (settings.bend() != Bend.MPE) {
      return master;
    }
    return master == 0 ? 1 + index : master - 1 - index;
  }
}
