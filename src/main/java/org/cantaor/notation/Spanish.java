package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where Spanish parts its syllables, and how a text is known to be in it. */
final class Spanish {
  private static final String VOWELS = "aeiouáéíóúü";
  private static final String WEAK = "iuüy";

  /** The consonants that can begin a syllable, at the end of a run of them. */
  private static final Pattern ONSET = Pattern.compile("([pbfcgk][lr]|[td]r|ch|ll|rr|[qg]u|.)$");

  private static final Pattern FOREIGN =
      Pattern.compile(
          "[wäöàèùçãõâêô]|th|sh|ck|gh|ph|ou|([bdfgmpstz])\\1|^s[cptmnl]|([bcfghkmptv]|[^aeiouáéíóú][dysn])$");

  /** Names and borrowed words are allowed for. */
  private static final double MOST_FOREIGN = 0.15;

  private Spanish() {}

  static boolean isLanguageOf(String text) {
    List<String> words =
        Pattern.compile("[\\p{L}-]+")
            .matcher(text.toLowerCase(Locale.ROOT))
            .results()
            .map(word -> word.group().replace("-", ""))
            .toList();
    return words.stream().filter(word -> FOREIGN.matcher(word).find()).count()
        <= MOST_FOREIGN * words.size();
  }

  /** Where each syllable but the first begins. */
  static List<Integer> breaks(String written) {
    String word = lowerCase(written);
    List<Integer> breaks = new ArrayList<>();
    int vowel = -1;
    for (int at = 0; at < word.length(); at++) {
      if (!isVowel(word, at)) {
        continue;
      }
      if (vowel >= 0) {
        String between = word.substring(vowel + 1, at);
        Matcher onset = ONSET.matcher(between);
        if (between.isEmpty() || between.equals("h")) {
          if (isHiatus(word.charAt(vowel), word.charAt(at))) {
            breaks.add(vowel + 1);
          }
        } else if (onset.find()) {
          breaks.add(vowel + 1 + onset.start());
        }
      }
      vowel = at;
    }
    return breaks;
  }

  /** Whether the last vowel of one word and the first of the next are sung as one. */
  static boolean elides(String before, String after) {
    return lowerCase(before).matches(".*([" + VOWELS + "]|(?<!\\p{L})y)\\P{L}*")
        && lowerCase(after).matches("\\P{L}*((?!h[iu]e)h?[" + VOWELS + "].*|y\\P{L}*)");
  }

  private static boolean isVowel(String word, int at) {
    char letter = word.charAt(at);
    char next = at + 1 < word.length() ? word.charAt(at + 1) : ' ';
    if (letter == 'u' && at > 0 && "qg".indexOf(word.charAt(at - 1)) >= 0) {
      return "eéií".indexOf(next) < 0;
    }
    return VOWELS.indexOf(letter) >= 0 || (letter == 'y' && VOWELS.indexOf(next) < 0);
  }

  private static boolean isHiatus(char first, char second) {
    return first == second || (WEAK.indexOf(first) < 0 && WEAK.indexOf(second) < 0);
  }

  /** Letter by letter, so that every place in it stays. */
  private static String lowerCase(String text) {
    StringBuilder lower = new StringBuilder();
    text.chars().forEach(letter -> lower.append(Character.toLowerCase((char) letter)));
    return lower.toString();
  }
}
