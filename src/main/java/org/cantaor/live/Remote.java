package org.cantaor.live;

import java.util.Map;
import org.cantaor.osc.OscReceiver;

/** Turns what comes by MIDI and OSC into commands. */
public interface Remote {
  Remote NONE = new Remote() {};

  /** By their addresses. */
  default Map<String, OscReceiver.Method> oscMethods() {
    return Map.of();
  }

  /** A note or a controller that is no echo of ours, with its status lowest. From one thread. */
  default void heard(int message, long nanos) {}
}
