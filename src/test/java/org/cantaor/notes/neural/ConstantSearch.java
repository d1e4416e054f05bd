package org.cantaor.notes.neural;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cantaor.evaluate.NoteFigures;
import org.cantaor.music.Note;
import org.cantaor.notes.NoteSettings;

/** Moves one constant at a time, in shrinking steps, for as long as the notes get better. */
final class ConstantSearch {
  private static final List<Integer> DELAYS_MILLIS = List.of(150, 250, 800);

  /** Less than this is taken for chance, so a constant that hardly matters stays in mid-range. */
  private static final double LEAST_GAIN = 3e-4;

  // What one false note costs, as minutes of perfect singing.
  private static final double FALSE_IN_TALK_MINUTES = 0.01;
  private static final double FALSE_IN_PLAYING_MINUTES = 0.1;

  /** The network has learnt these labels already, and they err on the side of more notes. */
  private static final Pattern MODEL_LABELLED = Pattern.compile("(cante|makam|song).*");

  private static final double MODEL_LABELLED_WEIGHT = 0.3;

  private ConstantSearch() {}

  static void run(Draft draft, List<Practice> practice) {
    List<Constant> all = List.of(Constant.values());
    all.forEach(constant -> draft.constants.put(constant, (constant.least + constant.most) / 2));
    search(draft, "(?!LIVE_|DELAYED_).*", mean(oneIn(2, practice), ConstantSearch::finalNotes));
    search(draft, "DELAYED_.*", mean(oneIn(7, practice), ConstantSearch::delayedNotes));
  }

  /** The bounds on the live network, which has learnt with each in the middle of its range. */
  static void ofLiveNotes(Draft draft, List<Rehearsal> rehearsals) {
    double notes = rehearsals.stream().mapToInt(one -> one.practice.notes().size()).sum();
    search(draft, "LIVE_.*", decisions -> sum(rehearsals, one -> one.reward(decisions)) / notes);
  }

  /** A few constants need fewer performances than a network does. */
  private static List<Practice> oneIn(int count, List<Practice> practice) {
    return IntStream.range(0, practice.size() / count)
        .mapToObj(i -> practice.get(i * count))
        .toList();
  }

  private static void search(Draft draft, String names, ToDoubleFunction<Decisions> worth) {
    List<Constant> constants =
        Stream.of(Constant.values()).filter(one -> one.name().matches(names)).toList();
    double best = worth.applyAsDouble(draft.decisions());
    for (double share : new double[] {0.2, 0.1}) {
      for (Constant constant : constants) {
        double step = share * (constant.most - constant.least);
        double start = draft.constants.get(constant);
        double kept = start;
        for (int direction = -1; direction <= 1 && kept == start; direction += 2) {
          for (double value = start + direction * step;
              value > constant.least - 1e-9 && value < constant.most + 1e-9;
              value += direction * step) {
            draft.constants.put(constant, Math.max(constant.least, value));
            double tried = worth.applyAsDouble(draft.decisions());
            if (tried < best + LEAST_GAIN) {
              break;
            }
            best = tried;
            kept = draft.constants.get(constant);
          }
        }
        draft.constants.put(constant, kept);
      }
      System.out.printf("constants, in steps of %.1f of their range: worth %.4f%n", share, best);
    }
  }

  private static ToDoubleFunction<Decisions> mean(
      List<Practice> practice, ToDoubleBiFunction<Practice, Decisions> worth) {
    double minutes = sum(practice, Practice::minutes);
    return decisions -> sum(practice, one -> worth.applyAsDouble(one, decisions)) / minutes;
  }

  /** Added up in one order, however the threads share the work. */
  private static <T> double sum(List<T> all, ToDoubleFunction<T> worth) {
    return Arrays.stream(all.parallelStream().mapToDouble(worth).toArray()).sum();
  }

  private static double finalNotes(Practice practice, Decisions decisions) {
    List<Note> notes = practice.new Rig(decisions, NoteSettings.DEFAULT).playFinalNotes().finals;
    if (practice.notes().isEmpty()) {
      boolean talk = practice.kind().startsWith("speech");
      return -notes.size() * (talk ? FALSE_IN_TALK_MINUTES : FALSE_IN_PLAYING_MINUTES);
    }
    Map<String, Double> figures = NoteFigures.ofFinal(practice.notes(), notes);
    return practice.minutes()
        * (MODEL_LABELLED.matcher(practice.kind()).matches() ? MODEL_LABELLED_WEIGHT : 1)
        * (2 * figures.get("COnP.f")
            + figures.get("COnPOff.f")
            + figures.get("keys.key50")
            + figures.get("keys.on_key"));
  }

  private static double delayedNotes(Practice practice, Decisions decisions) {
    double sum = 0;
    for (int millis : practice.notes().isEmpty() ? List.<Integer>of() : DELAYS_MILLIS) {
      Practice.Rig rig =
          practice.new Rig(decisions, NoteSettings.DEFAULT.withFixedDelayMillis(millis));
      FixedDelayTrigger trigger =
          new FixedDelayTrigger(rig.tracker.evidence, rig.grid, rig.output, decisions);
      double delay = millis / 1e3;
      List<Note> live =
          rig.play(hop -> trigger.advance()).live.stream()
              .map(n -> new Note(n.onset() - delay, n.offset() - delay, n.key(), n.key(), 84))
              .toList();
      Map<String, Double> figures = NoteFigures.ofLive(practice.notes(), live);
      sum += figures.get("keys.live_key50") + 0.5 * figures.get("keys.live_on_key");
    }
    return practice.minutes() * sum;
  }
}
