package org.cantaor.notation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tonality;

/**
 * How often a change of key or tempo with no silence before it is found, and how often one is made
 * up. Each song of train/ is sung twice: {@code ChangeAccuracy DATA_DIR}.
 */
public final class ChangeAccuracy {
  private static final int EVERY_NTH_TUNE = 25;

  private ChangeAccuracy() {}

  public static void main(String[] arguments) throws IOException {
    Path train = Path.of(arguments[0], "train");
    System.out.println("songs: " + figures(songs(train.resolve("songs"))));
    System.out.println("tunes: " + figures(tunes(train.resolve("melodies"))));
  }

  private static String figures(List<List<Note>> verses) {
    double[] right = new double[4];
    for (int at = 0; at < verses.size(); at++) {
      List<Note> verse = verses.get(at);
      right[0] += isFound(verse, 0, 1, true) ? 1 : 0;
      right[1] += isFound(verse, 1 + at % 3, 1, true) ? 1 : 0;
      right[2] += isFound(verse, 0, 1, false) ? 1 : 0;
      right[3] += isFound(verse, 0, at % 2 == 0 ? 1.3 : 0.77, false) ? 1 : 0;
    }
    return String.format(
        Locale.ROOT,
        "same key %.2f, new key %.2f, same tempo %.2f, new tempo %.2f",
        Arrays.stream(right).mapToObj(count -> count / verses.size()).toArray());
  }

  private static boolean isFound(List<Note> verse, int semitones, double faster, boolean ofKey) {
    double start = verse.get(0).onset();
    double end = verse.get(verse.size() - 1).offset() + 0.15;
    DoubleUnaryOperator later = time -> end + (time - start) / faster;
    List<Note> notes = new ArrayList<>(verse);
    for (Note it : verse) {
      notes.add(
          new Note(
              later.applyAsDouble(it.onset()),
              later.applyAsDouble(it.offset()),
              it.key() + semitones,
              it.pitch() + semitones,
              80));
    }
    List<Section> sections =
        Score.of(notes, List.of(), GuitarPart.NONE, ScoreSettings.DEFAULT).sections();
    Section one = sectionOf(sections, verse.size() * 3 / 4);
    Section two = sectionOf(sections, verse.size() * 7 / 4);
    if (ofKey) {
      int moved =
          two.tonality().map(Tonality::fifths).orElse(0)
              - one.tonality().map(Tonality::fifths).orElse(0);
      long keys = sections.stream().map(Section::tonality).distinct().count();
      return Math.floorMod(moved - 7 * semitones, 12) == 0 && keys == (semitones == 0 ? 1 : 2);
    }
    double ratio = two.bpm().orElse(0) / one.bpm().orElse(1) / faster;
    return Math.abs(ratio - 1) < 0.08;
  }

  private static Section sectionOf(List<Section> sections, int note) {
    return sections.stream().filter(it -> it.firstNote() <= note).reduce((a, b) -> b).orElseThrow();
  }

  private static List<List<Note>> songs(Path folder) throws IOException {
    List<List<Note>> songs = new ArrayList<>();
    for (Path file : files(folder, ".ref-notes.csv")) {
      songs.add(
          Files.readAllLines(file).stream()
              .skip(1)
              .map(
                  line ->
                      Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
              .map(row -> new Note(row[0], row[1], (int) Math.round(row[2]), row[2], 80))
              .toList());
    }
    return songs;
  }

  private static List<List<Note>> tunes(Path folder) throws IOException {
    List<WrittenTune> all = new ArrayList<>();
    for (Path file : files(folder, ".abc")) {
      all.addAll(WrittenTune.readAbc(file));
    }
    Random random = new Random(1);
    List<List<Note>> tunes = new ArrayList<>();
    for (int at = 0; at < all.size(); at += EVERY_NTH_TUNE) {
      double quarter = 60.0 / (85 + random.nextInt(40));
      List<Note> notes = new ArrayList<>();
      for (WrittenTune.Written it : all.get(at).notes().stream().limit(60).toList()) {
        double pitch = it.key() + 0.15 * random.nextGaussian();
        notes.add(
            new Note(
                quarter * it.start() + 0.04 * random.nextDouble(),
                quarter * (it.start() + it.length()),
                it.key(),
                pitch,
                80));
      }
      tunes.add(notes);
    }
    return tunes;
  }

  private static List<Path> files(Path folder, String suffix) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
