package org.cantaor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.cantaor.audio.AudioFile;
import org.cantaor.audio.AudioSource;
import org.cantaor.engine.GuitarOnly;
import org.cantaor.music.PerformanceListener;

/** Judges the live beats in folders of recordings by their NAME.ref-score.csv. */
public final class BeatAccuracy {
  private static final double REACH_SECONDS = 0.07;

  private int told;
  private int onEighth;
  private int onBeat;
  private int counted;
  private int played;

  private record Told(double seconds, int number) {}

  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      BeatAccuracy sum = new BeatAccuracy();
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        for (Path file : files.filter(one -> !one.toString().contains(".ref-")).toList()) {
          sum.judge(file);
        }
      }
      System.out.printf(
          "%s: %d told, %.2f on a beat, %.2f on an eighth; %.2f of the beats found, %.2f of those"
              + " counted right%n",
          folder,
          sum.told,
          (double) sum.onBeat / sum.told,
          (double) sum.onEighth / sum.told,
          (double) sum.onBeat / sum.played,
          (double) sum.counted / sum.onBeat);
    }
  }

  private void judge(Path file) throws IOException {
    List<Told> beats = new ArrayList<>();
    try (AudioSource source = AudioFile.open(file)) {
      GuitarOnly.hear(
          source,
          new PerformanceListener() {
            @Override
            public void beat(double seconds, int number, double bpm) {
              beats.add(new Told(seconds, number));
            }
          });
    }
    Path score = Path.of(file.toString().replaceFirst("\\.\\w+$", ".ref-score.csv"));
    if (Files.exists(score)) {
      judge(beats, Files.readAllLines(score));
    } else {
      told += beats.size();
    }
  }

  /** Between the first note and the last. The rows are onset, quarters and place in the bar. */
  private void judge(List<Told> beats, List<String> lines) {
    double[] onsets = column(lines, 0);
    double[] quarters = column(lines, 1);
    double[] inBar = column(lines, 2);
    int last = onsets.length - 1;
    UnivariateFunction clock = new LinearInterpolator().interpolate(onsets, quarters);
    double reach = REACH_SECONDS * (quarters[last] - quarters[0]) / (onsets[last] - onsets[0]);
    int bar = 1 + (int) Arrays.stream(inBar).max().orElseThrow();
    played += (int) (quarters[last] - quarters[0]);
    for (Told beat : beats) {
      if (beat.seconds() > onsets[0] && beat.seconds() < onsets[last]) {
        double place = clock.value(beat.seconds()) - quarters[0] + inBar[0];
        boolean right = Math.abs(place - Math.rint(place)) < reach;
        told++;
        onBeat += right ? 1 : 0;
        onEighth += Math.abs(place - Math.rint(2 * place) / 2) < reach ? 1 : 0;
        counted += right && Math.round(place) % bar + 1 == beat.number() ? 1 : 0;
      }
    }
  }

  private static double[] column(List<String> lines, int index) {
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }
}
