package org.cantaor.midi;

import java.util.concurrent.atomic.AtomicLongArray;
import javax.sound.midi.ShortMessage;

/** Remembers what we have just sent, to know it if it comes back. It allocates nothing. */
public final class Echoes {
  /** A DAW's thru, or a slow cable, takes no longer. */
  public static final long THRU_NANOS = 500_000_000;

  private static final int VALUES = 128;
  private static final int CHANNELS = 16;

  // Until when each may come back. A thru may change a note's channel, or else its velocity.
  private final AtomicLongArray byVelocity = new AtomicLongArray(VALUES * VALUES);
  private final AtomicLongArray byChannel = new AtomicLongArray(VALUES * CHANNELS);
  private final AtomicLongArray controllers = new AtomicLongArray(VALUES * VALUES);
  private final long startNanos = System.nanoTime();

  public void sent(int status, int number, int value, long forNanos) {
    long until = System.nanoTime() - startNanos + forNanos;
    if ((status & 0xF0) == ShortMessage.NOTE_ON) {
      byVelocity.set(number * VALUES + value, until);
      byChannel.set(number * CHANNELS + status % CHANNELS, until);
    } else if ((status & 0xF0) == ShortMessage.CONTROL_CHANGE) {
      controllers.set(number * VALUES + value, until);
    }
  }

  /** Of a note-on or a controller, with its status lowest. */
  public boolean isEcho(int message, long nanos) {
    int number = message >> 8 & 0x7F;
    int both = number * VALUES + (message >> 16 & 0x7F);
    long until =
        switch (message & 0xF0) {
          case ShortMessage.NOTE_ON ->
              Math.max(byVelocity.get(both), byChannel.get(number * CHANNELS + (message & 0x0F)));
          case ShortMessage.CONTROL_CHANGE -> controllers.get(both);
          default -> 0;
        };
    return until > 0 && nanos - startNanos < until;
  }
}
