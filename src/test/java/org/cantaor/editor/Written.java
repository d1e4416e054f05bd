package org.cantaor.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.take.EditsFile;
import org.cantaor.take.Sheet;

/** A recording that opens with exactly these notes, whatever a method would find in it. */
final class Written {
  /** Each note is sung this far above its key, so that pitch and key can be told apart. */
  static final double SHARP = 0.1;

  private final Singer singer = new Singer();
  private final List<Note> notes = new ArrayList<>();
  private int frames;

  Written rest(double seconds) {
    singer.rest(seconds);
    frames += (int) Math.round(100 * seconds);
    return this;
  }

  Written note(int key, double seconds) {
    singer.note(key, seconds);
    double onset = frames / 100.0;
    frames += (int) Math.round(100 * seconds);
    notes.add(new Note(onset, frames / 100.0, key, key + SHARP, 84));
    return this;
  }

  Path sungTo(Path file) throws IOException {
    return save(file, Arrays.copyOf(singer.render(16_000), frames * 160), 16_000);
  }

  /** For a long one, which would take long to sing. */
  Path silentlyTo(Path file) throws IOException {
    return save(file, new float[frames * 80], 8000);
  }

  private Path save(Path file, float[] samples, int rateHz) throws IOException {
    float[] curve = new float[frames];
    for (Note note : notes) {
      int from = (int) Math.round(100 * note.onset());
      Arrays.fill(curve, from, (int) Math.round(100 * note.offset()), (float) note.pitch());
    }
    Wavs.write(file, rateHz, samples);
    new EditsFile(file).save(Sheet.of(0, notes, curve));
    return file;
  }
}
