package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Song;
import org.cantaor.music.Tempo;
import org.cantaor.music.Tonality;
import org.cantaor.music.VoiceFrame;

/** Final notes as they are written: their keys, tempos, bars and values. Immutable. */
public final class Score {
  /** Spells the notes where there is too little to tell a key. */
  static final Tonality PLAIN = Tonality.of(0, "major");

  private final List<Note> notes;
  private final GuitarPart guitar;
  private final ScoreSettings settings;
  private final List<Passage> passages;

  /** By the first note of each. */
  private final NavigableMap<Integer, Optional<Tonality>> keys;

  private final NavigableMap<Integer, Song> songs;
  private final List<List<Measure>> measures = new ArrayList<>();
  private final List<BarLine> barLines;
  private final List<Lyric> lyrics;
  private final List<SungLine> lines;
  private final int writtenSemitones;
  private final NavigableMap<Double, Section> sections = new TreeMap<>();

  Score(
      List<Note> notes,
      Iterable<VoiceFrame> curve,
      GuitarPart guitar,
      ScoreSettings settings,
      Map<String, double[]> statistics) {
    this.notes = List.copyOf(notes);
    this.settings = settings;
    this.guitar = guitar;

    Accents accents = new Accents(this.notes, curve, guitar);
    SongReading reading =
        new SongReading(this.notes, accents, guitar, settings.eachSong(), statistics);
    passages = reading.passages;
    keys = reading.keys;
    songs = reading.songs;
    lyrics = Underlay.of(settings.page().lyrics(), this.notes, curve);
    lines = SungLine.all(this.notes, lyrics, settings.page().namesByTime(), songs.keySet());
    ChordSymbols chords = new ChordSymbols(guitar, this.notes);
    for (Passage passage : passages) {
      Bars bars = passage.bars();
      List<Measure> sung =
          bars == null
              ? PhraseWriter.write(this.notes, passage, lines)
              : BarWriter.write(bars, passage.first());
      measures.add(chords.over(passage, sung));
      for (int note = passage.first(); note < passage.end(); note++) {
        if (note == passage.first()
            || keys.containsKey(note)
            || !bpm(passage, note).equals(bpm(passage, note - 1))) {
          addSection(passage, note);
        }
      }
    }
    barLines = numberMeasures();
    int fret = settings.capo().orElseGet(() -> capo().orElseGet(this::fretOfKey));
    writtenSemitones = settings.page().writtenSemitones(fret);
  }

  /**
   * Takes time in proportion to the length of the take.
   *
   * @param notes in order of onset
   * @param curve its levels give the beat of any other accompaniment. It may be empty
   */
  public static Score of(
      List<Note> notes, Iterable<VoiceFrame> curve, GuitarPart guitar, ScoreSettings settings) {
    return new Score(notes, curve, guitar, settings, Statistics.LEARNT);
  }

  /** In order. None if there are no notes. */
  public List<Section> sections() {
    return List.copyOf(sections.values());
  }

  /** The section that is sung for the longest. */
  public Optional<Section> main() {
    List<Section> all = sections();
    Section longest = null;
    double most = -1;
    for (int at = 0; at < all.size(); at++) {
      int end = at + 1 < all.size() ? all.get(at + 1).firstNote() : notes.size();
      double sung =
          notes.subList(all.get(at).firstNote(), end).stream().mapToDouble(Note::duration).sum();
      if (sung > most) {
        most = sung;
        longest = all.get(at);
      }
    }
    return Optional.ofNullable(longest);
  }

  /** The name of a note as the score spells it, such as {@code Bb3}. */
  public String name(int note) {
    return spellerOf(note).name(notes.get(note).key());
  }

  /** One for each measure, in order. */
  public List<BarLine> barLines() {
    return barLines;
  }

  /** The seconds of every beat while there is one. */
  public double[] beats() {
    DoubleStream.Builder beats = DoubleStream.builder();
    double last = -Double.MIN_VALUE;
    for (Passage passage : passages) {
      Bars bars = passage.bars();
      for (int tick = 0; bars != null && tick <= bars.end(); tick += Beat.EIGHTH) {
        double seconds = bars.clock().seconds(tick);
        boolean begun = passage.first() == 0 || tick >= bars.start();
        if (begun && bars.grid().beatStart(tick) == tick && seconds > last) {
          beats.add(seconds);
          last = seconds;
        }
      }
    }
    return beats.build().toArray();
  }

  public List<Lyric> lyrics() {
    return lyrics;
  }

  public List<SungLine> lines() {
    return lines;
  }

  /** As the user gave it, or as the chords tell it. Empty with no guitar. */
  public OptionalInt capo() {
    if (guitar.tally().seconds() == 0) {
      return OptionalInt.empty();
    }
    return settings.capo().isPresent() ? settings.capo() : guitar.tally().capo();
  }

  /** Where the guitar plays alone. */
  public List<GuitarPart.Stretch> falsetas() {
    return guitar.alone(notes);
  }

  /** Whether some singing is written free because the compás that was asked for was not found. */
  public boolean missesCompas() {
    return passages.stream().anyMatch(this::missesCompas);
  }

  boolean missesCompas(Passage passage) {
    ScoreSettings said = settingsOf(passage);
    return passage.bars() == null && said.inCompas() && said.beats().marks().isEmpty();
  }

  /** Those that have notes, by the first. */
  NavigableMap<Integer, Song> songs() {
    return songs;
  }

  /** Where the chords do not tell: the lowest at which a cante is played on A or on E. */
  private int fretOfKey() {
    return main()
        .flatMap(Section::tonality)
        .filter(key -> key.churchMode().equals("phrygian"))
        .map(
            key -> Math.min(Math.floorMod(key.tonic() - 9, 12), Math.floorMod(key.tonic() - 4, 12)))
        .orElse(0);
  }

  private ScoreSettings settingsOf(Passage passage) {
    return songs.floorEntry(passage.first()).getValue().settings();
  }

  /** Those of the notes, in order. */
  Stream<Symbol> symbols() {
    return measures.stream()
        .flatMap(List::stream)
        .flatMap(measure -> measure.symbols().stream())
        .filter(symbol -> !symbol.rest());
  }

  /** By which the page stands above the sound. */
  int writtenSemitones() {
    return writtenSemitones;
  }

  Tonality writtenKeyOf(int note) {
    return hasKey(note) ? spellerOf(note).transposed(writtenSemitones()) : PLAIN;
  }

  GuitarPart guitar() {
    return guitar;
  }

  List<Note> notes() {
    return notes;
  }

  ScoreSettings settings() {
    return settings;
  }

  List<Passage> passages() {
    return passages;
  }

  List<Measure> measures(int passage) {
    return measures.get(passage);
  }

  boolean hasKey(int note) {
    return keyOf(note).isPresent();
  }

  Tonality spellerOf(int note) {
    return keyOf(note).orElse(PLAIN);
  }

  /** Quarter notes a minute: as the user fixed them, or as sung to a tenth. */
  double bpm(Passage passage, Bars bars, double tick) {
    Tempo tempo = settingsOf(passage).tempo();
    return tempo.given() == Tempo.Given.FIXED && !bars.clock().isGiven
        ? tempo.bpm().orElseThrow()
        : Math.round(10 * bars.clock().paceAt(tick).bpm()) / 10.0;
  }

  private OptionalDouble bpm(Passage passage, int note) {
    Bars bars = passage.bars();
    return bars == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(bpm(passage, bars, bars.spans().get(note - passage.first()).start()));
  }

  private Optional<Tonality> keyOf(int note) {
    Map.Entry<Integer, Optional<Tonality>> found = keys.floorEntry(note);
    return found == null ? Optional.empty() : found.getValue();
  }

  private void addSection(Passage passage, int note) {
    Bars bars = passage.bars();
    double seconds = notes.get(note).onset();
    sections.put(
        seconds,
        new Section(
            note,
            seconds,
            keyOf(note),
            bpm(passage, note),
            bars == null ? Optional.empty() : Optional.of(bars.grid().metre)));
  }

  private List<BarLine> numberMeasures() {
    List<BarLine> lines = new ArrayList<>();
    int number = 0;
    double seconds = 0;
    for (int at = 0; at < passages.size(); at++) {
      Bars bars = passages.get(at).bars();
      if (bars != null && bars.firstBar().isPresent()) {
        number = bars.firstBar().getAsInt() + bars.grid().barsBefore(bars.start()) - 1;
      }
      for (Measure measure : measures.get(at)) {
        number += measure.upbeat() ? 0 : 1;
        seconds = Math.max(seconds, measure.seconds());
        lines.add(new BarLine(number, seconds, measure.signature() == null));
      }
    }
    return List.copyOf(lines);
  }
}
