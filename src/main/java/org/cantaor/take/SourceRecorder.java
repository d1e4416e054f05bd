package org.cantaor.take;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.FrontEnd;
import org.cantaor.engine.Analysis;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;

/**
 * Makes a take of a whole source. It analyses on the caller's thread alone, which leaves another
 * core to a performance that is running.
 *
 * @param notes asked again for each block
 */
public record SourceRecorder(
    Analysis.Method method, Supplier<NoteSettings> notes, Consumer<String> warnings) {
  private static final int READ_MILLIS = 100;

  /**
   * Finishes the recorder however it ends.
   *
   * @param listener the recorder's, or one that leads there
   */
  public void record(AudioSource source, TakeRecorder recorder, PerformanceListener listener)
      throws IOException {
    try {
      Analysis analysis = new Analysis(method, notes.get(), listener);
      FrontEnd frontEnd = new FrontEnd(source.format(), analysis::process);
      float[] block = source.format().block(READ_MILLIS);
      for (int frames = source.read(block); frames > 0; frames = source.read(block)) {
        recorder.record(block, frames);
        analysis.change(notes.get());
        frontEnd.write(block, frames);
      }
      analysis.finish(frontEnd.seconds());
      source.warning().ifPresent(warnings);
    } finally {
      recorder.finish();
    }
  }
}
