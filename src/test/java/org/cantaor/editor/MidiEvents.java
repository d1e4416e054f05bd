package org.cantaor.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cantaor.fixtures.Tools;

/** A MIDI file as midicsv reads it. */
record MidiEvents(List<String[]> rows) {
  static MidiEvents of(Path file) throws Exception {
    return new MidiEvents(
        Tools.run("midicsv", file.toString()).lines().map(line -> line.split(", ")).toList());
  }

  List<String[]> ofKind(String kind) {
    return rows.stream().filter(row -> row[2].equals(kind)).toList();
  }

  List<Integer> keys() {
    return ofKind("Note_on_c").stream().map(row -> Integer.parseInt(row[4])).toList();
  }

  List<Integer> ticks() {
    return ofKind("Note_on_c").stream().map(row -> Integer.parseInt(row[1])).toList();
  }

  /** Every pitch that a synth with this bend range plays during one note. */
  List<Double> heardIn(int note, int bendRange) {
    List<Double> heard = new ArrayList<>();
    double bend = 0;
    int started = 0;
    int key = -1;
    for (String[] row : rows) {
      switch (row[2]) {
        case "Pitch_bend_c" -> bend = (Integer.parseInt(row[4]) / 8192.0 - 1) * bendRange;
        case "Note_on_c" -> key = started++ == note ? Integer.parseInt(row[4]) : -1;
        case "Note_off_c" -> key = -1;
        default -> {}
      }
      if (key >= 0) {
        heard.add(key + bend);
      }
    }
    return heard;
  }
}
