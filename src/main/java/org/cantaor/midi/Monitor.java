package org.cantaor.midi;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Synthesizer;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.text.Problem;

/** The JDK's synthesiser, on a sound that sustains as a voice does. */
public final class Monitor implements MidiPort {
  private static final int FLUTE = 73;
  private static final int BEND_RANGE = 12;

  /** The synth reads preferences, whose first use is logged. Held so that its level lasts. */
  private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

  private final Synthesizer synthesizer;
  private final Receiver receiver;

  private Monitor() throws MidiUnavailableException {
    PREFERENCES_LOG.setLevel(Level.OFF);
    synthesizer = MidiSystem.getSynthesizer();
    synthesizer.open();
    synthesizer.getChannels()[0].programChange(FLUTE);
    receiver = synthesizer.getReceiver();
  }

  /** Throws a message for the user if nothing can play. */
  public static Monitor open() throws IOException {
    try {
      return new Monitor();
    } catch (MidiUnavailableException | IllegalArgumentException e) {
      throw new Problem(e, "midi.no-sound-output");
    }
  }

  /** The same pitches, on the first channels: this synth knows no MPE, and 10 is its drums. */
  public static MidiSettings adapt(MidiSettings live) {
    return new MidiSettings(
            live.bend() == Bend.OFF ? Bend.OFF : Bend.CHANNEL,
            BEND_RANGE,
            1,
            live.transpose(),
            false,
            OptionalInt.empty(),
            OptionalInt.empty(),
            live.tuningCents(),
            live.tempoBpm())
        .withLive(live.corrections(), live.followsTuning())
        .withGuitarChannel(live.guitarChannel() == 0 ? 0 : 2);
  }

  @Override
  public String name() {
    return "the monitor";
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    receiver.send(message, timeStamp);
  }

  @Override
  public void close() {
    synthesizer.close();
  }
}
