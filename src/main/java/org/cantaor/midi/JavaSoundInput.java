package org.cantaor.midi;

import java.io.IOException;
import java.util.Optional;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.cantaor.jack.MidiHeard;
import org.cantaor.jack.NoteTiming;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/** An input that Java Sound knows. It reports no unplugging, so this looks every second. */
final class JavaSoundInput implements MidiInput {
  private final String name;
  private final MidiHeard listener;
  private final PortWatcher watcher = new PortWatcher();
  private @Nullable MidiDevice device;

  JavaSoundInput(String name, MidiHeard listener) throws IOException {
    this.name = name;
    this.listener = listener;
    try {
      open(JavaSoundDevices.input(name).orElseThrow(() -> new Problem("midi.no-input-side")));
    } catch (MidiUnavailableException e) {
      throw new Problem(e, "midi.cannot-open", name, Failures.reason(e));
    }
    watcher.start(1000, this::refresh);
  }

  @Override
  public synchronized void close() {
    watcher.stop();
    release();
  }

  private synchronized void refresh() {
    Optional<MidiDevice> found = JavaSoundDevices.input(name);
    if (watcher.isStopped() || (found.isPresent() && device != null && device.isOpen())) {
      return;
    }
    release();
    try {
      if (found.isPresent()) {
        open(found.get());
      }
    } catch (MidiUnavailableException notYet) {
      release();
    }
  }

  private void open(MidiDevice found) throws MidiUnavailableException {
    JavaSoundDevices.open(found);
    device = found;
    found.getTransmitter().setReceiver(new Forwarder());
  }

  private void release() {
    if (device != null) {
      JavaSoundDevices.close(device);
      device = null;
    }
  }

  private final class Forwarder implements Receiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      if (message instanceof ShortMessage data && !watcher.isStopped()) {
        int packed = data.getStatus() | data.getData1() << 8 | data.getData2() << 16;
        listener.heard(packed, System.nanoTime(), NoteTiming.UNKNOWN);
      }
    }

    @Override
    public void close() {}
  }
}
