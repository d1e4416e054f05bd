package org.cantaor.web;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cantaor.music.Scale;
import org.cantaor.music.Tonality;

/** How each key spells the twelve notes, so that the pages name them as the files do. */
final class Spellings {
  private Spellings() {}

  /** By the key's name, such as "Bb minor". The usual name of a tonic comes before any other. */
  static void serve(Request request) throws IOException {
    Map<String, List<String>> spellings = new LinkedHashMap<>();
    for (String mode : Scale.modeNames()) {
      for (int tonic = 0; tonic < 12; tonic++) {
        add(spellings, Tonality.of(tonic, mode));
      }
      for (char letter = 'A'; letter <= 'G'; letter++) {
        for (String accidental : List.of("", "#", "b")) {
          add(spellings, Tonality.parse(letter + accidental + " " + mode));
        }
      }
    }
    request.answerJson(spellings);
  }

  private static void add(Map<String, List<String>> spellings, Tonality key) {
    spellings.putIfAbsent(key.toString(), key.names());
  }
}
