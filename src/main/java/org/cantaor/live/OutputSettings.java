package org.cantaor.live;

import java.net.InetSocketAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where live notes go.
 *
 * @param port part of a MIDI port's name; {@code jack} or {@code alsa} for a virtual port there; or
 *     {@code none}. Null makes a virtual port wherever it can, and does without if it cannot
 * @param monitor also plays Java's own synthesiser
 */
public record OutputSettings(@Nullable String port, boolean monitor, List<InetSocketAddress> osc) {
  public static final OutputSettings NONE = new OutputSettings("none", false, List.of());

  boolean wantsMidi() {
    return !"none".equalsIgnoreCase(port);
  }
}
