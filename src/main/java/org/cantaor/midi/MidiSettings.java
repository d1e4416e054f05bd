package org.cantaor.midi;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cantaor.music.Limits;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tempo;

/**
 * How notes become MIDI, live and in a file alike.
 *
 * @param bendRange semitones that a full bend spans, either way
 * @param channel 1 to 16; with MPE, the zone's master channel
 * @param transpose semitones added to every key
 * @param legato a note that follows another without a gap starts before the other ends
 * @param loudnessController a controller number, or {@link #PRESSURE}
 * @param brightnessController a controller number, or {@link #PRESSURE}
 * @param tuningCents above A4 = 440 Hz, when the user has fixed it
 * @param tempoBpm of a file, in quarter notes a minute
 * @param score what the user has said of key, tempo and bars, for files
 * @param corrections of live keys; a file has none
 * @param followsTuning the synth of the live notes is kept at the running tuning
 * @param guitarChannel of the guitar's chords, from 1, or 0 for none
 */
public record MidiSettings(
    Bend bend,
    int bendRange,
    int channel,
    int transpose,
    boolean legato,
    OptionalInt loudnessController,
    OptionalInt brightnessController,
    OptionalDouble tuningCents,
    double tempoBpm,
    ScoreSettings score,
    Corrections corrections,
    boolean followsTuning,
    int guitarChannel) {

  /** How the sung curve reaches the synth. */
  public enum Bend {
    OFF,
    CHANNEL,
    MPE;

    /** What synths assume when they have not been told. */
    public int usualRange() {
      return this == MPE ? 48 : 2;
    }
  }

  /** How a live key that proves wrong is put right. */
  public enum Corrections {
    STEP,
    BEND
  }

  /** Channel pressure, in place of a controller number. */
  public static final int PRESSURE = 128;

  public static final MidiSettings DEFAULT =
      new MidiSettings(
          Bend.OFF,
          2,
          1,
          0,
          false,
          OptionalInt.empty(),
          OptionalInt.empty(),
          OptionalDouble.empty(),
          120);

  public MidiSettings {
    Limits.require("the bend range", bendRange, 1, 96);
    Limits.require("the MIDI channel", channel, 1, 16);
    Limits.require("the guitar's channel", guitarChannel, 0, 16);
    Limits.require("the transposition", transpose, -48, 48);
    Limits.require("the tempo", tempoBpm, 10, 1000);
    Limits.require("the tuning in cents", tuningCents.orElse(0), -1200, 1200);
    if (bend == Bend.MPE && channel != 1 && channel != 16) {
      throw new IllegalArgumentException(
          "with MPE the MIDI channel is the zone's master, so it must be 1 or 16, not " + channel);
    }
    loudnessController.ifPresent(MidiSettings::requireFreeController);
    brightnessController.ifPresent(MidiSettings::requireFreeController);
    if (loudnessController.isPresent() && loudnessController.equals(brightnessController)) {
      throw new IllegalArgumentException("loudness and brightness need different controllers");
    }
  }

  /** With nothing said of a score. */
  public MidiSettings(
      Bend bend,
      int bendRange,
      int channel,
      int transpose,
      boolean legato,
      OptionalInt loudnessController,
      OptionalInt brightnessController,
      OptionalDouble tuningCents,
      double tempoBpm) {
    this(
        bend,
        bendRange,
        channel,
        transpose,
        legato,
        loudnessController,
        brightnessController,
        tuningCents,
        tempoBpm,
        ScoreSettings.DEFAULT,
        Corrections.STEP,
        false,
        0);
  }

  /** A fixed tempo in them becomes the file's. */
  public MidiSettings withScore(ScoreSettings given) {
    boolean fixed = given.tempo().given() == Tempo.Given.FIXED;
    double bpm = fixed ? given.tempo().bpm().orElseThrow() : tempoBpm;
    return with(bend, bendRange, channel, tuningCents, bpm, given, corrections, followsTuning);
  }

  /** What is left for a port, which has neither a score nor a tempo. */
  public MidiSettings withoutScore() {
    double bpm = DEFAULT.tempoBpm;
    return with(
        bend, bendRange, channel, tuningCents, bpm, DEFAULT.score, corrections, followsTuning);
  }

  public MidiSettings withTuningCents(OptionalDouble cents) {
    return with(bend, bendRange, channel, cents, tempoBpm, score, corrections, followsTuning);
  }

  /** All three at once, since MPE limits the channel. */
  public MidiSettings withBend(Bend kind, int range, int onChannel) {
    return with(kind, range, onChannel, tuningCents, tempoBpm, score, corrections, followsTuning);
  }

  /** What only the live notes have. */
  public MidiSettings withLive(Corrections kind, boolean follows) {
    return with(bend, bendRange, channel, tuningCents, tempoBpm, score, kind, follows);
  }

  public MidiSettings withGuitarChannel(int guitar) {
    return new MidiSettings(
        bend,
        bendRange,
        channel,
        transpose,
        legato,
        loudnessController,
        brightnessController,
        tuningCents,
        tempoBpm,
        score,
        corrections,
        followsTuning,
        guitar);
  }

  private MidiSettings with(
      Bend kind,
      int range,
      int onChannel,
      OptionalDouble cents,
      double bpm,
      ScoreSettings given,
      Corrections way,
      boolean follows) {
    return new MidiSettings(
        kind,
        range,
        onChannel,
        transpose,
        legato,
        loudnessController,
        brightnessController,
        cents,
        bpm,
        given,
        way,
        follows,
        guitarChannel);
  }

  /** Whether any pitch bend is sent. */
  boolean bends() {
    return bend != Bend.OFF || corrections == Corrections.BEND;
  }

  /** A stream on any other would change banks, hold notes or rewrite the bend range. */
  public static void requireFreeController(int number) {
    boolean free =
        (number >= 1 && number <= 31 && number != 6)
            || (number >= 70 && number <= 95 && number != 84 && number != 88)
            || (number >= 102 && number <= 119)
            || number == PRESSURE;
    if (!free) {
      throw new IllegalArgumentException(
          "controller "
              + number
              + " cannot carry a curve."
              + " Try 1 (modulation), 2 (breath), 11 (expression) or 74 (brightness)");
    }
  }
}
