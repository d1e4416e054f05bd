package org.cantaor.notation;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cantaor.fixtures.Csv;
import org.cantaor.music.Note;
import org.cantaor.music.Tonality;
import org.cantaor.notation.WrittenTune.Written;

/** Counts the statistics of keys and rhythms in train/melodies and train/songs. */
@SuppressWarnings("EnumOrdinal") // The statistics are tables in the order of the enums.
public final class LearnNotation {
  private static final String CREDIT =
      """
      # Written by scripts/learn-notation. Thousandths, counted in the Nottingham Music Database
      # (Eric Foxley, as cleaned by Jukedeck; GPL-3.0) and in the scores and sung notes of PJS
      # (Junya Koguchi and Shinnosuke Takamichi 2020; CC BY-SA 4.0).
      """;

  private static final double SECONDS_PER_QUARTER = 0.5;

  /** The share of each cue that is spread like the notes in general, and evenly over all twelve. */
  private static final double[] LIKE_ALL_NOTES = {0, 0.2, 0.4, 0.15, 0};

  private static final double[] EVENLY = {0.05, 0.05, 0.05, 0.05, 0.4};

  private static final double FEW_TUNES = 50;
  private static final double BORROWED = 0.18;

  /** A song as written, and as sung. */
  record Song(String name, WrittenTune written, double bpm, List<Note> sung) {}

  private LearnNotation() {}

  /** Takes the data folder, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    Path train = Path.of(arguments[0], "train");
    StringBuilder text = new StringBuilder(CREDIT);
    learn(melodies(train.resolve("melodies")), songs(train.resolve("songs")))
        .forEach(
            (name, row) ->
                text.append(name)
                    .append(
                        Arrays.stream(row)
                            .mapToObj(value -> " " + Math.round(1000 * value))
                            .collect(Collectors.joining()))
                    .append('\n'));
    Files.writeString(Path.of(arguments[1]), text);
  }

  static Map<String, double[]> learn(List<WrittenTune> melodies, List<Song> songs) {
    Map<String, double[]> rows = new TreeMap<>();
    RhythmLesson rhythm = new RhythmLesson();
    for (WrittenTune tune : melodies) {
      teach(rhythm, tune);
      List<Note> notes =
          tune.notes().stream()
              .map(
                  n ->
                      new Note(
                          n.start() * SECONDS_PER_QUARTER,
                          (n.start() + n.length()) * SECONDS_PER_QUARTER,
                          n.key(),
                          n.key(),
                          80))
              .toList();
      count(rows, "folk-" + tune.key().mode(), notes, tune.key());
      if (tune.key().mode().equals("minor")) {
        count(rows, "folk-phrygian", phrygian(notes, tune.key()), tune.key());
      }
    }
    for (Song song : songs) {
      rhythm.add(Style.POP, song.written());
      count(rows, "pop-" + song.written().key().mode(), song.sung(), song.written().key());
    }
    borrow(rows);
    for (String tradition :
        List.of("folk-major", "folk-minor", "folk-phrygian", "pop-major", "pop-minor")) {
      smooth(rows, tradition);
    }
    rows.putAll(rhythm.fit());
    return rows;
  }

  /** A tune in halved or doubled values teaches a second metre. */
  private static void teach(RhythmLesson rhythm, WrittenTune tune) {
    switch (tune.metre()) {
      case "4/4", "2/2" -> {
        rhythm.add(Style.COMMON, tune);
        rhythm.add(Style.MARCH, tune.scaled("2/4", 0.5));
      }
      case "2/4" -> {
        rhythm.add(Style.MARCH, tune);
        rhythm.add(Style.COMMON, tune.scaled("4/4", 2));
      }
      case "3/4" -> {
        rhythm.add(Style.WALTZ, tune);
        rhythm.add(Style.JIG, tune.scaled("6/8", 0.5));
      }
      case "6/8" -> {
        rhythm.add(Style.JIG, tune);
        rhythm.add(Style.WALTZ, tune.scaled("3/4", 2));
      }
      default -> {}
    }
  }

  /** A minor tune with its second, sixth and seventh lowered. */
  static List<Note> phrygian(List<Note> notes, Tonality minor) {
    return notes.stream()
        .map(
            note -> {
              int degree = Math.floorMod(note.key() - minor.tonic(), 12);
              int key = note.key() - (degree == 2 || degree == 9 || degree == 11 ? 1 : 0);
              return new Note(note.onset(), note.offset(), key, key, note.velocity());
            })
        .toList();
  }

  /** Every tune counts the same, however long. */
  private static void count(
      Map<String, double[]> rows, String tradition, List<Note> notes, Tonality key) {
    KeyEvidence evidence = KeyEvidence.of(notes);
    for (KeyProfile.Cue cue : KeyProfile.Cue.values()) {
      double[] row =
          rows.computeIfAbsent(KeyProfile.rowName(tradition, cue), name -> new double[12]);
      double[] counts = new double[12];
      Arrays.setAll(counts, degree -> evidence.count(cue, key.tonic() + degree));
      if (tradition.startsWith("pop") && cue != KeyProfile.Cue.CENTRE) {
        counts =
            meant(
                evidence.counts(cue),
                key,
                rows.get(KeyProfile.rowName("folk-" + key.mode(), KeyProfile.Cue.SUNG)));
      }
      double[] own = shares(counts);
      Arrays.setAll(row, degree -> row[degree] + own[degree]);
    }
  }

  /**
   * The songs' scores give no pitches, so each sung one is shared among the degrees it may mean.
   */
  private static double[] meant(double[] bins, Tonality key, double[] usual) {
    double[] counts = new double[12];
    for (int bin = 0; bin < bins.length; bin++) {
      double[] odds = new double[12];
      for (int degree = 0; degree < 12; degree++) {
        odds[degree] = usual[degree] * KeyProfile.sungAs(key.tonic() + degree, bin);
      }
      double[] chances = shares(odds);
      for (int degree = 0; degree < 12; degree++) {
        counts[degree] += bins[bin] * chances[degree];
      }
    }
    return counts;
  }

  /** The songs are few, so each mode borrows from its relative and from the folk tunes. */
  private static void borrow(Map<String, double[]> rows) {
    for (KeyProfile.Cue cue :
        List.of(KeyProfile.Cue.SUNG, KeyProfile.Cue.PHRASE_END, KeyProfile.Cue.LAST)) {
      double[] major = rows.get(KeyProfile.rowName("pop-major", cue));
      double[] minor = rows.get(KeyProfile.rowName("pop-minor", cue));
      double[] folkMajor = rows.get(KeyProfile.rowName("folk-major", KeyProfile.Cue.SUNG));
      double[] folkMinor = rows.get(KeyProfile.rowName("folk-minor", KeyProfile.Cue.SUNG));
      rows.put(KeyProfile.rowName("pop-major", cue), blend(major, minor, 3, folkMajor));
      rows.put(KeyProfile.rowName("pop-minor", cue), blend(minor, major, 9, folkMinor));
    }
  }

  private static double[] blend(double[] own, double[] relative, int above, double[] folk) {
    double songs = Arrays.stream(own).sum();
    double[] blended = new double[12];
    Arrays.setAll(
        blended,
        at ->
            (1 - 2 * BORROWED) * own[at]
                + BORROWED * songs * (shares(relative)[(at + above) % 12] + shares(folk)[at]));
    return blended;
  }

  private static void smooth(Map<String, double[]> rows, String tradition) {
    double[] all = shares(rows.get(KeyProfile.rowName(tradition, KeyProfile.Cue.SUNG)));
    for (KeyProfile.Cue cue : KeyProfile.Cue.values()) {
      double[] row = rows.get(KeyProfile.rowName(tradition, cue));
      double tunes = Arrays.stream(row).sum();
      double[] own = shares(row);
      double like = Math.min(1, LIKE_ALL_NOTES[cue.ordinal()] * (1 + FEW_TUNES / tunes));
      // Where one singer pitches a few songs says little of other singers.
      double evenly =
          cue == KeyProfile.Cue.CENTRE && tunes < FEW_TUNES ? 0.8 : EVENLY[cue.ordinal()];
      Arrays.setAll(
          row, at -> (1 - evenly) * ((1 - like) * own[at] + like * all[at]) + evenly / 12);
    }
  }

  private static double[] shares(double[] counts) {
    double sum = Math.max(1e-9, Arrays.stream(counts).sum());
    return Arrays.stream(counts).map(count -> count / sum).toArray();
  }

  static List<WrittenTune> melodies(Path folder) throws IOException {
    List<WrittenTune> tunes = new ArrayList<>();
    for (Path file : files(folder, ".abc")) {
      tunes.addAll(WrittenTune.readAbc(file));
    }
    return tunes.stream().filter(tune -> tune.notes().size() >= 16).toList();
  }

  static List<Song> songs(Path folder) throws IOException {
    List<Song> songs = new ArrayList<>();
    for (Path file : files(folder, ".ref-info.json")) {
      String stem = file.toString().replace(".ref-info.json", "");
      JsonObject info = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      List<Note> sung =
          Csv.rows(Path.of(stem + ".ref-notes.csv")).stream()
              .map(row -> new Note(row[0], row[1], (int) Math.round(row[2]), row[2], 80))
              .toList();
      List<double[]> rows = Csv.rows(Path.of(stem + ".ref-score.csv"));
      double barLine = rows.get(0)[1] - rows.get(0)[2];
      List<Written> written =
          rows.stream().map(row -> new Written(row[1] - barLine, 0, 0)).toList();
      Tonality key =
          Tonality.parse(info.get("tonic").getAsString() + " " + info.get("mode").getAsString());
      songs.add(
          new Song(
              Path.of(stem).getFileName().toString(),
              new WrittenTune(info.get("metre").getAsString(), key, written),
              info.get("tempo_bpm").getAsDouble(),
              sung));
    }
    return songs;
  }

  static List<Path> files(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
