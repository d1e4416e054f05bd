package org.cantaor.editor;

import java.io.Closeable;
import java.io.IOException;
import org.cantaor.midi.MidiSettings;
import org.cantaor.take.Levels;
import org.jspecify.annotations.Nullable;

/**
 * What the editor has open, and cannot change.
 *
 * @param sound null, like {@code transcriber}, for a take that was recorded without its audio
 */
record Recording(
    double seconds,
    Levels levels,
    MidiSettings midi,
    @Nullable Sound sound,
    @Nullable ExcerptTranscriber transcriber)
    implements Closeable {
  @Override
  public void close() throws IOException {
    if (sound != null) {
      sound.close();
    }
  }
}
