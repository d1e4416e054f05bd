package org.cantaor.doctor;

import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import org.cantaor.doctor.Finding.Level;
import org.cantaor.midi.MidiPort;
import org.cantaor.text.Failures;

/** Sends a note through a port, and reads it back. */
final class NoteCheck {
  // As good as inaudible, since a DAW may be listening too.
  private static final int KEY = 0;
  private static final int VELOCITY = 1;

  /** A new connection may take a moment to carry anything. */
  private static final int ATTEMPTS = 20;

  private static final long ATTEMPT_MILLIS = 100;

  private NoteCheck() {}

  static Finding run(MidiPort port) {
    CountDownLatch heard = new CountDownLatch(1);
    int expected = NOTE_ON | KEY << 8 | VELOCITY << 16;
    try {
      Closeable listener =
          port.readBack(
              message -> {
                if (message == expected) {
                  heard.countDown();
                }
              });
      try (listener) {
        return comesBack(port, heard)
            ? new Finding("note.heard", Level.OK, Map.of())
            : new Finding("note.lost", Level.FAILED, Map.of());
      }
    } catch (IOException e) {
      return new Finding("note.unchecked", Level.WARNING, Map.of("reason", Failures.describe(e)));
    }
  }

  private static boolean comesBack(MidiPort port, CountDownLatch heard) {
    try {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        port.send(new ShortMessage(NOTE_ON, KEY, VELOCITY), -1);
        port.send(new ShortMessage(NOTE_OFF, KEY, 64), -1);
        if (heard.await(ATTEMPT_MILLIS, TimeUnit.MILLISECONDS)) {
          return true;
        }
      }
    } catch (InvalidMidiDataException | IllegalStateException refused) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }
}
