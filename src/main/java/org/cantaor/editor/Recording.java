package org.cantaor.editor;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.VoiceFrame;
import org.cantaor.voice.LevelMeter;
import org.jspecify.annotations.Nullable;

/**
 * What the editor has open, and cannot change.
 *
 * @param levels a frame every 10 ms, of which only the level and brightness count
 * @param sound null, like {@code transcriber}, for a take that was recorded without its audio
 */
record Recording(
    double seconds,
    List<VoiceFrame> levels,
    MidiSettings midi,
    @Nullable Sound sound,
    @Nullable ExcerptTranscriber transcriber)
    implements Closeable {
  private static final VoiceFrame SILENCE = new VoiceFrame(0, false, 0, LevelMeter.SILENCE_DB, 0);

  VoiceFrame levelAt(int frame) {
    return levels.isEmpty() ? SILENCE : levels.get(Math.min(frame, levels.size() - 1));
  }

  @Override
  public void close() throws IOException {
    if (sound != null) {
      sound.close();
    }
  }
}
