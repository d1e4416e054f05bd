package org.cantaor.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import org.cantaor.midi.Echoes;
import org.cantaor.midi.MidiPort;
import org.cantaor.settings.Binding;
import org.cantaor.settings.Command;

/** Sends each switch's state to the pads and pedals that work it. Thread-safe. */
final class Lamps implements AutoCloseable {
  /** Short, since a quick second press looks just like its lamp's echo. */
  private static final long ECHO_NANOS = 50_000_000;

  private final MidiPort port;
  private final Echoes echoes;
  private final Map<Binding, Boolean> shown = new HashMap<>();
  private int connectionVersion;
  private boolean closed;

  Lamps(MidiPort port, Echoes echoes) {
    this.port = port;
    this.echoes = echoes;
  }

  /** Sends only what the controller cannot know. */
  synchronized void show(List<Binding> bindings, Command command, boolean on) {
    if (connectionVersion != port.connectionVersion()) {
      connectionVersion = port.connectionVersion();
      shown.clear();
    }
    for (Binding binding : bindings) {
      if (!closed
          && binding.order().command() == command
          && !Boolean.valueOf(on).equals(shown.put(binding, on))) {
        send(binding, on);
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(shown.keySet()).forEach(binding -> send(binding, false));
    port.close();
  }

  private void send(Binding binding, boolean on) {
    int kind = binding.isNote() ? ShortMessage.NOTE_ON : ShortMessage.CONTROL_CHANGE;
    int status = kind | Math.max(0, binding.channel() - 1);
    echoes.sent(status, binding.number(), on ? 127 : 0, ECHO_NANOS);
    try {
      port.send(new ShortMessage(status, binding.number(), on ? 127 : 0), -1);
    } catch (InvalidMidiDataException | IllegalStateException unplugged) {
      shown.remove(binding);
    }
  }
}
