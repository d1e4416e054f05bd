package org.cantaor.notation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cantaor.audio.AudioFile;
import org.cantaor.audio.AudioSource;
import org.cantaor.engine.GuitarOnly;
import org.cantaor.take.GuitarCollector;

/**
 * Prints the mean cues on each count, of the runs in train/cante that {@link CompasCount} can
 * count. That is one more round of the fit that gave its first way. It takes DATA_DIR.
 */
public final class LearnCompas {
  private final double[][] sums = new double[3][CompasCount.COUNTS];
  private final int[] beats = new int[CompasCount.COUNTS];
  private int runs;

  private LearnCompas() {}

  public static void main(String[] arguments) throws IOException {
    LearnCompas lesson = new LearnCompas();
    for (Path record : LearnNotation.files(Path.of(arguments[0], "train", "cante"), ".mp3")) {
      try (AudioSource source = AudioFile.open(record)) {
        GuitarCollector guitar = new GuitarCollector();
        lesson.add(new CompasCount(guitar.until(GuitarOnly.hear(source, guitar))));
      }
    }
    System.out.println(lesson.runs + " runs");
    Arrays.stream(lesson.sums).map(lesson::means).forEach(System.out::println);
  }

  private void add(CompasCount count) {
    for (TappedBeats run : count.runs()) {
      int first = count.ofFirstBeat(run);
      if (first >= 0) {
        runs++;
        double[][] cues = count.cues(run);
        for (int at = 0; at < run.counts.length; at++) {
          int place = ((int) run.counts[at] + first) % CompasCount.COUNTS;
          beats[place]++;
          for (int row = 0; row < sums.length; row++) {
            sums[row][place] += cues[row][at];
          }
        }
      }
    }
  }

  private String means(double[] row) {
    return IntStream.range(0, row.length)
        .mapToObj(at -> String.format(Locale.ROOT, "%.1f", row[at] / beats[at]))
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
