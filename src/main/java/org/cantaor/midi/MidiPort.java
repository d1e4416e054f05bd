package org.cantaor.midi;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.cantaor.jack.NoteTiming;
import org.cantaor.jack.Patched;
import org.cantaor.text.Problem;

/**
 * A way out for short messages. It keeps no message after {@code send}, and throws {@link
 * IllegalStateException} from it while the other end is gone.
 */
public interface MidiPort extends Receiver {
  /** As the user will find it in other programs. */
  String name();

  /** For a message that was decided at that time of the input. */
  default void sendDecided(ShortMessage message, double seconds) {
    send(message, -1);
  }

  /** For a port that can place its messages in time, and say how late they are. */
  default void time(NoteTiming notes) {}

  /** A number that changes when a new listener may have joined. */
  default int connectionVersion() {
    return 0;
  }

  /** False while its server is gone, or the destination that was asked for is unplugged. */
  default boolean present() {
    return true;
  }

  /**
   * Listens to this port as another program would, until the result is closed.
   *
   * @param heard gets at least the note-ons, each as three bytes with the status lowest
   */
  default Closeable readBack(IntConsumer heard) throws IOException {
    throw new Problem("midi.only-sends");
  }

  default Optional<Patched> patches() {
    return Optional.empty();
  }
}
