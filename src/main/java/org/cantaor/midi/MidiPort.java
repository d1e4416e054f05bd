package org.cantaor.midi;

import javax.sound.midi.Receiver;

/**
 * A way out for short messages. It keeps no message after {@code send}, and throws {@link
 * IllegalStateException} from it while the other end is gone.
 */
public interface MidiPort extends Receiver {
  /** As the user will find it in other programs. */
  String name();

  /** A number that changes when a new listener may have joined. */
  default int connectionVersion() {
    return 0;
  }
}
