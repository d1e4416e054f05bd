package org.cantaor.notation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cantaor.fixtures.Csv;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.notation.LearnNotation.Song;

/**
 * The notation's figures on train/, where its constants are chosen. Each song and tune is read with
 * statistics that were counted without it. It takes DATA_DIR, and a folder with the notes.csv of
 * train/songs, notes, cante and makam, each in a folder of its name.
 */
public final class NotationAccuracy {
  private static final int FOLDS = 4;
  private static final int CUTS = 2;
  private static final int TUNES_IN_A_METRE = 24;
  private static final int FEWEST_NOTES = 36;
  private static final List<String> METRES = List.of("4/4", "3/4", "6/8", "2/4");
  private static final DoubleUnaryOperator STEADY = share -> 1;
  private static final DoubleUnaryOperator SLOWING = share -> Math.min(1, 2 - 1.4 * share);

  private static final List<WrittenTune> NURSERY =
      List.of(
          WrittenTune.of("4/4", "C major", 0, Melody.TWINKLE),
          WrittenTune.of("4/4", "C major", 0, Melody.FRERE_JACQUES),
          WrittenTune.of("3/4", "F major", 2, Melody.BIRTHDAY),
          WrittenTune.of("6/8", "A minor", 2.5, Melody.GREENSLEEVES),
          WrittenTune.of(
              "4/4",
              "C major",
              0,
              "E4 D4 C4 D4 E4 E4 E4:2 D4 D4 D4:2 E4 G4 G4:2 E4 D4 C4 D4 E4 E4 E4 E4 D4 D4 E4 D4 C4:4"),
          WrittenTune.of(
              "4/4",
              "C major",
              0,
              "E4 E4 F4 G4 G4 F4 E4 D4 C4 C4 D4 E4 E4:1.5 D4:.5 D4:2"
                  + " E4 E4 F4 G4 G4 F4 E4 D4 C4 C4 D4 E4 D4:1.5 C4:.5 C4:2"));

  private record Trial(Rendition rendition, int fold) {}

  private final Map<String, List<Trial>> sets = new LinkedHashMap<>();
  private final Map<String, List<List<Note>>> unwritten = new LinkedHashMap<>();
  private final List<Map<String, double[]>> statistics = new ArrayList<>();
  private final List<WrittenTune> melodies;
  private final List<Song> songs;

  private NotationAccuracy(Path train, Path heard) throws IOException {
    melodies = LearnNotation.melodies(train.resolve("melodies"));
    songs = LearnNotation.songs(train.resolve("songs"));
    for (int at = 0; at < songs.size(); at++) {
      addSong(at, heard.resolve("songs"));
    }
    Random random = new Random(1);
    for (String metre : METRES) {
      // The most varied in their values are the most like songs.
      IntStream.range(0, melodies.size())
          .filter(at -> melodies.get(at).metre().equals(metre))
          .boxed()
          .sorted(Comparator.comparingDouble(at -> -melodies.get(at).variety()))
          .limit(TUNES_IN_A_METRE)
          .forEach(at -> addTune(at, random));
    }
    for (int at = 0; at < TUNES_IN_A_METRE * NURSERY.size() / 3; at++) {
      double dwelling = 0.75 + 0.25 * (at / NURSERY.size() % 4);
      add("nursery", Rendition.of(NURSERY.get(at % NURSERY.size()), STEADY, dwelling, random), at);
    }
    for (String set : List.of("notes", "cante", "makam")) {
      unwritten.put(set, new ArrayList<>());
      for (Path file : LearnNotation.files(heard.resolve(set), ".notes.csv")) {
        unwritten.get(set).add(notes(file));
      }
    }
    unwritten.put(
        "recited", Stream.generate(() -> Melody.recited(random).notes()).limit(30).toList());
    for (int fold = 0; fold < FOLDS; fold++) {
      statistics.add(LearnNotation.learn(without(melodies, fold), without(songs, fold)));
    }
  }

  public static void main(String[] arguments) throws IOException {
    NotationAccuracy all =
        new NotationAccuracy(Path.of(arguments[0], "train"), Path.of(arguments[1]));
    all.sets.keySet().forEach(set -> print(set, all.figures(set)));
    all.unwritten.keySet().forEach(set -> print(set, Map.of("free", all.freeShare(set))));
  }

  private static void print(String set, Map<String, Double> figures) {
    System.out.printf(Locale.ROOT, "%-18s", set);
    figures.forEach((name, value) -> System.out.printf(Locale.ROOT, " %s=%.3f", name, value));
    System.out.println();
  }

  private static <T> List<T> without(List<T> all, int fold) {
    return IntStream.range(0, all.size())
        .filter(at -> at % FOLDS != fold)
        .mapToObj(all::get)
        .toList();
  }

  private void addSong(int at, Path heard) throws IOException {
    Song song = songs.get(at);
    List<Note> notes = notes(heard.resolve(song.name() + ".notes.csv"));
    List<Rendition.Due> due =
        IntStream.range(0, song.sung().size())
            .mapToObj(
                it ->
                    new Rendition.Due(
                        song.sung().get(it).onset(), song.written().notes().get(it).start()))
            .toList();
    Rendition.Verse verse =
        new Rendition.Verse(
            notes.get(0).onset(),
            notes.get(notes.size() - 1).offset(),
            song.written().key(),
            song.bpm());
    Rendition whole = new Rendition(song.written().metre(), notes, due, List.of(verse));
    add("songs", whole, at);
    // Every file of these begins on a bar line, as few other recordings do.
    Random random = new Random(7919L * at);
    for (int cut = 0; cut < CUTS; cut++) {
      add("songs-cut", whole.later(4 * random.nextDouble() - 1), at);
    }
  }

  private void addTune(int at, Random random) {
    WrittenTune tune = melodies.get(at).opening(FEWEST_NOTES);
    if (tune.metre().matches("[24]/4")) {
      // Most plain songs in twos are written in 4/4 and move in quarters.
      tune = at % 5 == 0 ? tune.movingIn("2/4", 0.5) : tune.movingIn("4/4", at % 5 == 1 ? 0.5 : 1);
    }
    Rendition plain = Rendition.of(tune, STEADY, 1, random);
    add("tunes", plain, at);
    add("key-change", plain.twice(1 + at % 3, 1), at);
    add("tempo-change", plain.twice(0, random.nextBoolean() ? 1.35 : 0.74), at);
    add("ritardando", Rendition.of(tune, SLOWING, 1, random), at);
    add("loose", Rendition.of(tune, STEADY, random.nextBoolean() ? 0.75 : 1.4, random), at);
    if (!tune.metre().equals("6/8")) {
      add("triplets", Rendition.of(tune.withTriplets(random), STEADY, 1, random), at);
    }
  }

  private void add(String set, Rendition rendition, int at) {
    sets.computeIfAbsent(set, name -> new ArrayList<>()).add(new Trial(rendition, at % FOLDS));
  }

  private Score score(List<Note> notes, int fold) {
    return new Score(
        notes, List.of(), GuitarPart.NONE, ScoreSettings.DEFAULT, statistics.get(fold));
  }

  private Map<String, Double> figures(String set) {
    Map<String, Double> means = new LinkedHashMap<>();
    List<Trial> trials = sets.get(set);
    for (Trial trial : trials) {
      Marks.of(trial.rendition, score(trial.rendition.heard(), trial.fold))
          .forEach((name, mark) -> means.merge(name, mark / trials.size(), Double::sum));
    }
    return means;
  }

  private double freeShare(String set) {
    return unwritten.get(set).stream()
        .mapToInt(notes -> score(notes, 0).main().flatMap(Section::metre).isEmpty() ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static List<Note> notes(Path file) throws IOException {
    return Csv.rows(file).stream()
        .map(row -> new Note(row[0], row[1], (int) row[2], row[3], (int) row[4]))
        .toList();
  }
}
