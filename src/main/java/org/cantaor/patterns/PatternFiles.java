package org.cantaor.patterns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.SampleFormat;
import org.cantaor.audio.WavWriter;

/** Writes what was found: a table, Audacity labels, and each occurrence's sound. */
public final class PatternFiles {
  public static final String TABLE_SUFFIX = ".patterns.csv";
  public static final String LABELS_SUFFIX = ".patterns.txt";

  private final Discovery discovery;
  private final Path folder;
  private final String name;

  public PatternFiles(Discovery discovery, Path folder, String name) {
    this.discovery = discovery;
    this.folder = folder;
    this.name = name;
  }

  public void writeTable() throws IOException {
    write(TABLE_SUFFIX, "pattern,start,end\n", "%d,%.3f,%.3f\n", discovery.occurrences());
  }

  public void writeLabels() throws IOException {
    write(LABELS_SUFFIX, "", "%2$.3f\t%3$.3f\tpattern %1$d\n", inTime());
  }

  /** {@code NAME.pattern-2-1.wav} is the first occurrence of the second pattern. */
  public void writeClips(AudioSource source) throws IOException {
    SampleFormat format = source.format();
    float[] block = format.block(200);
    long blockStart = 0;
    int frames = 0;
    for (Occurrence occurrence : inTime()) {
      long next = Math.max(blockStart, Math.round(occurrence.start() * format.rateHz()));
      long end = Math.round(occurrence.end() * format.rateHz());
      try (WavWriter clip = WavWriter.ofShorts(clipFile(occurrence), format)) {
        while (next < end) {
          int count = (int) (Math.min(end, blockStart + frames) - next);
          if (count > 0) {
            clip.write(block, (int) (next - blockStart), count);
            next += count;
          } else {
            blockStart += frames;
            frames = source.read(block);
            if (frames == 0) {
              return;
            }
          }
        }
      }
    }
  }

  private Path clipFile(Occurrence occurrence) {
    int number = discovery.ofPattern(occurrence.pattern()).indexOf(occurrence) + 1;
    return folder.resolve(name + ".pattern-" + occurrence.pattern() + "-" + number + ".wav");
  }

  private List<Occurrence> inTime() {
    return discovery.occurrences().stream()
        .sorted(Comparator.comparingDouble(Occurrence::start))
        .toList();
  }

  private void write(String suffix, String header, String row, List<Occurrence> occurrences)
      throws IOException {
    StringBuilder text = new StringBuilder(header);
    for (Occurrence each : occurrences) {
      text.append(String.format(Locale.ROOT, row, each.pattern(), each.start(), each.end()));
    }
    Files.writeString(folder.resolve(name + suffix), text);
  }
}
