package org.cantaor.evaluate;

import static org.cantaor.evaluate.GuitarTables.NO_CHORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.evaluate.GuitarTables.Held;

/** Chords by root and third, and strokes by their time. Pools the delays of the clips judged. */
final class GuitarMeasures {
  private static final double EARLIEST_SECONDS = -0.02;
  private static final double LATEST_SECONDS = 0.08;
  private static final String DELAY = "guitar.stroke_delay_ms";

  private final List<Double> delays = new ArrayList<>();

  /** A reference of notes with no chords is taken to have no guitar. */
  void judge(Annotations reference, Annotations estimate, Map<String, Double> figures) {
    boolean voiceAlone = reference.notes != null && reference.chords == null;
    if (estimate.chords != null) {
      List<Held> named = named(estimate.chords);
      if (reference.chords != null && !named(reference.chords).isEmpty()) {
        figures.put("guitar.chords", right(reference.chords, changes(estimate.chords)));
        figures.put("guitar.changes", (double) named.size() / named(reference.chords).size());
      } else if (voiceAlone) {
        figures.put("guitar.false_chord_s", seconds(named));
      }
    }
    if (estimate.guitar != null) {
      if (reference.chords != null) {
        figures.put("guitar.live_chords", right(reference.chords, estimate.guitar.chords()));
      }
      if (reference.strokes != null) {
        judgeStrokes(reference.strokes, estimate.guitar.strokes(), figures);
      } else if (voiceAlone) {
        figures.put("guitar.false_strokes", (double) estimate.guitar.strokes().size());
      }
    }
  }

  void addPooledTo(Map<String, Double> mean) {
    mean.computeIfPresent(DELAY, (key, ofClips) -> medianMillis(delays));
  }

  /** With windows of one length, pairing each with the earliest that is free makes the most. */
  private void judgeStrokes(List<Double> played, List<Double> sent, Map<String, Double> figures) {
    double[] told = sent.stream().mapToDouble(at -> at).sorted().toArray();
    List<Double> late = new ArrayList<>();
    int next = 0;
    for (double stroke : played.stream().sorted().toList()) {
      while (next < told.length && told[next] < stroke + EARLIEST_SECONDS) {
        next++;
      }
      if (next < told.length && told[next] <= stroke + LATEST_SECONDS) {
        late.add(told[next++] - stroke);
      }
    }
    figures.put("guitar.strokes", Retrieval.of(late.size(), told.length, played.size()).f());
    if (!late.isEmpty()) {
      figures.put(DELAY, medianMillis(late));
      delays.addAll(late);
    }
  }

  private static double right(List<Held> played, NavigableMap<Double, Integer> changes) {
    double right = 0;
    for (Held held : played) {
      for (double from = held.start(); from < held.end(); ) {
        Map.Entry<Double, Integer> last = changes.floorEntry(from);
        Double next = changes.higherKey(from);
        double until = next == null ? held.end() : Math.min(held.end(), next);
        right += (last == null ? NO_CHORD : last.getValue()) == held.chord() ? until - from : 0;
        from = until;
      }
    }
    return Retrieval.share(right, seconds(played));
  }

  private static NavigableMap<Double, Integer> changes(List<Held> chords) {
    NavigableMap<Double, Integer> changes = new TreeMap<>();
    chords.forEach(held -> changes.put(held.end(), NO_CHORD));
    chords.forEach(held -> changes.put(held.start(), held.chord()));
    return changes;
  }

  private static List<Held> named(List<Held> chords) {
    return chords.stream().filter(held -> held.chord() != NO_CHORD).toList();
  }

  private static double seconds(List<Held> chords) {
    return chords.stream().mapToDouble(held -> held.end() - held.start()).sum();
  }

  private static double medianMillis(List<Double> seconds) {
    return 1000 * StatUtils.percentile(seconds.stream().mapToDouble(at -> at).toArray(), 50);
  }
}
