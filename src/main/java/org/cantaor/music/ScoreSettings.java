package org.cantaor.music;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the user has said about key, tempo and bars. The rest is found from the notes. The methods
 * that read text throw {@link IllegalArgumentException} with a message for the user.
 *
 * @param quantize {@code off}, {@code auto}, or the grid of a MIDI file's notes, such as {@code
 *     1/16}
 * @param firstDownbeat seconds at which a bar begins
 * @param capo the fret over which chords are written as shapes
 * @param songs in order from 0 s, if the user has marked or named any. Their own keys, tempos,
 *     metres and beats then count, and not these
 */
public record ScoreSettings(
    Optional<Tonality> tonality,
    Tempo tempo,
    Optional<Metre> metre,
    String quantize,
    OptionalDouble firstDownbeat,
    OptionalInt capo,
    GivenBeats beats,
    PageSettings page,
    List<Song> songs) {

  private static final List<String> GRIDS =
      List.of(
          "off", "auto", "1/1", "1/2", "1/4", "1/6", "1/8", "1/12", "1/16", "1/24", "1/32", "1/64");
  private static final Optional<Metre> COMPAS = Optional.of(Metre.parse("compas"));
  private static final double LATEST_DOWNBEAT_SECONDS = 1e6;

  public static final ScoreSettings DEFAULT =
      new ScoreSettings(
          Optional.empty(),
          Tempo.UNSAID,
          Optional.empty(),
          "off",
          OptionalDouble.empty(),
          OptionalInt.empty(),
          GivenBeats.NONE,
          PageSettings.PLAIN,
          List.of());

  public ScoreSettings {
    if (!GRIDS.contains(quantize)) {
      throw new IllegalArgumentException(
          "\"" + quantize + "\" is not a grid. The grids are " + String.join(", ", GRIDS));
    }
    double downbeat = firstDownbeat.orElse(0);
    if (!(downbeat >= 0 && downbeat <= LATEST_DOWNBEAT_SECONDS)) {
      throw new IllegalArgumentException("the first beat cannot be at " + downbeat + " s");
    }
  }

  public ScoreSettings withTonality(Tonality given) {
    return new ScoreSettings(
        Optional.of(given), tempo, metre, quantize, firstDownbeat, capo, beats, page, songs);
  }

  /** See {@link Tempo#parse}. */
  public ScoreSettings withTempo(String text) {
    return withTempo(Tempo.parse(text));
  }

  public ScoreSettings withTempo(Tempo given) {
    return new ScoreSettings(
        tonality, given, metre, quantize, firstDownbeat, capo, beats, page, songs);
  }

  /** {@code auto}, or see {@link Metre#parse}. */
  public ScoreSettings withMetre(String text) {
    Optional<Metre> given =
        NoteNames.plain(text).equals("auto") ? Optional.empty() : Optional.of(Metre.parse(text));
    return new ScoreSettings(
        tonality, tempo, given, quantize, firstDownbeat, capo, beats, page, songs);
  }

  public ScoreSettings withQuantize(String text) {
    return new ScoreSettings(
        tonality, tempo, metre, NoteNames.plain(text), firstDownbeat, capo, beats, page, songs);
  }

  public ScoreSettings withFirstDownbeat(double seconds) {
    return new ScoreSettings(
        tonality, tempo, metre, quantize, OptionalDouble.of(seconds), capo, beats, page, songs);
  }

  /** {@code auto}, or a fret. */
  public ScoreSettings withCapo(String text) {
    String plain = NoteNames.plain(text);
    if (!plain.matches("auto|[0-9]|1[01]")) {
      throw new IllegalArgumentException("give auto, or a fret from 0 to 11, not " + text);
    }
    OptionalInt fret =
        plain.equals("auto") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(plain));
    return new ScoreSettings(
        tonality, tempo, metre, quantize, firstDownbeat, fret, beats, page, songs);
  }

  public ScoreSettings withBeats(GivenBeats given) {
    return new ScoreSettings(
        tonality, tempo, metre, quantize, firstDownbeat, capo, given, page, songs);
  }

  public ScoreSettings withPage(PageSettings given) {
    return new ScoreSettings(
        tonality, tempo, metre, quantize, firstDownbeat, capo, beats, given, songs);
  }

  public ScoreSettings withSongs(List<Song> given) {
    return new ScoreSettings(
        tonality, tempo, metre, quantize, firstDownbeat, capo, beats, page, given);
  }

  /** One at least. */
  public List<Song> eachSong() {
    return songs.isEmpty() ? List.of(new Song(0, "", this)) : songs;
  }

  /** Whether the 12-beat compás is asked for, and not set aside by free time. */
  public boolean inCompas() {
    return metre.equals(COMPAS) && tempo.given() != Tempo.Given.FREE;
  }

  public boolean quantized() {
    return !quantize.equals("off");
  }

  /** Steps of the grid in a whole note. Empty for {@code off} and {@code auto}. */
  public OptionalInt gridSteps() {
    return quantize.startsWith("1/")
        ? OptionalInt.of(Integer.parseInt(quantize.substring(2)))
        : OptionalInt.empty();
  }

  /** What has been said, for storing. The beats and the songs are stored apart. */
  public Map<String, String> toText() {
    Map<String, String> text = new LinkedHashMap<>();
    tonality.ifPresent(given -> text.put("key", given.toString()));
    if (!tempo.equals(Tempo.UNSAID)) {
      text.put("tempo", tempo.toString());
    }
    metre.ifPresent(given -> text.put("metre", given.toString()));
    if (quantized()) {
      text.put("quantize", quantize);
    }
    firstDownbeat.ifPresent(seconds -> text.put("first-downbeat", Double.toString(seconds)));
    capo.ifPresent(fret -> text.put("capo", Integer.toString(fret)));
    text.putAll(page.toText());
    return text;
  }

  /** Reads {@link #toText}, and passes over other names. */
  public static ScoreSettings fromText(Map<String, String> text) {
    ScoreSettings read = DEFAULT.withPage(PageSettings.fromText(text));
    for (Map.Entry<String, String> entry : text.entrySet()) {
      String value = entry.getValue();
      read =
          switch (entry.getKey()) {
            case "key" -> read.withTonality(Tonality.parse(value));
            case "tempo" -> read.withTempo(value);
            case "metre" -> read.withMetre(value);
            case "quantize" -> read.withQuantize(value);
            case "first-downbeat" -> read.withFirstDownbeat(Double.parseDouble(value));
            case "capo" -> read.withCapo(value);
            default -> read;
          };
    }
    return read;
  }
}
