package org.cantaor.take;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.PageSettings;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Song;
import org.cantaor.music.Tempo;
import org.cantaor.text.Json;
import org.cantaor.text.Mistake;

/**
 * What the user has chosen for the score, as a sheet keeps it: names and values of {@link
 * ScoreSettings#toText}, where {@code auto} sets aside what the take or the command line said.
 * {@code midi} is the timing of the MIDI file, and {@code beats} a text for {@link
 * GivenBeats#parse}. Some are {@link SongChoices}.
 */
public final class ScoreChoices {
  static final String FIRST_DOWNBEAT = "first-downbeat";
  private static final String CAPO = "capo";
  static final String AUTO = "auto";
  private static final String MIDI = "midi";
  private static final String TEMPO = "tempo";
  static final String BEATS = "beats";
  private static final Set<String> NAMES =
      Set.of("key", TEMPO, "metre", FIRST_DOWNBEAT, CAPO, MIDI, SongChoices.TITLE);
  private static final Set<String> TIMINGS = Set.of("plain", "bars", "grid");
  private static final int MAX_LENGTH = 60;
  private static final int MAX_TITLE_LENGTH = 120;

  private ScoreChoices() {}

  public static void check(Map<String, String> chosen) {
    SongChoices.apart(chosen).values().forEach(song -> song.forEach(ScoreChoices::check));
    over(ScoreSettings.DEFAULT, chosen);
  }

  private static void check(String name, String value) {
    Json.require(value, "score");
    boolean isText = name.equals(BEATS) || PageSettings.NAMES.contains(name);
    int most = name.equals(SongChoices.TITLE) ? MAX_TITLE_LENGTH : MAX_LENGTH;
    if (!(isText || (NAMES.contains(name) && value.length() <= most))
        || (name.equals(MIDI) && !TIMINGS.contains(value))) {
      throw new Mistake("take.unknown-score-setting");
    }
  }

  public static ScoreSettings over(ScoreSettings given, Map<String, String> chosen) {
    List<Song> songs = new ArrayList<>();
    SongChoices.apart(chosen)
        .forEach(
            (start, own) ->
                songs.add(
                    new Song(start, own.getOrDefault(SongChoices.TITLE, ""), ofSong(given, own))));
    Song first = songs.get(0);
    return first
        .settings()
        .withSongs(songs.size() == 1 && first.title().isEmpty() ? List.of() : songs);
  }

  private static ScoreSettings ofSong(ScoreSettings given, Map<String, String> chosen) {
    Map<String, String> text = new HashMap<>(given.toText());
    text.putAll(chosen);
    text.remove("key", AUTO);
    text.remove(FIRST_DOWNBEAT, AUTO);
    if ("free".equals(text.get(TEMPO))) {
      text.remove("metre");
    }
    return ScoreSettings.fromText(text).withBeats(beats(given.beats(), chosen));
  }

  /** A clock's bars give way to any that the user sets, and earlier taps to a tempo. */
  private static GivenBeats beats(GivenBeats given, Map<String, String> chosen) {
    Predicate<String> isSet = name -> !chosen.getOrDefault(name, AUTO).equals(AUTO);
    if (isSet.test(BEATS)) {
      return GivenBeats.parse(chosen.getOrDefault(BEATS, AUTO));
    }
    if (isSet.test(TEMPO)) {
      return GivenBeats.NONE;
    }
    boolean ownBars = isSet.test("metre") || isSet.test(FIRST_DOWNBEAT);
    return ownBars ? new GivenBeats(List.of(), given.taps()) : given;
  }

  /**
   * A MIDI file is timed as the user has chosen. Failing that, it has the score's bars once
   * anything has been said of them in the editor. score.js shows the same choice.
   */
  static ScoreSettings forMidi(ScoreSettings given, Map<String, String> chosen) {
    ScoreSettings score = over(given, chosen);
    if (chosen.keySet().stream()
        .allMatch(
            it ->
                it.equals(CAPO)
                    || it.equals(SongChoices.TITLE)
                    || PageSettings.NAMES.contains(it))) {
      return given.withPage(score.page());
    }
    String timing = chosen.getOrDefault(MIDI, given.quantized() ? "grid" : "bars");
    boolean fixed = score.tempo().given() == Tempo.Given.FIXED;
    if (timing.equals("plain")) {
      return fixed
          ? score.withQuantize("off").withBeats(GivenBeats.NONE).withSongs(List.of())
          : ScoreSettings.DEFAULT.withPage(score.page());
    }
    // Several songs cannot share one tempo.
    if (score.songs().size() > 1) {
      score = score.withTempo(AUTO);
    } else if (fixed && !score.tempo().equals(given.tempo())) {
      // A typed tempo is the score's mark, and no DAW's: the bars still follow the singer.
      score = score.withTempo(Tempo.near(score.tempo().bpm().orElseThrow()));
    }
    String grid = given.quantized() ? given.quantize() : AUTO;
    return (score.tempo().equals(Tempo.UNSAID) ? score.withTempo(AUTO) : score)
        .withQuantize(timing.equals("grid") ? grid : "off");
  }
}
