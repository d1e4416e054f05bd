package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts a text at its hyphens, at times such as {@code [1:02.5]}, and by rule if it is Spanish. */
final class Syllables {
  private static final Pattern TIME = Pattern.compile("\\[(\\d{1,3}):(\\d\\d(\\.\\d{1,3})?)]");
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern SOUND = Pattern.compile("[\\p{L}\\p{N}]");

  /** The text without its times. */
  private final StringBuilder plain = new StringBuilder();

  /** For each place in that, the place in the text, before any time there. */
  private final List<Integer> places = new ArrayList<>();

  private final NavigableMap<Integer, Double> times = new TreeMap<>();
  private final List<Syllable> all = new ArrayList<>();
  private final boolean spanish;
  private int end;

  private Syllables(String text) {
    Matcher time = TIME.matcher(text);
    int at = 0;
    while (at <= text.length()) {
      places.add(at);
      while (time.region(at, text.length()).lookingAt()) {
        times.put(plain.length(), seconds(time));
        at = time.end();
      }
      plain.append(at < text.length() ? text.charAt(at) : ' ');
      at++;
    }
    spanish = Spanish.isLanguageOf(plain.toString());
  }

  static List<Syllable> of(String text) {
    Syllables parted = new Syllables(text);
    WORD.matcher(parted.plain).results().forEach(word -> parted.addWord(word.start(), word.end()));
    return parted.all;
  }

  /** The text with all its times so much earlier. */
  static String earlier(String text, double seconds) {
    return TIME.matcher(text)
        .replaceAll(
            time -> {
              long hundredths = Math.max(0, Math.round(100 * (seconds(time) - seconds)));
              return String.format(
                  Locale.ROOT, "[%d:%05.2f]", hundredths / 6000, hundredths % 6000 / 100.0);
            });
  }

  private static double seconds(MatchResult time) {
    return 60 * Integer.parseInt(time.group(1)) + Double.parseDouble(time.group(2));
  }

  private void addWord(int from, int until) {
    int before = all.size();
    int start = from;
    for (int at = from; at <= until; at++) {
      boolean hyphen = at < until && plain.charAt(at) == '-';
      if (at == until || hyphen || (at > start && times.containsKey(at))) {
        int first = start;
        for (int next : spanish ? Spanish.breaks(plain.substring(start, at)) : List.<Integer>of()) {
          add(first, start + next, all.size() == before);
          first = start + next;
        }
        add(first, at, all.size() == before);
        start = hyphen ? at + 1 : at;
      }
    }
  }

  private void add(int from, int until, boolean beginsWord) {
    String sung = plain.substring(from, until);
    if (!SOUND.matcher(sung).find()) {
      return;
    }
    boolean beginsLine = all.isEmpty() || plain.substring(end, from).contains("\n");
    boolean elides =
        spanish
            && beginsWord
            && !beginsLine
            && Spanish.elides(all.get(all.size() - 1).text(), sung);
    Map.Entry<Integer, Double> time = times.subMap(end, true, from, true).lastEntry();
    double seconds = time == null ? Double.NaN : time.getValue();
    all.add(
        new Syllable(
            sung, places.get(from), places.get(until), beginsWord, beginsLine, seconds, elides));
    end = until;
  }
}
