package org.cantaor.midi;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import org.cantaor.jack.JackClient;
import org.cantaor.jack.JackReadBack;
import org.cantaor.jack.NoteTiming;
import org.cantaor.jack.Patched;

/** The port {@code cantaor:midi_out} on JACK or PipeWire. */
final class JackPort implements MidiPort {
  private final JackClient client;
  private final boolean ownsClient;

  JackPort(JackClient client, boolean ownsClient) {
    this.client = client;
    this.ownsClient = ownsClient;
  }

  JackClient client() {
    return client;
  }

  @Override
  public Optional<Patched> patches() {
    return Optional.of(client);
  }

  @Override
  public String name() {
    return client.midiPortName() + " (JACK)";
  }

  @Override
  public int connectionVersion() {
    return client.midiConnectionVersion();
  }

  @Override
  public boolean present() {
    return client.midiPresent();
  }

  @Override
  public Closeable readBack(IntConsumer heard) throws IOException {
    return new JackReadBack(client.midiPortName(), heard);
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    sendDecided((ShortMessage) message, Double.NaN);
  }

  @Override
  public void time(NoteTiming notes) {
    client.time(notes);
  }

  @Override
  public void sendDecided(ShortMessage data, double seconds) {
    if (!client.sendMidi(
        data.getStatus(), data.getData1(), data.getData2(), data.getLength(), seconds)) {
      throw new IllegalStateException("JACK is not running");
    }
  }

  @Override
  public void close() {
    if (ownsClient) {
      client.close();
    }
  }
}
