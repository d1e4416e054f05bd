package org.cantaor.notation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.music.NoteNames;
import org.cantaor.music.Spelling;
import org.cantaor.music.Tonality;

/** A melody as it is written, in quarter notes from a bar line at or before its first note. */
record WrittenTune(String metre, Tonality key, List<Written> notes) {
  record Written(double start, double length, int key) {}

  private static final Pattern TOKEN =
      Pattern.compile("(\\|)|(\\(3)|(-)|([_^=]*)([A-Ga-gz])([,']*)(\\d*)(/*)(\\d*)");

  WrittenTune scaled(String newMetre, double factor) {
    return new WrittenTune(
        newMetre,
        key,
        notes.stream().map(n -> new Written(n.start * factor, n.length * factor, n.key)).toList());
  }

  /** In values halved or doubled until its usual note is about so many quarters long. */
  WrittenTune movingIn(String newMetre, double quarters) {
    return scaled(
        newMetre, Math.pow(2, Math.rint(Math.log(quarters / usualLength()) / Math.log(2))));
  }

  /** Of a text as {@link Melody} reads it. */
  static WrittenTune of(String metre, String key, double firstQuarter, String text) {
    List<Written> notes = new ArrayList<>();
    double start = firstQuarter;
    for (String word : text.split(" ", -1)) {
      String[] parts = word.split(":", -1);
      double length = Melody.quartersOf(word);
      notes.add(new Written(start, length, NoteNames.parseKey(parts[0])));
      start += length;
    }
    return new WrittenTune(metre, Tonality.parse(key), notes);
  }

  double end() {
    Written last = notes.get(notes.size() - 1);
    return last.start + last.length;
  }

  /** The median. */
  double usualLength() {
    return notes.stream().mapToDouble(Written::length).sorted().toArray()[notes.size() / 2];
  }

  /** The share of its notes that differ in length from the one before. */
  double variety() {
    double changes = 1;
    for (int at = 1; at < notes.size(); at++) {
      changes += notes.get(at).length != notes.get(at - 1).length ? 1 : 0;
    }
    return changes / notes.size();
  }

  /** As many strains of eight bars as hold so many notes. */
  WrittenTune opening(int fewestNotes) {
    double strain = 32 * fraction(metre);
    double first = notes.get(0).start;
    double span = notes.get(Math.min(fewestNotes, notes.size()) - 1).start - first;
    double until = first + strain * Math.ceil(span / strain) - 0.01;
    return new WrittenTune(metre, key, notes.stream().filter(n -> n.start < until).toList());
  }

  /** Half of the beats that hold one note, or two even ones, get three. */
  WrittenTune withTriplets(Random random) {
    List<Written> varied = new ArrayList<>();
    for (int at = 0; at < notes.size(); at++) {
      Written note = notes.get(at);
      boolean pair = at + 1 < notes.size() && note.length == 0.5 && notes.get(at + 1).length == 0.5;
      if (note.start % 1 == 0 && (pair || note.length == 1) && random.nextBoolean()) {
        at += pair ? 1 : 0;
        varied.add(new Written(note.start, 1 / 3.0, note.key));
        varied.add(new Written(note.start + 1 / 3.0, 1 / 3.0, notes.get(at).key));
        varied.add(new Written(note.start + 2 / 3.0, 1 / 3.0, notes.get(at).key));
      } else {
        varied.add(note);
      }
    }
    return new WrittenTune(metre, key, varied);
  }

  /** Reads as much ABC as the Nottingham collection uses. A change of key or metre ends a tune. */
  static List<WrittenTune> readAbc(Path file) throws IOException {
    List<WrittenTune> tunes = new ArrayList<>();
    for (String text : Files.readString(file).split("(?m)^X:", -1)) {
      Map<Character, String> fields = new HashMap<>();
      StringBuilder body = new StringBuilder();
      for (String line : text.lines().skip(1).toList()) {
        if (line.matches("[A-Z]:.*")) {
          String value = line.substring(2).strip();
          String before = fields.putIfAbsent(line.charAt(0), value);
          if ("KML".indexOf(line.charAt(0)) >= 0 && before != null && !before.equals(value)) {
            break;
          }
        } else if (!line.startsWith("%")) {
          body.append(line).append(' ');
        }
      }
      if (fields.containsKey('K') && fields.containsKey('M')) {
        String tonic = fields.get('K');
        Tonality key =
            Tonality.parse(tonic.replace("m", "") + (tonic.endsWith("m") ? " minor" : " major"));
        double unit = 4 * fraction(fields.getOrDefault('L', "1/8"));
        String music = body.toString().replaceAll("\"[^\"]*\"|![^!]*!|\\[\\d|::", " ");
        music = music.replaceAll("\\[([_^=]*[A-Ga-g][,']*[\\d/]*)[^\\]|]*\\]", "$1");
        List<Written> notes = notes(music, key, unit, 4 * fraction(fields.get('M')));
        tunes.add(new WrittenTune(fields.get('M'), key, notes));
      }
    }
    return tunes;
  }

  /** A short bar that opens a strain is an upbeat, and is moved to end on a bar line. */
  private static List<Written> notes(String music, Tonality key, double unit, double bar) {
    List<Written> notes = new ArrayList<>();
    Map<Integer, Integer> accidentals = new HashMap<>();
    double now = 0;
    double barStart = 0;
    int firstInBar = 0;
    int triplets = 0;
    boolean tied = false;
    for (Matcher token = TOKEN.matcher(music); token.find(); ) {
      if (token.group(1) != null) {
        double length = now - barStart;
        double over = Math.abs(Math.IEEEremainder(now, bar));
        boolean midBar = Math.abs(Math.IEEEremainder(barStart, bar)) > 1e-6;
        if (length > 0 && over > 1e-6 && (midBar || length < bar / 2 || barStart == 0)) {
          double shift = Math.ceil(now / bar) * bar - now;
          notes
              .subList(firstInBar, notes.size())
              .replaceAll(n -> new Written(n.start + shift, n.length, n.key));
          now += shift;
        }
        barStart = now;
        firstInBar = notes.size();
        accidentals.clear();
      } else if (token.group(2) != null) {
        triplets = 3;
      } else if (token.group(3) != null) {
        tied = !notes.isEmpty();
      } else {
        double length = unit * length(token) * (triplets-- > 0 ? 2 / 3.0 : 1);
        if (tied) {
          Written held = notes.remove(notes.size() - 1);
          notes.add(new Written(held.start, held.length + length, held.key));
        } else if (!token.group(5).equals("z")) {
          notes.add(new Written(now, length, key(token, key, accidentals)));
        }
        tied = false;
        now += length;
      }
    }
    return notes;
  }

  private static double length(Matcher token) {
    double count = token.group(7).isEmpty() ? 1 : Integer.parseInt(token.group(7));
    int halvings = token.group(8).length();
    return count / (token.group(9).isEmpty() ? 1 << halvings : Integer.parseInt(token.group(9)));
  }

  private static int key(Matcher token, Tonality tonality, Map<Integer, Integer> accidentals) {
    char letter = token.group(5).charAt(0);
    int fifths = "FCGDAEB".indexOf(Character.toUpperCase(letter)) - 1;
    int octave = Character.isLowerCase(letter) ? 6 : 5;
    octave += count(token.group(6), '\'') - count(token.group(6), ',');
    int natural = 12 * octave + new Spelling(fifths).pitchClass();
    if (!token.group(4).isEmpty()) {
      accidentals.put(natural, count(token.group(4), '^') - count(token.group(4), '_'));
    }
    return natural
        + accidentals.getOrDefault(natural, Math.floorDiv(tonality.fifths() + 5 - fifths, 7));
  }

  private static int count(String text, char sign) {
    return (int) text.chars().filter(letter -> letter == sign).count();
  }

  private static double fraction(String text) {
    String[] parts = text.split("/", -1);
    return Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
  }
}
