package org.cantaor.midi;

import java.io.Closeable;
import org.cantaor.jack.Patched;

/** A way in for short messages. One that is unplugged is heard again when it is back. */
public interface MidiInput extends Patched, Closeable {
  @Override
  void close();
}
