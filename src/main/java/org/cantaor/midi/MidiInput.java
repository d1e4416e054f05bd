package org.cantaor.midi;

import java.io.Closeable;
import java.util.Optional;
import org.cantaor.jack.Patched;

/** A way in for short messages. One that is unplugged is heard again when it is back. */
public interface MidiInput extends Closeable {
  @Override
  void close();

  default Optional<Patched> patches() {
    return Optional.empty();
  }
}
