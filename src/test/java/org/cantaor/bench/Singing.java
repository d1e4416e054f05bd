package org.cantaor.bench;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.audio.Resampler;
import org.cantaor.evaluate.LiveMeasures;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;

/**
 * What the benchmarks listen to: the clips of one folder, round and round, in mono.
 *
 * @param notes the true ones: onset, offset, pitch
 */
record Singing(float[] samples, List<double[]> notes) {
  private static final String REFERENCE = ".ref-notes.csv";

  static Path folder() {
    return Path.of(System.getProperty("cantaor.singing", "demo"));
  }

  /** The recordings that have true notes beside them. */
  static List<Path> clips() throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      List<Path> clips =
          files
              .filter(file -> file.toString().matches(".*\\.(wav|flac|ogg|opus|mp3)"))
              .filter(file -> Files.exists(reference(file)))
              .sorted()
              .toList();
      if (clips.isEmpty()) {
        throw new IOException(folder() + " holds no recording with a NAME" + REFERENCE);
      }
      return clips;
    }
  }

  static Singing of(int seconds, int rateHz) throws IOException {
    FloatBuffer samples = FloatBuffer.allocate(seconds * rateHz);
    List<double[]> notes = new ArrayList<>();
    List<Path> clips = clips();
    for (int clip = 0; samples.hasRemaining(); clip = (clip + 1) % clips.size()) {
      double start = (double) samples.position() / rateHz;
      append(clips.get(clip), rateHz, samples);
      for (double[] note : Csv.rows(reference(clips.get(clip)))) {
        if (start + note[0] < seconds - 0.25) {
          notes.add(new double[] {start + note[0], start + note[1], note[2]});
        }
      }
    }
    return new Singing(samples.array(), notes);
  }

  /**
   * The delays, in seconds, of the right ones among notes given as time, anything, key. A right one
   * starts from 50 ms before to {@code late} seconds after a true note, and is within 75 cents.
   */
  double[] delaysOfRight(List<double[]> found, double late) {
    return LiveMeasures.delaysOfRight(
        asNotes(notes), asNotes(found), (int) Math.round(1000 * late));
  }

  private static List<Note> asNotes(List<double[]> rows) {
    return rows.stream()
        .map(row -> new Note(row[0], row[0], (int) Math.round(row[2]), row[2], 64))
        .toList();
  }

  private static void append(Path clip, int rateHz, FloatBuffer samples) throws IOException {
    Wavs.Audio audio = Wavs.read(clip);
    Resampler resampler = new Resampler(audio.format().rateHz(), rateHz);
    float[] first = audio.channel(0);
    float[] last = audio.channel(audio.format().channels() - 1);
    for (int frame = 0; frame < first.length && samples.hasRemaining(); frame++) {
      resampler.add((first[frame] + last[frame]) / 2);
      while (resampler.ready() && samples.hasRemaining()) {
        samples.put(resampler.next());
      }
    }
  }

  private static Path reference(Path clip) {
    return clip.resolveSibling(clip.getFileName().toString().replaceAll("\\.\\w+$", REFERENCE));
  }
}
