package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;

/** Lays a text's syllables under the notes, by the Viterbi algorithm. Scores are log odds. */
public final class Underlay {
  /** No syllable is held through a rest this long. */
  private static final double SILENCE_SECONDS = 1;

  private static final double CROWDED = -12;
  private static final double ELIDED = 2.5;
  private static final double AGAINST_ITS_TIME = -1000;

  /** For each note of a melisma, unless it is on one of a line's last two syllables. */
  private static final double EARLY_MELISMA = -0.15;

  private final List<Syllable> syllables;
  private final List<Note> notes;
  private final Attacks attacks;

  /** By syllable, then by note: the steps of the best paths. */
  private final BitSet[] held;

  private final BitSet[] joined;

  private Underlay(List<Syllable> syllables, List<Note> notes, Attacks attacks) {
    this.syllables = syllables;
    this.notes = notes;
    this.attacks = attacks;
    held = new BitSet[syllables.size()];
    joined = new BitSet[syllables.size()];
  }

  /** In order. Every syllable is placed, if there is a note. */
  public static List<Lyric> of(String text, List<Note> notes, Iterable<VoiceFrame> curve) {
    List<Syllable> syllables = Syllables.of(text);
    if (syllables.isEmpty() || notes.isEmpty()) {
      return List.of();
    }
    Underlay underlay = new Underlay(syllables, notes, new Attacks(notes, curve));
    underlay.search();
    return underlay.lyrics(underlay.path());
  }

  /**
   * The part of a text that is sung between two times, with its own times counted from the first.
   */
  public static String sungWithin(
      String text, List<Note> notes, Iterable<VoiceFrame> curve, double from, double until) {
    List<Lyric> sung =
        of(text, notes, curve).stream()
            .filter(
                it -> notes.get(it.note()).onset() >= from && notes.get(it.note()).onset() < until)
            .toList();
    return sung.isEmpty()
        ? ""
        : Syllables.earlier(
            text.substring(sung.get(0).from(), sung.get(sung.size() - 1).until()), from);
  }

  private void search() {
    int count = notes.size();
    double[] odds = IntStream.range(0, count).mapToDouble(attacks::odds).toArray();
    double[] begun = new double[count];
    double[] sung = new double[count];
    Arrays.fill(begun, Double.NEGATIVE_INFINITY);
    for (int at = 0; at < syllables.size(); at++) {
      Syllable syllable = syllables.get(at);
      held[at] = new BitSet();
      joined[at] = new BitSet();
      int pinned = noteAt(syllable.seconds());
      boolean stops = syllable.stopsVoice();
      double[] before = sung;
      sung = new double[count];
      for (int note = 0; note < count; note++) {
        // The text may begin later than the singing.
        double sofar =
            at == 0
                ? (note == 0 ? 0 : -2)
                : note == 0 ? Double.NEGATIVE_INFINITY : before[note - 1];
        double alone = sofar + odds[note] + beginning(syllable, stops, note);
        double shared = begun[note] + (syllable.elides() && pinned < 0 ? ELIDED : CROWDED);
        joined[at].set(note, shared > alone);
        begun[note] =
            Math.max(alone, shared) + (pinned < 0 || pinned == note ? 0 : AGAINST_ITS_TIME);
        double longer = note == 0 ? Double.NEGATIVE_INFINITY : sung[note - 1] + holding(at, note);
        held[at].set(note, longer > begun[note]);
        sung[note] = Math.max(longer, begun[note]);
      }
    }
  }

  private double beginning(Syllable syllable, boolean stops, int note) {
    double rest = attacks.restBefore(note);
    boolean breath = rest >= PhraseWriter.BREATH_SECONDS;
    if (syllable.beginsLine()) {
      return breath ? 3 + Math.min(2, rest) : rest > PhraseWriter.BREATH_SECONDS / 3 ? 1 : -2;
    }
    if (breath) {
      return (syllable.beginsWord() ? 0 : -2) - Math.min(3, rest);
    }
    return (stops ? 1.5 : -0.5) * (attacks.stop(note) - 0.5);
  }

  private double holding(int syllable, int note) {
    // After the last syllable the singing may go on without words.
    if (syllable == syllables.size() - 1) {
      return 0;
    }
    boolean endsLine = syllables.get(syllable + 1).beginsLine();
    double rest = attacks.restBefore(note);
    if (rest >= PhraseWriter.BREATH_SECONDS) {
      return endsLine ? -1 : rest < SILENCE_SECONDS ? -2 : -4;
    }
    boolean late =
        endsLine || syllable + 2 == syllables.size() || syllables.get(syllable + 2).beginsLine();
    return late ? 0 : EARLY_MELISMA;
  }

  /** The one that begins nearest, or -1 for no time. */
  private int noteAt(double seconds) {
    if (Double.isNaN(seconds)) {
      return -1;
    }
    return IntStream.range(0, notes.size())
        .boxed()
        .min(Comparator.comparingDouble(at -> Math.abs(notes.get(at).onset() - seconds)))
        .orElseThrow();
  }

  /** The note on which each syllable begins. */
  private int[] path() {
    int[] starts = new int[syllables.size()];
    int note = notes.size() - 1;
    boolean shares = false;
    for (int at = starts.length - 1; at >= 0; at--) {
      note = shares ? note : held[at].previousClearBit(note);
      starts[at] = note;
      shares = joined[at].get(note);
      note -= shares ? 0 : 1;
    }
    return starts;
  }

  private List<Lyric> lyrics(int[] starts) {
    List<Lyric> lyrics = new ArrayList<>();
    for (int first = 0, end = 1; first < starts.length; first = end++) {
      Syllable opening = syllables.get(first);
      StringBuilder text = new StringBuilder(opening.text());
      for (; end < starts.length && starts[end] == starts[first]; end++) {
        text.append(syllables.get(end).beginsWord() ? " " : "").append(syllables.get(end).text());
      }
      int last = starts[first];
      int next = end < starts.length ? starts[end] : notes.size();
      while (last + 1 < next && attacks.restBefore(last + 1) < SILENCE_SECONDS) {
        last++;
      }
      lyrics.add(
          new Lyric(
              starts[first],
              last,
              text.toString(),
              opening.from(),
              syllables.get(end - 1).until(),
              opening.beginsWord(),
              end == starts.length || syllables.get(end).beginsWord(),
              opening.beginsLine()));
    }
    return lyrics;
  }
}
