package org.cantaor.midi;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.midi.MidiSettings.Corrections;

/** MIDI settings for tests. */
final class Settings {
  private Settings() {}

  static MidiSettings of(Bend bend, int range, boolean legato) {
    return new MidiSettings(
        bend,
        range,
        1,
        0,
        legato,
        OptionalInt.empty(),
        OptionalInt.empty(),
        OptionalDouble.empty(),
        120);
  }

  static MidiSettings withControllers(Bend bend, int loudness) {
    return new MidiSettings(
        bend,
        bend.usualRange(),
        1,
        0,
        false,
        OptionalInt.of(loudness),
        OptionalInt.of(74),
        OptionalDouble.empty(),
        120);
  }

  static MidiSettings any(Random random) {
    Bend bend = Bend.values()[random.nextInt(3)];
    return new MidiSettings(
            bend,
            1 + random.nextInt(96),
            bend == Bend.MPE ? 1 + 15 * random.nextInt(2) : 1 + random.nextInt(16),
            random.nextInt(97) - 48,
            random.nextBoolean(),
            random.nextBoolean()
                ? OptionalInt.empty()
                : OptionalInt.of(random.nextBoolean() ? 11 : MidiSettings.PRESSURE),
            random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(74),
            random.nextBoolean()
                ? OptionalDouble.empty()
                : OptionalDouble.of(random.nextDouble(-260, 260)),
            random.nextDouble(10, 1000))
        .withLive(Corrections.values()[random.nextInt(2)], random.nextBoolean());
  }
}
