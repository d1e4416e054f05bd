package org.cantaor.midi;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A port that Java Sound knows. Java Sound reports no error when one is unplugged, so this looks
 * for it every second, and opens it again when it returns.
 */
final class ExistingPort implements MidiPort {
  private record Opened(MidiDevice device, Receiver receiver, int count) {}

  private final String name;
  private final Supplier<Optional<MidiDevice>> finder;
  private final PortWatcher watcher = new PortWatcher();
  private volatile @Nullable Opened opened;
  private int openings;

  ExistingPort(String name, Supplier<Optional<MidiDevice>> finder) throws IOException {
    this.name = name;
    this.finder = finder;
    try {
      opened = open(finder.get().orElseThrow(() -> new MidiUnavailableException("it has gone")));
    } catch (MidiUnavailableException e) {
      throw new Problem(e, "midi.cannot-open", name, Failures.reason(e));
    }
    watcher.start(1000, this::refresh);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int connectionVersion() {
    Opened current = opened;
    return current == null ? 0 : current.count();
  }

  @Override
  public boolean present() {
    return opened != null;
  }

  @Override
  public Closeable readBack(IntConsumer heard) throws IOException {
    // A loopback has an input with its output's name. Of a pair, B hears what A is sent.
    return new JavaSoundInput(
        name.replace("(A)", "(B)"), (message, nanos, frame) -> heard.accept(message));
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    Opened current = opened;
    if (current == null) {
      throw new IllegalStateException("it has been unplugged");
    }
    current.receiver().send(message, timeStamp);
  }

  @Override
  public synchronized void close() {
    watcher.stop();
    release();
  }

  synchronized void refresh() {
    Optional<MidiDevice> found = finder.get();
    Opened current = opened;
    if (watcher.isStopped()
        || (found.isPresent() && current != null && current.device().isOpen())) {
      return;
    }
    release();
    try {
      opened = found.isPresent() ? open(found.get()) : null;
    } catch (MidiUnavailableException notYet) {
      opened = null;
    }
  }

  private Opened open(MidiDevice device) throws MidiUnavailableException {
    JavaSoundDevices.open(device);
    try {
      return new Opened(device, device.getReceiver(), ++openings);
    } catch (MidiUnavailableException e) {
      JavaSoundDevices.close(device);
      throw e;
    }
  }

  private void release() {
    Opened current = opened;
    opened = null;
    if (current != null) {
      current.receiver().close();
      JavaSoundDevices.close(current.device());
    }
  }
}
