package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cantaor.music.Chord;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.NoteNames;
import org.cantaor.music.PageSettings;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Song;

/**
 * Written tunes as a singer would time them. {@code G4:1.5} lasts so many quarters, and r rests.
 */
public final class Melody {
  /** In 4/4 and C major. */
  public static final String FRERE_JACQUES =
      "C4 D4 E4 C4 C4 D4 E4 C4 E4 F4 G4:2 E4 F4 G4:2 G4:.5 A4:.5 G4:.5 F4:.5 E4 C4"
          + " G4:.5 A4:.5 G4:.5 F4:.5 E4 C4 C4 G3 C4:2 C4 G3 C4:2";

  public static final String TWINKLE =
      "C4 C4 G4 G4 A4 A4 G4:2 F4 F4 E4 E4 D4 D4 C4:2 G4 G4 F4 F4 E4 E4 D4:2 G4 G4 F4 F4 E4 E4 D4:2"
          + " C4 C4 G4 G4 A4 A4 G4:2 F4 F4 E4 E4 D4 D4 C4:2";

  /** In 3/4 and F major, with an upbeat of one quarter. */
  public static final String BIRTHDAY =
      "C4:.75 C4:.25 D4 C4 F4 E4:2 C4:.75 C4:.25 D4 C4 G4 F4:2 C4:.75 C4:.25 C5 A4 F4 E4 D4"
          + " Bb4:.75 Bb4:.25 A4 F4 G4 F4:2";

  /** In 6/8 and A minor, with an upbeat of one eighth. */
  public static final String GREENSLEEVES =
      "A3:.5 C4 D4:.5 E4:.75 F4:.25 E4:.5 D4 B3:.5 G3:.75 A3:.25 B3:.5 C4 A3:.5 A3:.75 G#3:.25"
          + " A3:.5 B3 G#3:.5 E3 A3:.5 C4 D4:.5 E4:.75 F4:.25 E4:.5 D4 B3:.5 G3:.75 A3:.25 B3:.5"
          + " C4:.75 B3:.25 A3:.5 G#3:.75 F#3:.25 G#3:.5 A3:1.5 A3";

  private static final int[] FLAMENCO_ON_E = {64, 65, 67, 68, 69, 71, 72};

  private final List<Note> notes = new ArrayList<>();
  private final Random random = new Random(7);
  private double now = 1;

  public static Melody of(String tune, double bpm) {
    return new Melody().sing(tune, bpm, bpm);
  }

  public Melody sing(String tune, double firstBpm, double lastBpm) {
    String[] words = tune.split(" ", -1);
    for (int at = 0; at < words.length; at++) {
      String[] parts = words[at].split(":", -1);
      double quarters = quartersOf(words[at]);
      double seconds = quarters * 60 / (firstBpm + (lastBpm - firstBpm) * at / words.length);
      if (!parts[0].equals("r")) {
        add(now + 0.02 * random.nextDouble(), now + seconds - 0.03, NoteNames.parseKey(parts[0]));
      }
      now += seconds;
    }
    return this;
  }

  static double quartersOf(String word) {
    return word.contains(":") ? Double.parseDouble(word.substring(word.indexOf(':') + 1)) : 1;
  }

  /** Phrases with no beat, which wind about the fourth degree and fall to E. */
  public Melody cante(int phrases) {
    for (int phrase = 0; phrase < phrases; phrase++) {
      int degree = 4;
      for (int at = 0; at < 12; at++) {
        degree = Math.max(1, Math.min(6, degree + (random.nextBoolean() ? 1 : -1)));
        joined(FLAMENCO_ON_E[degree], 0.22 * Math.exp(0.7 * random.nextGaussian()));
      }
      joined(65, 0.3 + 0.5 * random.nextDouble());
      joined(64, 0.9 + random.nextDouble());
      now += 0.4 + random.nextDouble();
    }
    return this;
  }

  /** Syllables with no beat. */
  static Melody recited(Random random) {
    Melody melody = new Melody();
    for (int at = 0; at < 60; at++) {
      melody.joined(60 + random.nextInt(8), 0.35 * Math.exp(0.6 * random.nextGaussian()));
      melody.silence(at % 10 == 9 ? 0.4 + random.nextDouble() : 0.04);
    }
    return melody;
  }

  public Melody joined(int key, double seconds) {
    add(now, now + seconds, key);
    now += seconds;
    return this;
  }

  public Melody silence(double seconds) {
    now += seconds;
    return this;
  }

  public List<Note> notes() {
    return List.copyOf(notes);
  }

  Score score() {
    return score(ScoreSettings.DEFAULT);
  }

  Score score(ScoreSettings settings) {
    return Score.of(notes, List.of(), GuitarPart.NONE, settings);
  }

  /** Any notes that the editor allows: crowded, far apart, and on any key a voice might have. */
  static List<Note> anyNotes(Random random) {
    Melody melody = new Melody().silence(-1 + (random.nextBoolean() ? 0 : 3 * random.nextDouble()));
    for (int part = random.nextInt(4); part > 0; part--) {
      double bpm = 50 + random.nextInt(130);
      switch (random.nextInt(4)) {
        case 0 -> melody.sing(random.nextBoolean() ? BIRTHDAY : GREENSLEEVES, bpm, bpm);
        case 1 -> melody.cante(1);
        default -> {
          for (int count = random.nextInt(20); count >= 0; count--) {
            melody.joined(
                24 + random.nextInt(80), 0.01 + 0.2 * Math.exp(1.5 * random.nextGaussian()));
            melody.silence(random.nextInt(3) == 0 ? random.nextDouble() : 0);
          }
        }
      }
      melody.silence(Math.exp(1.5 + 1.5 * random.nextGaussian()));
    }
    return melody.notes();
  }

  /** Any part that the editor allows, or none. */
  static GuitarPart anyGuitar(Random random) {
    List<GuitarPart.Held> chords = new ArrayList<>();
    List<GuitarPart.Stroke> strokes = new ArrayList<>();
    double until = random.nextBoolean() ? 0 : 90 * random.nextDouble();
    for (double at = 0; at < until; ) {
      double end = at + 0.01 + 0.6 * Math.exp(random.nextGaussian());
      chords.add(
          new GuitarPart.Held(at, end, Chord.ALL.get(random.nextInt(Chord.ALL.size())).name()));
      strokes.add(new GuitarPart.Stroke(at, random.nextDouble()));
      at = end;
    }
    return new GuitarPart(
        0, chords, strokes, strokes.stream().map(GuitarPart.Stroke::seconds).toList());
  }

  static ScoreSettings anySettings(Random random) {
    List<String> tempos = List.of("auto", "auto", "auto", "~70", "96", "~300", "25", "free");
    List<String> metres =
        List.of(
            "auto",
            "auto",
            "auto",
            "auto",
            "2/4",
            "3/4",
            "4/4",
            "5/4",
            "3/2",
            "1/8",
            "3/8",
            "7/8",
            "12/8",
            "6/8+3/4",
            "1/8+16/2");
    ScoreSettings settings =
        ScoreSettings.DEFAULT
            .withTempo(tempos.get(random.nextInt(tempos.size())))
            .withMetre(metres.get(random.nextInt(metres.size())));
    return random.nextInt(4) == 0 ? settings.withFirstDownbeat(20 * random.nextDouble()) : settings;
  }

  /** One take in three has songs, which may begin anywhere. */
  static ScoreSettings withAnySongs(ScoreSettings whole, Random random) {
    List<Song> songs = new ArrayList<>();
    for (double start = random.nextInt(3) * 100; start < 30; start += 15 * random.nextDouble()) {
      songs.add(new Song(start, random.nextBoolean() ? "" : "<b>&", anySettings(random)));
    }
    return songs.isEmpty() ? whole : whole.withTempo("auto").withSongs(songs);
  }

  /** Too many words or too few, with times in any order. */
  static PageSettings anyPage(Random random) {
    List<String> pieces =
        List.of(
            "ay ", "pena ", "que ", "\n", "-", "[0:02]", "[0:11.5]", "<b>&", "él ", "strength ");
    String text =
        random
            .ints(random.nextInt(40), 0, pieces.size())
            .mapToObj(pieces::get)
            .reduce("", String::concat);
    return new PageSettings(text, "0", "3 <i>", random.nextBoolean(), "1 4 1\n3 9.5 2");
  }

  private void add(double onset, double offset, int key) {
    notes.add(new Note(onset, offset, key, key + 0.05 * random.nextGaussian(), 80));
  }
}
